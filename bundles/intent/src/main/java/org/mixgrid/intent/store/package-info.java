/** What the controller asks of a database. */
@NullMarked
package org.mixgrid.intent.store;

import org.jspecify.annotations.NullMarked;
