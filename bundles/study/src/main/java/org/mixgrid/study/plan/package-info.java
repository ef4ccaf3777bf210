/** Chooses which nodes to make flex, and in which order. */
@NullMarked
package org.mixgrid.study.plan;

import org.jspecify.annotations.NullMarked;
