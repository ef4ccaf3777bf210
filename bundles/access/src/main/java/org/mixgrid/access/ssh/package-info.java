/** What Karaf's SSH server lets a user do who is not an admin. */
@NullMarked
package org.mixgrid.access.ssh;

import org.jspecify.annotations.NullMarked;
