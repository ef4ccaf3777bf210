/** What a command runs with: its terminal, its version, plug-ins and a cluster. */
@NullMarked
package org.mixgrid.cli.context;

import org.jspecify.annotations.NullMarked;
