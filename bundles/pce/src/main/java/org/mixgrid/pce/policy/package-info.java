/** The built-in policies, and the registry that finds policies by name. */
@NullMarked
package org.mixgrid.pce.policy;

import org.jspecify.annotations.NullMarked;
