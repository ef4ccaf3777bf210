package org.mixgrid.intent.action;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.mixgrid.api.event.Event;
import org.mixgrid.api.intent.Protection;
import org.mixgrid.intent.model.Change;
import org.mixgrid.intent.model.Deployment;
import org.mixgrid.intent.model.Edit;
import org.mixgrid.intent.model.IntentRecord;
import org.mixgrid.intent.state.View;
import org.mixgrid.pce.Risks;

/** Brings reverting intents home, once their links have been up for long enough. */
public record Reversion(View view, Duration waitToRestore, Instant now) {
  /** For those of the intents whose time has come. */
  public List<Change> of(List<IntentRecord> records, Decider decider) {
    return records.stream()
        .filter(record -> record.working() != null && !view.isCut(record))
        .filter(record -> due(record).filter(time -> !time.isAfter(now)).isPresent())
        .flatMap(record -> homeward(record, requireNonNull(record.home()), decider).stream())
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

  private Optional<Edit> homeward(IntentRecord record, Deployment home, Decider decider) {
    if (!decider.mayReturnTo(home)) {
      return Optional.empty();
    }
    Protection protection = record.request().protection();
    // What it ran on meanwhile is its backup again.
    Stream<Deployment> backup =
        record.lit().stream()
            .filter(
                each ->
                    protection != Protection.NONE
                        && Risks.shared(
                                each.lightpath(), home.lightpath(), protection, view.topology())
                            .isEmpty())
            .limit(1);
    IntentRecord back =
        record.withLit(Stream.concat(Stream.of(view.again(home)), backup).toList()).withHome(null);
    if (view.resources().isFreeFor(record.key(), home.lightpath())) {
      return Optional.of(Edit.makeFirst(record, back, Event.Type.INTENT_REVERTED));
    }
    boolean inItsOwnWay =
        !view.lingers(record.key())
            && view.resources()
                .trial()
                .lending(home.lightpath(), record.key())
                .isFree(home.lightpath());
    return inItsOwnWay
        ? Optional.of(Edit.breakFirst(record, back, Event.Type.INTENT_REVERTED))
        : Optional.empty();
  }
}
