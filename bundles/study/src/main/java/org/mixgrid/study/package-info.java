/** Studies made of many simulations: sweeps, searches, and the paper's figures. */
@NullMarked
package org.mixgrid.study;

import org.jspecify.annotations.NullMarked;
