/** The network, the held resources and the intents, behind the one lock. */
@NullMarked
package org.mixgrid.intent.state;

import org.jspecify.annotations.NullMarked;
