/** The network as an indexed graph, with its link states. */
@NullMarked
package org.mixgrid.topology;

import org.jspecify.annotations.NullMarked;
