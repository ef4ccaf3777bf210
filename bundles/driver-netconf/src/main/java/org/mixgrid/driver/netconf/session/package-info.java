/** A NETCONF session and its transactions, whatever the data model. */
@NullMarked
package org.mixgrid.driver.netconf.session;

import org.jspecify.annotations.NullMarked;
