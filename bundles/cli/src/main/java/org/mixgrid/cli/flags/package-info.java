/** The options that several commands share. */
@NullMarked
package org.mixgrid.cli.flags;

import org.jspecify.annotations.NullMarked;
