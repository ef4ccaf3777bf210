package org.mixgrid.api.network;

import org.jspecify.annotations.Nullable;

/**
 * A transceiver, and who has it.
 *
 * @param intent absent if it is free
 * @param centreMHz absent if it is free, or only kept for an intent that lacks a lightpath
 */
public record TransceiverStatus(
    String node, Transceiver transceiver, @Nullable String intent, @Nullable Long centreMHz) {}
