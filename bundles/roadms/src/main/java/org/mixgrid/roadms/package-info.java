/** Serves emulated ROADMs over NETCONF. */
@NullMarked
package org.mixgrid.roadms;

import org.jspecify.annotations.NullMarked;
