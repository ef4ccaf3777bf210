/** A pair's candidate paths, and how each of them would serve a rate. */
@NullMarked
package org.mixgrid.pce.candidate;

import org.jspecify.annotations.NullMarked;
