/** Dynamic traffic and its metrics. One event loop serves emulations, simulations and replays. */
@NullMarked
package org.mixgrid.emulator;

import org.jspecify.annotations.NullMarked;
