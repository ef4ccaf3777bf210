/** The Karaf shell's commands, in the scope {@code mixgrid}. */
@NullMarked
package org.mixgrid.shell;

import org.jspecify.annotations.NullMarked;
