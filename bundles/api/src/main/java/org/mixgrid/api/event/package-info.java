/** What has changed in the controller. */
@NullMarked
package org.mixgrid.api.event;

import org.jspecify.annotations.NullMarked;
