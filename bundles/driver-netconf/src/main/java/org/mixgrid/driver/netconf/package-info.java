/** Drives ROADMs with OpenConfig over NETCONF. */
@NullMarked
package org.mixgrid.driver.netconf;

import org.jspecify.annotations.NullMarked;
