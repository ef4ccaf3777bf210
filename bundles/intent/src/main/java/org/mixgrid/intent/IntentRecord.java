package org.mixgrid.intent;

import org.jspecify.annotations.Nullable;
import org.mixgrid.api.intent.Intent;
import org.mixgrid.api.intent.IntentRequest;
import org.mixgrid.api.intent.IntentState;

/** The controller's own, changing record of an intent. Guarded by the ledger's lock. */
final class IntentRecord {
  final String key;
  final IntentRequest request;

  /** The scope that owns a short-lived intent. */
  final @Nullable IntentScope scope;

  IntentState state = IntentState.INSTALLING;
  Deployment working;

  IntentRecord(String key, IntentRequest request, @Nullable IntentScope scope, Deployment working) {
    this.key = key;
    this.request = request.withKey(key);
    this.scope = scope;
    this.working = working;
  }

  /** Whether some thread is changing its devices. Nobody else may change the intent meanwhile. */
  boolean isBusy() {
    return state == IntentState.INSTALLING || state == IntentState.WITHDRAWING;
  }

  Intent snapshot() {
    return new Intent(key, request, state, working.lightpath);
  }
}
