/** Which mode a run of links gets. */
@NullMarked
package org.mixgrid.pce.mode;

import org.jspecify.annotations.NullMarked;
