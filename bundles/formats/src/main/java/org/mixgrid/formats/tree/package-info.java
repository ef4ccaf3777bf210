/** XML and GML, read into one kind of tree within limits. */
@NullMarked
package org.mixgrid.formats.tree;

import org.jspecify.annotations.NullMarked;
