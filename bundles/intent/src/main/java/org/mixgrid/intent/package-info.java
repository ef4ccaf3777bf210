/** The life cycle of intents: decide, reserve, compile, configure and audit. */
@NullMarked
package org.mixgrid.intent;

import org.jspecify.annotations.NullMarked;
