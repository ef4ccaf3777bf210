/** The experiments of Ahmed et al., JOCN 2020, and the tests of its claims. */
@NullMarked
package org.mixgrid.study.paper;

import org.jspecify.annotations.NullMarked;
