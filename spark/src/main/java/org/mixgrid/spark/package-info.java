/** Spreads the runs of a study over an Apache Spark cluster. */
@NullMarked
package org.mixgrid.spark;

import org.jspecify.annotations.NullMarked;
