/** The commands for intents. */
@NullMarked
package org.mixgrid.shell.intent;

import org.jspecify.annotations.NullMarked;
