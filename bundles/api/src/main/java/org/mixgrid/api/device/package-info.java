/** Devices, and the interface through which drivers plug in. */
@NullMarked
package org.mixgrid.api.device;

import org.jspecify.annotations.NullMarked;
