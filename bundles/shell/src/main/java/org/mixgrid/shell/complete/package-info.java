/** Tab completion. */
@NullMarked
package org.mixgrid.shell.complete;

import org.jspecify.annotations.NullMarked;
