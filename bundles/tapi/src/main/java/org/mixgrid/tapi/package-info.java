/** ONF TAPI 2.1.3, as a front on the controller's services. */
@NullMarked
package org.mixgrid.tapi;

import org.jspecify.annotations.NullMarked;
