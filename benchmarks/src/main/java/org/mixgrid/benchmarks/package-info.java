/** Measures speed and memory. Nothing here passes or fails. */
@NullMarked
package org.mixgrid.benchmarks;

import org.jspecify.annotations.NullMarked;
