package org.mixgrid.driver.emulated;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mixgrid.api.NotFoundException;
import org.mixgrid.api.device.DeviceDriver;
import org.mixgrid.api.device.DeviceSpec;
import org.mixgrid.api.device.MediaChannel;
import org.mixgrid.api.device.OperStatus;
import org.mixgrid.api.device.TransceiverReading;
import org.mixgrid.api.device.TransceiverReading.Figure;
import org.mixgrid.api.device.Tuning;
import org.mixgrid.api.network.Catalogue;
import org.mixgrid.api.network.Link;
import org.mixgrid.api.network.Network;
import org.mixgrid.topology.Topology;

/**
 * The fibres between emulated nodes, and the light that the nodes' settings put on them.
 * Thread-safe.
 */
public final class Fibres {
  /** One node's hardware as it is set now. */
  public record Hardware(DeviceSpec spec, Roadm roadm, Terminal terminal) {}

  /** Light that arrives somewhere, over these arcs, the last first. */
  private record Light(List<Integer> arcs) {}

  private final Map<String, Hardware> nodes = new HashMap<>();
  private final Set<String> cut = new HashSet<>();
  private final Map<String, Runnable> listeners = new HashMap<>();
  private final Map<String, Map<String, Boolean>> announced = new HashMap<>();
  private @Nullable Topology topology;
  private Catalogue catalogue = Catalogue.BUILT_IN;
  private volatile boolean someAreNotAlwaysLit;

  public synchronized void survey(Network network, Catalogue newCatalogue) {
    Topology surveyed = new Topology(network);
    topology = surveyed;
    catalogue = newCatalogue;
    cut.removeIf(link -> surveyed.findLink(link) < 0);
    nodes
        .keySet()
        .removeIf(
            node ->
                surveyed.findNode(node) < 0
                    || !surveyed
                        .node(surveyed.findNode(node))
                        .driver()
                        .equals(DeviceDriver.EMULATED));
  }

  public synchronized void install(Hardware hardware) {
    nodes.put(hardware.spec.node().id(), hardware);
    someAreNotAlwaysLit |= !hardware.spec.node().isAlwaysLit();
    changed();
  }

  /** The listener is run when the node's loss of signal has changed. It must not block. */
  public synchronized void onAlarm(String node, Runnable listener) {
    listeners.put(node, listener);
  }

  /** Call this after a change of channels or lasers. */
  void changed() {
    if (someAreNotAlwaysLit) {
      announce();
    }
  }

  /** Both of a link's fibres. */
  public synchronized void setCut(String link, boolean isCut) {
    if (nodes.values().stream().noneMatch(each -> each.spec.linePorts().containsKey(link))) {
      throw new NotFoundException("link", link);
    }
    if (isCut ? cut.add(link) : cut.remove(link)) {
      announce();
    }
  }

  private synchronized void announce() {
    nodes
        .keySet()
        .forEach(
            node -> {
              Map<String, Boolean> loss = lossOfSignal(node);
              Map<String, Boolean> before = announced.put(node, loss);
              if (before == null ? loss.containsValue(true) : !before.equals(loss)) {
                listeners.getOrDefault(node, () -> {}).run();
              }
            });
  }

  /** By link. */
  public synchronized Map<String, Boolean> lossOfSignal(String node) {
    Hardware hardware = nodes.get(node);
    Map<String, Boolean> loss = new TreeMap<>();
    if (hardware != null) {
      List<MediaChannel> channels =
          hardware.spec.node().isAlwaysLit() ? List.of() : hardware.roadm.channels();
      for (String link : hardware.spec.linePorts().keySet()) {
        List<MediaChannel> entering =
            channels.stream().filter(channel -> channel.in().equals(link)).toList();
        loss.put(
            link,
            cut.contains(link)
                || (!entering.isEmpty()
                    && entering.stream()
                        .allMatch(
                            channel ->
                                trace(
                                        node,
                                        link,
                                        channel.lowerMHz(),
                                        channel.upperMHz(),
                                        new ArrayList<>())
                                    .isEmpty())));
      }
    }
    return loss;
  }

