/** As much of RESTCONF (RFC 8040) and of its JSON (RFC 7951) as TAPI needs. */
@NullMarked
package org.mixgrid.tapi.restconf;

import org.jspecify.annotations.NullMarked;
