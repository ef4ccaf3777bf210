/** One class for each group of routes. */
@NullMarked
package org.mixgrid.rest.resource;

import org.jspecify.annotations.NullMarked;
