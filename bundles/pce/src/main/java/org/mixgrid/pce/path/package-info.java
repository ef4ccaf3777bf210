/** Loop-free paths in order of hops or km. Nothing here knows about grids or spectrum. */
@NullMarked
package org.mixgrid.pce.path;

import org.jspecify.annotations.NullMarked;
