package org.mixgrid.intent.action;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.mixgrid.api.event.Event;
import org.mixgrid.api.intent.Carrier;
import org.mixgrid.api.intent.Protection;
import org.mixgrid.intent.model.Change;
import org.mixgrid.intent.model.Deployment;
import org.mixgrid.intent.model.Edit;
import org.mixgrid.intent.model.IntentRecord;
import org.mixgrid.intent.state.View;
import org.mixgrid.pce.Risks;
import org.mixgrid.resource.Trial;

/** Brings reverting intents home, once their links have been up for long enough. */
public record Reversion(View view, Duration waitToRestore, Instant now) {
  /** For those of the intents whose time has come. What they take is taken in the trial. */
  public List<Change> of(List<IntentRecord> records, Decider decider, Trial trial) {
    return records.stream()
        .filter(record -> record.working() != null && !view.isCut(record))
        .filter(record -> due(record).filter(time -> !time.isAfter(now)).isPresent())
        .flatMap(record -> homeward(record, requireNonNull(record.home()), decider, trial).stream())
        .map(Change::of)
        .toList();
  }

  /** When the time of the next of these intents comes. */
  public Optional<Instant> next(List<IntentRecord> records) {
    return records.stream()
        .flatMap(record -> due(record).stream())
        .filter(now::isBefore)
        .min(Comparator.naturalOrder());
  }

  private Optional<Instant> due(IntentRecord record) {
    Deployment home = record.home();
    if (home == null || view.isCut(home)) {
      return Optional.empty();
    }
    return home.lightpath().links().stream()
        .map(
            window ->
                view.plant()
                    .links()
                    .upSince()
                    .getOrDefault(window.link(), Instant.EPOCH)
                    .plus(waitToRestore))
        .max(Comparator.naturalOrder());
  }

  private Optional<Edit> homeward(
      IntentRecord record, Deployment home, Decider decider, Trial trial) {
    if (!decider.mayReturnTo(home)) {
      return Optional.empty();
    }
    Protection protection = record.request().protection();
    // What it ran on meanwhile is its backup again.
    List<Deployment> backup =
        record.lit().stream()
            .filter(
                each ->
                    protection != Protection.NONE
                        && Risks.shared(
                                each.lightpath(), home.lightpath(), protection, view.topology())
                            .isEmpty())
            .limit(1)
            .toList();
    boolean hasSlots = view.resources().isFreeFor(record.key(), home.lightpath());
    if (!hasSlots
        && (view.lingers(record.key())
            || !view.resources()
                .trial()
                .lending(home.lightpath(), record.key())
                .isFree(home.lightpath()))) {
      return Optional.empty();
    }
    Optional<Deployment> beside =
        hasSlots
            ? view.equip(home, trial.lending(record.key(), List.of(), record.kept()))
            : Optional.empty();
    List<Carrier> own =
        record.lit().stream()
            .filter(each -> !backup.contains(each))
            .flatMap(each -> each.lightpath().carriers().stream())
            .toList();
    return beside
        .or(() -> view.equip(home, trial.lending(record.key(), own, record.kept())))
        .map(
            lit -> {
              trial.units().take(lit.lightpath());
              IntentRecord back =
                  record
                      .withLit(Stream.concat(Stream.of(lit), backup.stream()).toList())
                      .withHome(null);
              return beside.isPresent()
                  ? Edit.makeFirst(record, back, Event.Type.INTENT_REVERTED)
                  : Edit.breakFirst(record, back, Event.Type.INTENT_REVERTED);
            });
  }
}
