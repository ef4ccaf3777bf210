/** The cells of workbooks. The libraries behind it are loaded only when one is read. */
@NullMarked
package org.mixgrid.sheets;

import org.jspecify.annotations.NullMarked;
