/** The commands for tokens. */
@NullMarked
package org.mixgrid.shell.token;

import org.jspecify.annotations.NullMarked;
