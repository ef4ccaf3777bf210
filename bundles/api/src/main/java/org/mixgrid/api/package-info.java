/** The failures that every service reports, and paging. */
@NullMarked
package org.mixgrid.api;

import org.jspecify.annotations.NullMarked;
