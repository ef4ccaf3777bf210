/** Tells a cut fibre from the darkness that it causes elsewhere. */
@NullMarked
package org.mixgrid.intent.alarm;

import org.jspecify.annotations.NullMarked;
