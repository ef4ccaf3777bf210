/** The web server, which outlives the fronts that it serves. */
@NullMarked
package org.mixgrid.http.server;

import org.jspecify.annotations.NullMarked;
