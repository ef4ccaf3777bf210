/** The commands for the network and its links. */
@NullMarked
package org.mixgrid.shell.network;

import org.jspecify.annotations.NullMarked;
