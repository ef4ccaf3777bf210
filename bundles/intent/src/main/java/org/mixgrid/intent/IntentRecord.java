package org.mixgrid.intent;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.mixgrid.api.intent.Intent;
import org.mixgrid.api.intent.IntentRequest;
import org.mixgrid.api.intent.IntentState;
import org.mixgrid.api.intent.Protection;

/** The controller's own, changing record of an intent. Guarded by the ledger's lock. */
final class IntentRecord {
  final String key;
  final IntentRequest request;

  /** The scope that owns a short-lived intent, which is never stored. */
  final @Nullable IntentScope scope;

  IntentState state = IntentState.INSTALLING;

  /** Whether some thread is changing it. Nobody else may meanwhile. */
  boolean busy = true;

  @Nullable Deployment working;
  @Nullable Deployment backup;
  Intent.@Nullable Failure failure;

  IntentRecord(String key, IntentRequest request, @Nullable IntentScope scope) {
    this.key = key;
    this.request = request.withKey(key);
    this.scope = scope;
  }

  List<Deployment> deployments() {
    return working == null
        ? List.of()
        : backup == null ? List.of(working) : List.of(working, backup);
  }

  void replace(Deployment old, Deployment replacement) {
    working = working == old ? replacement : working;
    backup = backup == old ? replacement : backup;
  }

  boolean lacksALightpath() {
    return working == null || (backup == null && request.protection() != Protection.NONE);
  }

  Intent snapshot() {
    return new Intent(
        key,
        request,
        state,
        working == null ? null : working.lightpath,
        backup == null ? null : backup.lightpath,
        failure);
  }

  /** What stores it as it is now. */
  List<Store.Change> saved() {
    return scope != null
        ? List.of()
        : List.of(
            new Store.IntentChange(
                key, new Store.SavedIntent(request, saved(working), saved(backup))));
  }

  /** What takes it out of the store. */
  List<Store.Change> removed() {
    return scope != null ? List.of() : List.of(new Store.IntentChange(key, null));
  }

  private static Store.@Nullable SavedPath saved(@Nullable Deployment deployment) {
    return deployment == null
        ? null
        : new Store.SavedPath(deployment.lightpath, deployment.channelsByNode);
  }
}
