package org.mixgrid.intent.model;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.mixgrid.api.MixgridException;
import org.mixgrid.api.intent.BlockedException;
import org.mixgrid.api.intent.Carrier;
import org.mixgrid.api.intent.Intent;
import org.mixgrid.api.intent.IntentRequest;
import org.mixgrid.api.intent.Protection;

/**
 * An intent with what it has.
 *
 * @param request has the intent's key
 * @param scope the owner of a short-lived intent, which is never stored
 * @param home what a reverting intent had before a cut: its slots are kept, and it is on no device
 * @param kept while it lacks a lightpath, what it had at its two ends: its clients are cabled to
 *     those
 * @param laserSlot the first slot that an alien has once had, and keeps for good
 */
public record IntentRecord(
    IntentRequest request,
    @Nullable String scope,
    @Nullable Deployment working,
    @Nullable Deployment backup,
    @Nullable Deployment home,
    List<Carrier> kept,
    @Nullable Integer laserSlot,
    Intent.@Nullable Failure failure) {

  /** One that has nothing yet. */
  public static IntentRecord of(IntentRequest request, @Nullable String scope) {
    return new IntentRecord(request, scope, null, null, null, List.of(), null, null);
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
    boolean lacking = lit.size() < (request.protection() == Protection.NONE ? 1 : 2);
    return new IntentRecord(
        request,
        scope,
        lit.isEmpty() ? null : lit.get(0),
        lit.size() < 2 ? null : lit.get(1),
        home,
        lacking ? endsNotIn(lit) : List.of(),
        request.alien() == null || lit.isEmpty()
            ? laserSlot
            : (Integer) lit.get(0).lightpath().segments().get(0).firstSlot(),
        null);
  }

  private List<Carrier> endsNotIn(List<Deployment> lit) {
    List<Carrier> ends = new ArrayList<>(kept);
    lit().forEach(each -> ends.addAll(each.equippedEnds()));
    for (Deployment deployment : lit) {
      for (Carrier used : deployment.equippedEnds()) {
        ends.removeIf(
            end ->
                end.node().equals(used.node())
                    && end.with(used.transceiver(), used.port()).equals(end));
      }
    }
    return List.copyOf(ends);
  }

  public IntentRecord withKept(List<Carrier> newKept) {
    return new IntentRecord(request, scope, working, backup, home, newKept, laserSlot, failure);
  }

  public IntentRecord withLaserSlot(@Nullable Integer slot) {
    return new IntentRecord(request, scope, working, backup, home, kept, slot, failure);
  }

  public IntentRecord withHome(@Nullable Deployment newHome) {
    return new IntentRecord(request, scope, working, backup, newHome, kept, laserSlot, failure);
  }

  public IntentRecord withFailure(RuntimeException cause) {
    return new IntentRecord(
        request,
        scope,
        working,
        backup,
        home,
        kept,
        laserSlot,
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
    return working == other.working
        && backup == other.backup
        && home == other.home
        && kept.equals(other.kept);
  }
}
