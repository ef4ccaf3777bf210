/** Asks a policy for a candidate and its first slots. */
@NullMarked
package org.mixgrid.pce.choice;

import org.jspecify.annotations.NullMarked;
