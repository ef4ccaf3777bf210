package org.mixgrid.api.intent;

/** A lightpath that gave way to a request, or would. It may be the intent's backup. */
public record Move(String intent, Lightpath from, Lightpath to) {}
