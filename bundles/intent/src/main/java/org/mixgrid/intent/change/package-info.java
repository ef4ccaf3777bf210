/** Carries changes out, and undoes them. */
@NullMarked
package org.mixgrid.intent.change;

import org.jspecify.annotations.NullMarked;
