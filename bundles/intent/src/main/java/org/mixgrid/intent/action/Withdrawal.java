package org.mixgrid.intent.action;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.mixgrid.intent.model.Change;
import org.mixgrid.intent.model.Edit;
import org.mixgrid.intent.model.IntentRecord;
import org.mixgrid.intent.state.View;

/** Lets an intent go. */
public final class Withdrawal {
  private Withdrawal() {}

  /** Nothing if there is no such intent, or if a scope asks for one that is not its own. */
  public static Optional<Change> of(String key, @Nullable String scope, View view) {
    IntentRecord record = view.intent(key);
    return record == null || (scope != null && !scope.equals(record.scope()))
        ? Optional.empty()
        : Optional.of(Change.of(Edit.remove(record)));
  }
}
