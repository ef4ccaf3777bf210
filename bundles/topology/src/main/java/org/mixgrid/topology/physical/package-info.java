/**
 * Reach from the GSNR, by the incoherent Gaussian-noise model under a full band (P. Poggiolini, JLT
 * 2012, doi:10.1109/JLT.2012.2217729).
 */
@NullMarked
package org.mixgrid.topology.physical;

import org.jspecify.annotations.NullMarked;
