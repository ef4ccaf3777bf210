/** Allocation settings, and the interfaces through which policies plug in. */
@NullMarked
package org.mixgrid.api.policy;

import org.jspecify.annotations.NullMarked;
