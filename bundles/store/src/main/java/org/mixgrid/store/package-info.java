/** The controller's durable state, in SQLite or PostgreSQL. */
@NullMarked
package org.mixgrid.store;

import org.jspecify.annotations.NullMarked;
