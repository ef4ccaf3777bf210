/** Emulated ROADMs, which judge each change as hardware would. */
@NullMarked
package org.mixgrid.driver.emulated;

import org.jspecify.annotations.NullMarked;