  /** What a terminal reports. One that is not at an emulated ROADM can say nothing of the light. */
  public synchronized List<TransceiverReading> readings(String node, Terminal terminal) {
    Hardware hardware = nodes.get(node);
    List<Terminal.Laser> lasers = terminal.lasers();
    List<MediaChannel> untaken =
        hardware == null ? new ArrayList<>() : new ArrayList<>(hardware.roadm.channels());
    List<TransceiverReading> readings = new ArrayList<>();
    for (Terminal.Laser laser : lasers) {
      Tuning tuning = laser.tuning();
      Map<Figure, Double> figures = new EnumMap<>(Figure.class);
      boolean locked = false;
      if (laser.on() && tuning != null) {
        figures.put(Figure.OUTPUT_POWER_DBM, tuning.powerDbm());
        locked = hardware != null && receive(hardware, laser, tuning, untaken, figures);
      }
      readings.add(
          new TransceiverReading(
              laser.transceiver().id(),
              laser.on(),
              tuning,
              hardware == null ? null : locked ? OperStatus.UP : OperStatus.DOWN,
              figures));
    }
    readings.sort(Comparator.comparing(TransceiverReading::id));
    return readings;
  }

  /**
   * Transceivers without ports share one drop port, and take its channels at one frequency in turn.
   */
  private boolean receive(
      Hardware hardware,
      Terminal.Laser laser,
      Tuning tuning,
      List<MediaChannel> untaken,
      Map<Figure, Double> figures) {
    long centre = tuning.centreMHz();
    Optional<MediaChannel> drop =
        untaken.stream()
            .filter(
                channel ->
                    channel.out().equals(portOf(laser))
                        && channel.lowerMHz() <= centre
                        && centre < channel.upperMHz())
            .findFirst();
    Optional<Light> light =
        drop.flatMap(
            channel ->
                trace(
                    hardware.spec.node().id(),
                    channel.in(),
                    centre,
                    centre + 1,
                    new ArrayList<>()));
    // Several carriers may share a channel.
    drop.ifPresent(
        channel -> {
          untaken.remove(channel);
          untaken.add(
              new MediaChannel(channel.in(), channel.out(), channel.lowerMHz(), centre, null));
          untaken.add(
              new MediaChannel(channel.in(), channel.out(), centre + 1, channel.upperMHz(), null));
        });
    figures.put(
        Figure.INPUT_POWER_DBM,
        light.isEmpty()
            ? Reception.DARK_DBM
            : requireNonNullElse(hardware.spec.targetDbm(drop.orElseThrow()), Reception.USUAL_DBM));
    if (light.isPresent() && topology != null) {
      figures.putAll(
          Reception.of(
              topology,
              catalogue,
              laser.transceiver().modesByNumber().get(tuning.operationalMode()),
              light.get().arcs));
    }
    return light.isPresent();
  }

  private static String portOf(Terminal.Laser laser) {
    return requireNonNullElse(laser.transceiver().port(), Link.ADD_DROP);
  }

  /**
   * Follows a band back from the port by which it enters a node. What is not emulated is taken to
   * send light.
   */
  private Optional<Light> trace(
      String node, String port, long lowerMHz, long upperMHz, List<Integer> arcs) {
    Hardware here = requireNonNull(nodes.get(node));
    if (!here.spec.linePorts().containsKey(port)) {
      return source(here, port, lowerMHz, upperMHz, arcs);
    }
    int link = topology == null ? -1 : topology.findLink(port);
    if (cut.contains(port)) {
      return Optional.empty();
    }
    if (topology == null || link < 0) {
      return Optional.of(new Light(arcs));
    }
    String far = topology.link(link).opposite(node);
    int arc = topology.arc(port, far);
    Hardware there = nodes.get(far);
    if (arcs.contains(arc)) {
      return Optional.empty();
    }
    List<Integer> further = Stream.concat(arcs.stream(), Stream.of(arc)).toList();
    return there == null
        ? Optional.of(new Light(further))
        : there.roadm.channels().stream()
            .filter(
                channel ->
                    channel.out().equals(port)
                        && channel.lowerMHz() < upperMHz
                        && lowerMHz < channel.upperMHz())
            .flatMap(
                channel ->
                    trace(
                        far,
                        channel.in(),
                        Math.max(lowerMHz, channel.lowerMHz()),
                        Math.min(upperMHz, channel.upperMHz()),
                        further)
                        .stream())
            .findFirst();
  }

  private static Optional<Light> source(
      Hardware hardware, String port, long lowerMHz, long upperMHz, List<Integer> arcs) {
    List<Terminal.Laser> cabled =
        hardware.terminal.lasers().stream().filter(laser -> portOf(laser).equals(port)).toList();
    return cabled.isEmpty()
        ? Optional.of(new Light(arcs))
        : cabled.stream()
            .filter(
                laser ->
                    laser.on()
                        && laser.tuning() != null
                        && lowerMHz <= laser.tuning().centreMHz()
                        && laser.tuning().centreMHz() < upperMHz)
            .findFirst()
            .map(laser -> new Light(arcs));
  }
}
