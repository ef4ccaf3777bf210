/** The {@code mixgrid} command. */
@NullMarked
package org.mixgrid.cli;

import org.jspecify.annotations.NullMarked;
