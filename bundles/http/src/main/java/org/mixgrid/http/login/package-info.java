/** Who is calling, and what they may do. */
@NullMarked
package org.mixgrid.http.login;

import org.jspecify.annotations.NullMarked;
