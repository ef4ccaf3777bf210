package org.mixgrid.api.network;

/** Slots that an intent holds on a link. */
public record Holding(String intent, LinkWindow window) {}
