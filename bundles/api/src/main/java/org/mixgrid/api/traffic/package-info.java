/** Random traffic, its metrics, and emulations. */
@NullMarked
package org.mixgrid.api.traffic;

import org.jspecify.annotations.NullMarked;
