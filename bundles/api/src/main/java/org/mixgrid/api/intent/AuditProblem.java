package org.mixgrid.api.intent;

import org.jspecify.annotations.Nullable;

/** A disagreement that the audit found, with the device, link and intent that it concerns. */
public record AuditProblem(
    Kind kind,
    @Nullable String device,
    @Nullable String link,
    @Nullable String intent,
    String detail) {

  /** The kinds of disagreement. */
  public enum Kind {
    /** A device lacks a channel that an intent needs. */
    MISSING_CHANNEL,
    /** A device has a channel of Mixgrid's that no intent needs. */
    STRAY_CHANNEL,
    /** A device has someone else's channel outside the link's reserved slots. */
    FOREIGN_CHANNEL,
    /** The devices' channels do not carry an intent's light from add to drop. */
    BROKEN_LIGHTPATH,
    /** The held slots differ from what the intents need. */
    SPECTRUM_MISMATCH,
    /** A device could not be read. */
    DEVICE_UNREADABLE,
    /** A channel that an intent needs is configured, and its device says that it is down. */
    CHANNEL_DOWN,
    /** Only a warning: a lightpath is below zero margin. */
    NEGATIVE_MARGIN,
    /** A transceiver that an intent needs is off, or is not tuned as it should be. */
    MISTUNED_TRANSCEIVER,
    /** A transceiver is on, and no intent needs it. */
    STRAY_LASER,
    /** A channel that an intent needs lacks its power target. */
    WRONG_POWER
  }
}
