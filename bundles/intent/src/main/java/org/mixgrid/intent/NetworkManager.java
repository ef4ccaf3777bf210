package org.mixgrid.intent;

import static java.util.Objects.requireNonNullElse;

import java.time.InstantSource;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.mixgrid.api.NotFoundException;
import org.mixgrid.api.UnavailableException;
import org.mixgrid.api.intent.Intent;
import org.mixgrid.api.intent.Move;
import org.mixgrid.api.network.Alarm;
import org.mixgrid.api.network.Catalogue;
import org.mixgrid.api.network.Holding;
import org.mixgrid.api.network.LinkStatus;
import org.mixgrid.api.network.Network;
import org.mixgrid.api.network.NetworkService;
import org.mixgrid.api.network.NetworkSnapshot;
import org.mixgrid.api.network.TransceiverStatus;
import org.mixgrid.intent.action.Decider;
import org.mixgrid.intent.action.Drain;
import org.mixgrid.intent.action.LinkSwitch;
import org.mixgrid.intent.action.Policies;
import org.mixgrid.intent.action.Replacement;
import org.mixgrid.intent.change.Outcome;
import org.mixgrid.intent.change.Runner;
import org.mixgrid.intent.model.DeviceHealth;
import org.mixgrid.intent.state.State;
import org.mixgrid.intent.state.View;
import org.mixgrid.resource.SpectrumMap;
import org.mixgrid.topology.Topology;
import org.mixgrid.topology.physical.PhysicalLayer;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Shows and replaces the network, and cuts and repairs its links. */
final class NetworkManager implements NetworkService {
  private static final Logger LOG = LoggerFactory.getLogger(NetworkManager.class);

  /** Each further round takes another change on the link, or a cut, at just that moment. */
  private static final int MOST_DRAIN_ROUNDS = 100;

  private final Runner runner;
  private final State state;
  private final Restorer restorer;
  private final Policies policies;
  private final AlarmWatch alarms;
  private final InstantSource clock;

  NetworkManager(
      Runner runner, Restorer restorer, Policies policies, AlarmWatch alarms, InstantSource clock) {
    this.policies = policies;
    this.alarms = alarms;
    this.runner = runner;
    this.restorer = restorer;
    this.clock = clock;
    state = runner.state();
  }

  @Override
  public Network network() {
    return state.read(view -> view.topology().network());
  }

  @Override
  public Catalogue catalogue() {
    return state.read(View::catalogue);
  }

  @Override
  public void replace(Network network, String user) {
    replaceIf(null, network, null, user);
  }

  @Override
  public boolean replaceIf(
      @Nullable Network expected, Network network, @Nullable Catalogue catalogue, String user) {
    runner.devices().check(network);
    Topology topology = new Topology(network);
    Optional<Outcome> outcome =
        runner.run(
            null,
            view ->
                expected == null || expected.equals(view.topology().network())
                    ? Optional.of(
                        Replacement.of(
                            topology, requireNonNullElse(catalogue, view.catalogue()), view))
                    : Optional.empty());
    if (outcome.map(Outcome::orThrow).isEmpty()) {
      return false;
    }
    LOG.info(
        "{} loaded a network of {} nodes and {} links",
        user,
        network.nodes().size(),
        network.links().size());
    restorer.workOff();
    runner.devices().repairAll().join();
    alarms.pollAll();
    return true;
  }

  @Override
  public LinkStatus setLinkState(String id, boolean up, String user) {
    if (runner
        .run(null, view -> LinkSwitch.byOperator(id, up, view, clock.instant()))
        .map(Outcome::orThrow)
        .isPresent()) {
      LOG.info("{} set link \"{}\" {}", user, id, up ? "up" : "down");
    }
    if (up) {
      restorer.workOff();
    } else {
      restorer.workOff(link(id).holdings().stream().map(Holding::intent).distinct().toList());
    }
    return link(id);
  }

  @Override
  public List<Move> drain(String id, String user) {
    List<Move> moves = state.whileDraining(id, () -> empty(id));
    LOG.info("{} drained link \"{}\", with {} moves", user, id, moves.size());
    return moves;
  }

  /** Moves what is on a link, and takes it down in the same step in which it finds nothing left. */
  private List<Move> empty(String id) {
    List<Move> moves = new ArrayList<>();
    for (int round = 0; round < MOST_DRAIN_ROUNDS; round++) {
      List<String> busy = new ArrayList<>();
      DeviceHealth health = runner.devices().health();
      Optional<Outcome> outcome =
          runner.run(
              null,
              view ->
                  busy.addAll(Drain.busyOn(id, view))
                      ? Optional.empty()
                      : Drain.of(id, new Decider(policies, view, health))
                          .or(() -> LinkSwitch.byOperator(id, false, view, clock.instant())));
      busy.forEach(key -> state.whenSettled(key).join());
      if (outcome.filter(each -> each.committed() && each.failure() != null).isPresent()) {
        restorer.nudge();
      }
      outcome
          .filter(each -> !each.isStale())
          .ifPresent(each -> moves.addAll(each.orThrow().change().moves()));
      if (busy.isEmpty() && outcome.filter(each -> each.change().plant() == null).isEmpty()) {
        return moves;
      }
    }
    throw new UnavailableException("the network keeps changing under this drain; try again");
  }

  @Override
  public List<TransceiverStatus> transceivers() {
    return state.read(view -> view.resources().transceivers());
  }

  @Override
  public List<Alarm> alarms() {
    return alarms.alarms();
  }

  @Override
  public NetworkSnapshot snapshot() {
    record Copy(Topology topology, SpectrumMap map, List<Intent> intents) {}
    Copy copy =
        state.read(
            view ->
                new Copy(
                    view.topology(),
                    view.resources().map().copy(),
                    view.intents(null).stream().map(view::snapshot).toList()));
    Topology topology = copy.topology;
    return new NetworkSnapshot(
        topology.network(),
        topology.linksDown(),
        Set.copyOf(runner.devices().health().unreachable().keySet()),
        IntStream.range(0, 2 * topology.linkCount())
            .mapToObj(
                arc ->
                    new NetworkSnapshot.FreeSlots(
                        topology.linkOfArc(arc).id(),
                        topology.node(topology.tail(arc)).id(),
                        copy.map.freeRuns(topology.spectrumOfArc(arc))))
            .toList(),
        copy.intents);
  }

  @Override
  public boolean isActive() {
    return runner.store().isLeader();
  }

  @Override
  public LinkStatus link(String id) {
    return state.read(
        view -> {
          int link = view.topology().findLink(id);
          if (link < 0) {
            throw new NotFoundException("link", id);
          }
          return status(link, view);
        });
  }

  @Override
  public List<LinkStatus> links(@Nullable String after, int limit) {
    return state.read(
        view -> {
          int first = after == null ? 0 : view.topology().linkNumber("after", after) + 1;
          return IntStream.range(first, view.topology().linkCount())
              .limit(limit)
              .mapToObj(link -> status(link, view))
              .toList();
        });
  }

  private static LinkStatus status(int link, View view) {
    PhysicalLayer physical = view.topology().physical();
    double gsnrDb = Math.min(physical.gsnrDb(2 * link), physical.gsnrDb(2 * link + 1));
    return new LinkStatus(
        view.topology().link(link),
        view.topology().isUp(link),
        view.resources().utilisation(link),
        view.resources().holdingsAndClaims(link),
        Double.isFinite(gsnrDb) ? gsnrDb : null,
        view.plant().links().down().get(view.topology().link(link).id()));
  }
}
