/** JSON in and out: the same documents for the command line, the shell and REST. */
@NullMarked
package org.mixgrid.formats.json;

import org.jspecify.annotations.NullMarked;
