/** One class for each format of networks. {@code Format.ALL} lists them. */
@NullMarked
package org.mixgrid.formats.network.reader;

import org.jspecify.annotations.NullMarked;
