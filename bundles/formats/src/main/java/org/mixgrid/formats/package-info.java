/** Users' files as text, and the spelling of names and numbers. */
@NullMarked
package org.mixgrid.formats;

import org.jspecify.annotations.NullMarked;
