/** What serves the event loop's requests: the engine alone, or a running controller. */
@NullMarked
package org.mixgrid.emulator.carrier;

import org.jspecify.annotations.NullMarked;
