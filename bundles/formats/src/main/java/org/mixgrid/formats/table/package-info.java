/** Tables as people save them, and the traces, profiles and matrices in them. */
@NullMarked
package org.mixgrid.formats.table;

import org.jspecify.annotations.NullMarked;
