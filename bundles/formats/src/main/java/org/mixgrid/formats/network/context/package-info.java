/**
 * What goes with a network's file: the user's options and names for nodes, and the caveats on what
 * was read.
 */
@NullMarked
package org.mixgrid.formats.network.context;

import org.jspecify.annotations.NullMarked;
