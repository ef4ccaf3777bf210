/** Prepares a data folder, runs Karaf in it, and connects to its shell. */
@NullMarked
package org.mixgrid.cli.container;

import org.jspecify.annotations.NullMarked;
