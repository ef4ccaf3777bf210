/** Designs a network for a list of demands, and says what to buy and what a cut takes down. */
@NullMarked
package org.mixgrid.study.design;

import org.jspecify.annotations.NullMarked;
