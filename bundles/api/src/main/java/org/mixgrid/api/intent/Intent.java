package org.mixgrid.api.intent;

import org.jspecify.annotations.Nullable;

/**
 * An intent as it was when it was read.
 *
 * @param lightpath absent while the intent is {@code FAILED}
 * @param backup absent without protection, and after a cut until there is room for a new one
 * @param failure why a lightpath or a backup is lacking
 * @param home the lightpath that a reverting intent will return to; absent while it is on it
 */
public record Intent(
    String key,
    IntentRequest request,
    IntentState state,
    @Nullable Lightpath lightpath,
    @Nullable Lightpath backup,
    @Nullable Failure failure,
    @Nullable Lightpath home,
    Signal signal) {

  /** One that is not away from home. */
  public Intent(
      String key,
      IntentRequest request,
      IntentState state,
      @Nullable Lightpath lightpath,
      @Nullable Lightpath backup,
      @Nullable Failure failure) {
    this(key, request, state, lightpath, backup, failure, null, Signal.UNKNOWN);
  }

  /**
   * Why restoration has not succeeded.
   *
   * @param reason as for a blocked request; absent if the fault lies with a device or the store
   */
  public record Failure(@Nullable BlockReason reason, String detail) {}
}
