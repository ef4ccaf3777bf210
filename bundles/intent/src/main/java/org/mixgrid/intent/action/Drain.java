package org.mixgrid.intent.action;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import org.mixgrid.api.ConflictException;
import org.mixgrid.api.NotFoundException;
import org.mixgrid.api.event.Event;
import org.mixgrid.api.intent.Lightpath;
import org.mixgrid.api.intent.Move;
import org.mixgrid.intent.model.Change;
import org.mixgrid.intent.model.Deployment;
import org.mixgrid.intent.model.Edit;
import org.mixgrid.intent.model.IntentRecord;
import org.mixgrid.intent.state.View;
import org.mixgrid.pce.Demand;
import org.mixgrid.pce.candidate.Placement;
import org.mixgrid.pce.candidate.PolicyState;
import org.mixgrid.resource.Trial;

/** Moves every lightpath and backup off a link that is being drained: all of them, or none. */
public final class Drain {
  private final String link;
  private final Decider decider;
  private final View view;
  private final Trial trial;
  private final RandomGenerator random = new SplittableRandom(0);
  private final List<Edit> edits = new ArrayList<>();
  private final List<Move> moves = new ArrayList<>();

  private Drain(String link, Decider decider) {
    this.link = link;
    this.decider = decider;
    view = decider.view();
    trial = view.resources().trial();
  }

  /** The intents that are in a change, and are on the link or may be after it. */
  public static List<String> busyOn(String link, View view) {
    return Stream.concat(
            intentsOn(link, view).stream(),
            view.upcoming().stream()
                .filter(record -> record.lit().stream().anyMatch(each -> crosses(each, link))))
        .map(IntentRecord::key)
        .filter(view::isInAChange)
        .toList();
  }

  /**
   * Nothing if the link is empty. None of its intents may be in a change.
   *
   * @throws ConflictException naming one that cannot move
   */
  public static Optional<Change> of(String link, Decider decider) {
    Drain drain = new Drain(link, decider);
    List<IntentRecord> records = new ArrayList<>(intentsOn(link, decider.view()));
    records.sort(
        Comparator.<IntentRecord, Boolean>comparing(record -> !record.request().pinned())
            .thenComparingDouble(record -> -record.request().gbps())
            .thenComparing(IntentRecord::key));
    records.forEach(
        record ->
            record.lit().stream()
                .filter(each -> crosses(each, link))
                .forEach(each -> drain.move(record, each)));
    return drain.edits.isEmpty()
        ? Optional.empty()
        : Optional.of(Change.of(drain.edits, drain.moves));
  }

  private static List<IntentRecord> intentsOn(String link, View view) {
    int number = view.topology().findLink(link);
    if (number < 0) {
      throw new NotFoundException("link", link);
    }
    return view.intentsOn(number);
  }

  private static boolean crosses(Deployment deployment, String link) {
    return deployment.lightpath().links().stream().anyMatch(window -> window.link().equals(link));
  }

  private void move(IntentRecord record, Deployment old) {
    if (record.request().pinned() || record.request().alien() != null) {
      throw refusal(record, record.request().pinned() ? "it is pinned" : "an alien never moves");
    }
    Tenancy.Tenant tenant = new Tenancy.Tenant(record, old, decider);
    Demand demand = tenant.demand();
    Placement beside = demand.decide(decider.state(trial, trial.units(), random));
    PolicyState withItsOwn =
        decider.state(
            trial, trial.lending(record.key(), old.lightpath().carriers(), record.kept()), random);
    Placement placement = beside != null ? beside : demand.decide(withItsOwn);
    if (placement == null) {
      throw refusal(record, decider.noOtherPath(record.request(), demand, withItsOwn).getMessage());
    }
    Lightpath to = placement.lightpath();
    trial.take(to);
    IntentRecord after = tenant.ownerOn(to);
    if (record.request().revert() && record.home() == null && old == record.working()) {
      after = after.withHome(view.asHome(old));
    }
    Edit edit =
        beside != null
            ? Edit.makeFirst(record, after, Event.Type.INTENT_MOVED)
            : Edit.breakFirst(record, after, Event.Type.INTENT_MOVED);
    edits.add(edit);
    moves.add(new Move(record.key(), view.lightpath(old), to, edit.isHitless()));
  }

  private ConflictException refusal(IntentRecord record, String why) {
    return new ConflictException(
        "intent \"%s\" cannot move off link \"%s\": %s".formatted(record.key(), link, why));
  }
}
