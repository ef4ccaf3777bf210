/** Serves the web console, which is static files that use the REST API. */
@NullMarked
package org.mixgrid.web;

import org.jspecify.annotations.NullMarked;
