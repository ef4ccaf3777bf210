/**
 * What the HTTP fronts share. A front is a bundle that lists its paths in the header {@code
 * Mixgrid-Paths}, publishes a servlet with the property {@code mixgrid.front=true}, and asks the
 * {@link org.mixgrid.http.Gate} about each request.
 */
@NullMarked
package org.mixgrid.http;

import org.jspecify.annotations.NullMarked;
