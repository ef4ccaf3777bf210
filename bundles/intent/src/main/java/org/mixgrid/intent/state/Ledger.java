package org.mixgrid.intent.state;

import static java.util.Objects.requireNonNull;

import java.time.Instant;
import java.time.InstantSource;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mixgrid.api.device.OperStatus;
import org.mixgrid.api.event.Event;
import org.mixgrid.api.intent.Intent;
import org.mixgrid.api.intent.IntentState;
import org.mixgrid.api.intent.Lightpath;
import org.mixgrid.api.intent.Signal;
import org.mixgrid.api.network.Holding;
import org.mixgrid.intent.model.Deployment;
import org.mixgrid.intent.model.Edit;
import org.mixgrid.intent.model.IntentRecord;
import org.mixgrid.intent.model.Plant;
import org.mixgrid.intent.model.PlantEdit;
import org.mixgrid.intent.model.Signals;
import org.mixgrid.pce.candidate.Allocators;
import org.mixgrid.resource.Resources;

/** What the {@link State} guards. */
final class Ledger implements View {
  final Deployments deployments;
  final EventLog events = new EventLog();
  final Set<String> scopes = new LinkedHashSet<>();

  /** The edit that each intent in a change is undergoing. */
  final Map<String, Edit> changing = new HashMap<>();

  private final NavigableMap<String, IntentRecord> intents = new TreeMap<>();

  /** The intents that lack a lightpath or are away from home, as of their last change. */
  private final Set<String> wanting = new HashSet<>();

  /** Once for each drain that is running. */
  final List<String> draining = new ArrayList<>();

  private final Signals signals;
  private final InstantSource clock;
  private Plant plant;
  private Allocators allocators;

  Ledger(Plant plant, Signals signals, InstantSource clock) {
    this.signals = signals;
    this.clock = clock;
    this.plant = plant;

    deployments = new Deployments(plant.topology(), clock);
    allocators = new Allocators();
  }

  /** Shows a record, and keeps its home and its units for it. */
  void publish(IntentRecord record) {
    IntentRecord earlier = intents.put(record.key(), record);
    deployments.keep(record.key(), record.kept());
    claimHome(record);
    if (earlier != null && record.working() == null && record.failedSince(earlier)) {
      events.add(Event.Type.INTENT_FAILED, record.key(), snapshot(record, IntentState.FAILED));
    }
  }

  void claimHome(IntentRecord record) {
    if (record.home() != null && deployments.phase(record.home()) == null) {
      deployments.add(record.home(), Phase.CLAIMED);
    }
  }

  /** As {@link #publish}, for an intent that is in no change: what it has is live. */
  void publishSettled(IntentRecord record) {
    publish(record);
    for (Deployment deployment : record.lit()) {
      deployments.advance(deployment, Phase.LIVE);
    }
    if (record.lacksALightpath() || record.home() != null) {
      wanting.add(record.key());
    } else {
      wanting.remove(record.key());
    }
  }

  void remove(String key) {
    intents.remove(key);
    deployments.keep(key, List.of());
    wanting.remove(key);
  }

  void apply(PlantEdit edit) {
    plant = edit.after();
    if (edit.survivors() != null) {
      deployments.carryOver(topology(), edit.survivors());
      allocators = new Allocators();
    }
    if (edit.event() != null) {
      events.add(edit.event(), edit.subject(), null);
    }
  }

  @Override
  public Plant plant() {
    return plant;
  }

  @Override
  public Resources resources() {
    return deployments.resources();
  }

  @Override
  public Allocators allocators() {
    return allocators;
  }

  @Override
  public Set<String> scopes() {
    return Collections.unmodifiableSet(scopes);
  }

  @Override
  public @Nullable IntentRecord intent(String key) {
    return intents.get(key);
  }

  @Override
  public Collection<IntentRecord> intents(@Nullable String after) {
    return Collections.unmodifiableCollection(
        (after == null ? intents : intents.tailMap(after, false)).values());
  }

  @Override
  public List<IntentRecord> upcoming() {
    return changing.values().stream().flatMap(edit -> Stream.ofNullable(edit.after())).toList();
  }

  @Override
  public boolean isInAChange(String key) {
    return changing.containsKey(key);
  }

  @Override
  public List<IntentRecord> unsound() {
    Set<String> keys = new TreeSet<>(wanting);
    for (String link : topology().linksDown()) {
      for (Holding holding : resources().holdings(topology().findLink(link))) {
        IntentRecord record = intents.get(holding.intent());
        if (record != null && isCut(record)) {
          keys.add(record.key());
        }
      }
    }
    return keys.stream().map(key -> requireNonNull(intents.get(key))).toList();
  }

  @Override
  public Intent snapshot(IntentRecord record) {
    Edit edit = changing.get(record.key());
    if (edit != null && edit.after() == null) {
      return snapshot(record, IntentState.WITHDRAWING);
    }
    if (edit != null && edit.makesLate() && requireNonNull(edit.between()).working() == null) {
      return snapshot(record, IntentState.INSTALLING);
    }
    return snapshot(record, record.working() == null ? IntentState.FAILED : IntentState.INSTALLED);
  }

  private Intent snapshot(IntentRecord record, IntentState state) {
    return new Intent(
        record.key(),
        record.request(),
        state,
        record.working() == null ? null : lightpath(record.working()),
        record.backup() == null || isCut(record.backup()) ? null : lightpath(record.backup()),
        record.failure(),
        record.home() == null ? null : lightpath(record.home()),
        signal(record.working(), state));
  }

  private Signal signal(@Nullable Deployment working, IntentState state) {
    if (working == null) {
      return state == IntentState.INSTALLING ? Signal.PENDING : Signal.DOWN;
    }
    OperStatus status = signals.of(working, topology().isBidirectional());
    if (status != OperStatus.DOWN) {
      return status == null ? Signal.UNKNOWN : Signal.UP;
    }
    Instant litAt = litAt(working);
    return litAt == null || clock.instant().isBefore(litAt.plus(Signals.WARM_UP))
        ? Signal.PENDING
        : Signal.DOWN;
  }

  @Override
  public @Nullable Instant litAt(Deployment deployment) {
    return deployments.litAt(deployment);
  }

  @Override
  public Set<String> draining() {
    return draining.isEmpty() ? Set.of() : Set.copyOf(draining);
  }

  @Override
  public Map<Deployment, Phase> deployments() {
    return deployments.phases();
  }

  @Override
  public boolean lingers(String key) {
    return deployments.lingers(key);
  }

  @Override
  public Lightpath lightpath(Deployment deployment) {
    return deployments.lightpath(deployment);
  }
}
