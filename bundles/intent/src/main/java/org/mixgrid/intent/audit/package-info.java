/** Compares intents, held resources and devices, and changes nothing. */
@NullMarked
package org.mixgrid.intent.audit;

import org.jspecify.annotations.NullMarked;
