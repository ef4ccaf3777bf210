/** The policy {@code pack}. It uses only what any plug-in may. */
@NullMarked
package org.mixgrid.pce.pack;

import org.jspecify.annotations.NullMarked;
