/** Intents, and the lightpaths that serve them. */
@NullMarked
package org.mixgrid.api.intent;

import org.jspecify.annotations.NullMarked;
