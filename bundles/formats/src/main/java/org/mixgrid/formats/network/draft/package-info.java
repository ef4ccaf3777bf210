/** The rules that every format of networks goes through. */
@NullMarked
package org.mixgrid.formats.network.draft;

import org.jspecify.annotations.NullMarked;
