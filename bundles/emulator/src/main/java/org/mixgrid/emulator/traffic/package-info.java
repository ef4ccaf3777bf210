/** What is offered: how much, at which rates, between whom and for how long. */
@NullMarked
package org.mixgrid.emulator.traffic;

import org.jspecify.annotations.NullMarked;
