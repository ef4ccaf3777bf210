/** Finds and reads networks. */
@NullMarked
package org.mixgrid.formats.network;

import org.jspecify.annotations.NullMarked;
