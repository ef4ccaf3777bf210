package org.mixgrid.api.intent;

import org.jspecify.annotations.Nullable;

/** An intent as it was when it was read. */
public record Intent(
    String key, IntentRequest request, IntentState state, @Nullable Lightpath lightpath) {}
