/** Drives a built distribution as its users do: through its command and its REST API. */
@NullMarked
package org.mixgrid.harness;

import org.jspecify.annotations.NullMarked;
