/** Reaching a device, and logging in to it. */
@NullMarked
package org.mixgrid.driver.netconf.ssh;

import org.jspecify.annotations.NullMarked;
