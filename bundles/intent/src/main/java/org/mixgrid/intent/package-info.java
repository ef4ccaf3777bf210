/** The controller: its services, its threads and the loop that restores intents. */
@NullMarked
package org.mixgrid.intent;

import org.jspecify.annotations.NullMarked;
