/** Networks, their spectrum and their transceivers. */
@NullMarked
package org.mixgrid.api.network;

import org.jspecify.annotations.NullMarked;
