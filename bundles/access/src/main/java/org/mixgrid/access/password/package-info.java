/** How the passwords of users.properties are kept and checked, for HTTP and SSH alike. */
@NullMarked
package org.mixgrid.access.password;

import org.jspecify.annotations.NullMarked;
