/** Brings devices to the configuration that lightpaths need, and keeps them there. */
@NullMarked
package org.mixgrid.intent.device;

import org.jspecify.annotations.NullMarked;
