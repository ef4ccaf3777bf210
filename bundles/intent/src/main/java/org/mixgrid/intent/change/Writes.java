package org.mixgrid.intent.change;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.mixgrid.intent.model.Change;
import org.mixgrid.intent.model.Deployment;
import org.mixgrid.intent.model.Edit;
import org.mixgrid.intent.model.IntentRecord;
import org.mixgrid.intent.model.Plant;
import org.mixgrid.intent.model.PlantEdit;
import org.mixgrid.intent.store.Store;

/** What a change writes to the store at each of its points. */
public final class Writes {
  private Writes() {}

  /** From how things were to how they are at the break, or the other way. */
  static List<Store.Change> atTheBreak(Change change, boolean forwards) {
    List<Store.Change> writes = new ArrayList<>(0);
    for (Edit edit : change.edits()) {
      IntentRecord before = edit.before();
      IntentRecord between = edit.between();
      if (before != null
          && before.scope() == null
          && (between == null || !between.hasSamePathsAs(before))) {
        writes.add(of(edit.key(), forwards ? between : before));
      }
    }
    PlantEdit edit = change.plant();
    if (edit != null) {
      Plant plant = forwards ? edit.after() : edit.before();
      if (edit.replacesTheNetwork()) {
        writes.add(new Store.NetworkChange(plant.topology().network(), plant.catalogue()));
      }
      writes.add(new Store.LinkChange(plant.links()));
    }
    return writes;
  }

  /** From the break to the end, or the other way. */
  static List<Store.Change> afterTheBreak(Change change, boolean forwards) {
    List<Store.Change> writes = new ArrayList<>(0);
    for (Edit edit : change.edits()) {
      if (edit.makesLate() && requireNonNull(edit.after()).scope() == null) {
        writes.add(
            of(
                edit.key(),
                forwards ? edit.after() : edit.before() == null ? null : edit.between()));
      }
    }
    return writes;
  }

  /** Sets an intent, or removes it if there is no record. */
  public static Store.Change of(String key, @Nullable IntentRecord record) {
    return new Store.IntentChange(
        key,
        record == null
            ? null
            : new Store.SavedIntent(
                record.request(),
                saved(record.working()),
                saved(record.backup()),
                saved(record.home()),
                record.kept(),
                record.laserSlot()));
  }

  private static Store.@Nullable SavedPath saved(@Nullable Deployment deployment) {
    return deployment == null
        ? null
        : new Store.SavedPath(deployment.lightpath(), deployment.channelsByNode());
  }
}
