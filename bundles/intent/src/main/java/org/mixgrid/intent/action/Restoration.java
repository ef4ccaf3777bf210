package org.mixgrid.intent.action;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.random.RandomGenerator;
import org.mixgrid.api.MixgridException;
import org.mixgrid.api.event.Event;
import org.mixgrid.api.intent.Carrier;
import org.mixgrid.api.intent.IntentRequest;
import org.mixgrid.api.intent.Lightpath;
import org.mixgrid.intent.model.Change;
import org.mixgrid.intent.model.Deployment;
import org.mixgrid.intent.model.Edit;
import org.mixgrid.intent.model.IntentRecord;
import org.mixgrid.intent.state.View;
import org.mixgrid.pce.Demand;
import org.mixgrid.pce.candidate.Placement;
import org.mixgrid.pce.candidate.PolicyState;
import org.mixgrid.resource.Trial;
import org.mixgrid.resource.Units;

/**
 * Takes intents off links that are down, and finds lightpaths for those that lack one. They are
 * decided together, as if every cut lightpath were gone, and each gets a change of its own.
 */
public final class Restoration {
  /** An intent as it is, and without what is cut. */
  private record Case(IntentRecord now, IntentRecord left) {}

  private static final Comparator<IntentRecord> BY_URGENCY =
      Comparator.<IntentRecord, Boolean>comparing(record -> record.working() != null)
          .thenComparingDouble(record -> -record.request().gbps())
          .thenComparing(IntentRecord::key);

  private final Decider decider;
  private final View view;
  private final RandomGenerator random;
  private final Trial trial;

  private Restoration(Decider decider, Trial trial, RandomGenerator random) {
    this.decider = decider;
    this.random = random;
    view = decider.view();
    this.trial = trial;
  }

  /**
   * A backup is lit already, so switching to it takes no device and no computation: the two trade
   * places, and the cut one is dealt with later as any cut backup is.
   */
  public static List<Change> switches(List<IntentRecord> records, View view) {
    List<Change> changes = new ArrayList<>();
    for (IntentRecord record : records) {
      Deployment working = record.working();
      Deployment backup = record.backup();
      if (working != null && backup != null && view.isCut(working) && !view.isCut(backup)) {
        IntentRecord switched = keepingItsHome(record, view).withLit(List.of(backup, working));
        changes.add(Change.forced(Edit.makeFirst(record, switched, Event.Type.INTENT_RESTORED)));
      }
    }
    return changes;
  }

  /** Those without a working lightpath come first, and among them the highest rate. */
  public static List<Change> of(
      List<IntentRecord> records, Decider decider, Trial trial, RandomGenerator random) {
    List<IntentRecord> needy =
        records.stream()
            .filter(record -> record.lacksALightpath() || decider.view().isCut(record))
            .toList();
    return needy.isEmpty() ? List.of() : new Restoration(decider, trial, random).plan(needy);
  }

  /**
   * Of intents that are cut, the keys of those that would be dark and get a lightpath again. New
   * backups come after those, and so play no part.
   */
  public static Set<String> relit(
      List<IntentRecord> records, Decider decider, RandomGenerator random) {
    Restoration restoration = new Restoration(decider, decider.view().resources().trial(), random);
    Set<String> keys = new HashSet<>();
    for (Case each : restoration.cases(records)) {
      if (each.left.working() == null
          && restoration.mend(each.left, restoration.unitsFor(each)).working() != null) {
        keys.add(each.now.key());
      }
    }
    return keys;
  }

  private List<Case> cases(List<IntentRecord> records) {
    List<Case> cases = new ArrayList<>();
    records.forEach(record -> cases.add(new Case(record, withoutWhatIsCut(record))));
    cases.sort(Comparator.comparing(Case::left, BY_URGENCY));
    return cases;
  }

  private List<Change> plan(List<IntentRecord> records) {
    List<Change> changes = new ArrayList<>();
    for (Case each : cases(records)) {
      IntentRecord mended = mend(each.left, unitsFor(each));
      if (!mended.equals(each.now)) {
        boolean hasOtherPaths = mended.working() != null && !mended.lit().equals(each.now.lit());
        changes.add(
            Change.forced(
                Edit.breakFirst(
                    each.now, mended, hasOtherPaths ? Event.Type.INTENT_RESTORED : null)));
      }
    }
    return changes;
  }

  private static IntentRecord keepingItsHome(IntentRecord record, View view) {
    Deployment working = record.working();
    return record.request().revert()
            && record.home() == null
            && working != null
            && view.isCut(working)
        ? record.withHome(view.asHome(working))
        : record;
  }

  private IntentRecord withoutWhatIsCut(IntentRecord record) {
    IntentRecord kept = keepingItsHome(record, view);
    List<Deployment> sound = new ArrayList<>();
    for (Deployment deployment : record.lit()) {
      boolean becomesHome = deployment == record.working() && kept.home() != record.home();
      if (!view.isCut(deployment)) {
        sound.add(deployment);
      } else if (decider.health().serves(deployment)) {
        trial.vacate(deployment.lightpath(), !becomesHome);
      }
    }
    return kept.withLit(sound);
  }

  private Units unitsFor(Case each) {
    List<Carrier> kept = each.left.kept();
    return trial.lending(
        each.now.key(),
        kept.stream().filter(carrier -> !each.now.kept().contains(carrier)).toList(),
        kept);
  }

  private IntentRecord mend(IntentRecord record, Units units) {
    try {
      Deployment working = record.working();
      IntentRecord mended =
          working == null ? withALightpath(record, units) : withABackup(record, working, units);
      mended.lit().stream()
          .filter(each -> each != working)
          .forEach(each -> trial.take(each.lightpath()));
      return mended;
    } catch (MixgridException e) {
      return record.withFailure(e);
    }
  }

  private IntentRecord withALightpath(IntentRecord record, Units units) {
    Deployment home = record.home();
    Trial withHome =
        home == null || view.lingers(record.key())
            ? null
            : trial.lending(home.lightpath(), record.key());
    // It is dark, so it has nothing to lose by going home without the wait.
    if (home != null
        && withHome != null
        && !view.isCut(home)
        && decider.mayReturnTo(home)
        && withHome.isFree(home.lightpath())) {
      Optional<Deployment> equipped = view.equip(home, units);
      if (equipped.isPresent()) {
        return record.withLit(List.of(equipped.get())).withHome(null);
      }
    }
    IntentRequest request = record.request();
    Demand demand = decider.demandWithoutShunned(record);
    PolicyState state = decider.state(trial, units, random);
    List<Lightpath> found = Decider.withoutMoves(demand, request.protection(), state);
    // Only as a last resort, since it could then not return before it has let go.
    if (found.isEmpty() && withHome != null) {
      found =
          Decider.withoutMoves(
              demand, request.protection(), decider.state(withHome, units, random));
    }
    if (found.isEmpty()) {
      throw decider.blocked(request, demand, state);
    }
    return record.withLit(decider.compile(record.key(), found));
  }

  private IntentRecord withABackup(IntentRecord record, Deployment working, Units units) {
    IntentRequest request = record.request();
    Demand demand =
        decider
            .demandWithoutShunned(record)
            .disjointFrom(working.lightpath(), request.protection());
    PolicyState state = decider.state(trial, units, random);
    Placement backup = demand.decide(state);
    if (backup == null) {
      throw decider.noBackup(request, demand, state);
    }
    return record.withLit(
        List.of(working, Deployment.compile(record.key(), backup.lightpath(), view.topology())));
  }
}
