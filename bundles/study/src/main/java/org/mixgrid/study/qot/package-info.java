/** The quality of transmission of given routes. */
@NullMarked
package org.mixgrid.study.qot;

import org.jspecify.annotations.NullMarked;
