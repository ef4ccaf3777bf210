package org.mixgrid.intent.model;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.mixgrid.api.MixgridException;
import org.mixgrid.api.intent.BlockedException;
import org.mixgrid.api.intent.Intent;
import org.mixgrid.api.intent.IntentRequest;
import org.mixgrid.api.intent.Protection;

/**
 * An intent with what it has.
 *
 * @param request has the intent's key
 * @param scope the owner of a short-lived intent, which is never stored
 * @param home what a reverting intent had before a cut: its slots are kept, and it is on no device
 */
public record IntentRecord(
    IntentRequest request,
    @Nullable String scope,
    @Nullable Deployment working,
    @Nullable Deployment backup,
    @Nullable Deployment home,
    Intent.@Nullable Failure failure) {

  /** One that has nothing yet. */
  public static IntentRecord of(IntentRequest request, @Nullable String scope) {
    return new IntentRecord(request, scope, null, null, null, null);
  }

  public String key() {
    return requireNonNull(request.key());
  }

  /** What belongs on the devices: the working lightpath, and then the backup. */
  public List<Deployment> lit() {
    return working == null
        ? List.of()
        : backup == null ? List.of(working) : List.of(working, backup);
  }

  public boolean lacksALightpath() {
    return working == null || (backup == null && request.protection() != Protection.NONE);
  }

  /** With the first as its working lightpath, and any second as its backup. */
  public IntentRecord withLit(List<Deployment> lit) {
    return new IntentRecord(
        request,
        scope,
        lit.isEmpty() ? null : lit.get(0),
        lit.size() < 2 ? null : lit.get(1),
        home,
        null);
  }

  public IntentRecord withHome(@Nullable Deployment newHome) {
    return new IntentRecord(request, scope, working, backup, newHome, failure);
  }

  public IntentRecord withFailure(RuntimeException cause) {
    return new IntentRecord(
        request,
        scope,
        working,
        backup,
        home,
        new Intent.Failure(
            cause instanceof BlockedException blocked ? blocked.reason() : null,
            cause instanceof MixgridException known ? known.getMessage() : cause.toString()));
  }

  /** Whether it has a failure that an earlier record of it did not have. */
  public boolean failedSince(IntentRecord earlier) {
    return failure != null
        && (earlier.failure == null || (working == null && earlier.working != null));
  }

  public boolean hasSamePathsAs(IntentRecord other) {
    return working == other.working && backup == other.backup && home == other.home;
  }
}
