/** Demands, matrices, profiles and traces. */
@NullMarked
package org.mixgrid.formats.traffic;

import org.jspecify.annotations.NullMarked;
