/** Who may use the controller. */
@NullMarked
package org.mixgrid.api.access;

import org.jspecify.annotations.NullMarked;
