/** The commands for devices. */
@NullMarked
package org.mixgrid.shell.device;

import org.jspecify.annotations.NullMarked;
