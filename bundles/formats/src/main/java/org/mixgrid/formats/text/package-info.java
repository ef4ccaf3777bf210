/** Tables and drawings for a terminal. */
@NullMarked
package org.mixgrid.formats.text;

import org.jspecify.annotations.NullMarked;
