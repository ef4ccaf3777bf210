/** The REST API, under {@code /mixgrid/v1}. */
@NullMarked
package org.mixgrid.rest;

import org.jspecify.annotations.NullMarked;
