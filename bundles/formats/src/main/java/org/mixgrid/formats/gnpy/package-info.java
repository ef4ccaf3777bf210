/**
 * GNPy's equipment library, and the plant that its auto-design (version 2.14) makes of a topology.
 */
@NullMarked
package org.mixgrid.formats.gnpy;

import org.jspecify.annotations.NullMarked;
