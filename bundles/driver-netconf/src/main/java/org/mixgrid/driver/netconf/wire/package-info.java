/** What both ends of a NETCONF session need: framing, XML and the media channel model. */
@NullMarked
package org.mixgrid.driver.netconf.wire;

import org.jspecify.annotations.NullMarked;
