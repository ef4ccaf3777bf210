/** Which slots are free, and who holds the others. */
@NullMarked
package org.mixgrid.resource;

import org.jspecify.annotations.NullMarked;
