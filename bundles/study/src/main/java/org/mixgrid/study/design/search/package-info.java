/** Places many lightpaths together, and bounds the spectrum that they need. */
@NullMarked
package org.mixgrid.study.design.search;

import org.jspecify.annotations.NullMarked;
