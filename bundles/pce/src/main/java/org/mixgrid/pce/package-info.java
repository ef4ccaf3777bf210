/** Path computation: from a request to a route, its modes and its first slots. */
@NullMarked
package org.mixgrid.pce;

import org.jspecify.annotations.NullMarked;
