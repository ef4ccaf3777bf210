package org.mixgrid.topology;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mixgrid.api.InvalidInputException;
import org.mixgrid.api.intent.Carrier;
import org.mixgrid.api.network.AddDropPort;
import org.mixgrid.api.network.CarrierMode;
import org.mixgrid.api.network.Catalogue;
import org.mixgrid.api.network.Network;
import org.mixgrid.api.network.Node;
import org.mixgrid.api.network.Rate;
import org.mixgrid.api.network.SlotRange;
import org.mixgrid.api.network.Transceiver;

/**
 * What the nodes have for carriers, numbered. A <em>unit</em> is a transceiver with its port, or a
 * port that has none. A node's units are in the order in which they are given out: fewest modes
 * first, then as listed.
 */
public final class Inventory {
  /** In place of a unit, at a node that has no limit. */
  public static final int UNLIMITED = -1;

  /** One thing that a carrier takes. */
  public record Unit(int node, @Nullable Transceiver transceiver, @Nullable AddDropPort port) {
    public boolean serves(@Nullable CarrierMode mode) {
      return transceiver == null || (mode != null && transceiver.canSend(mode));
    }

    public boolean tunesTo(long mhz) {
      return transceiver == null || transceiver.tunesTo(mhz);
    }
  }

  private record Name(String node, @Nullable String transceiver, @Nullable String port) {}

  private final List<Node> nodes;
  private final List<Unit> units = new ArrayList<>();
  private final Map<Name, Integer> numbers = new HashMap<>();

  /** For each node, its first transceiver and then its first bare port; and at last the end. */
  private final int[] bounds;

  private final boolean unlimited;
  private final boolean tunesAnywhere;

  Inventory(Network network) {
    nodes = network.nodes();
    bounds = new int[2 * nodes.size() + 1];
    for (int node = 0; node < nodes.size(); node++) {
      bounds[2 * node + 1] = units.size();
      if (nodes.get(node).hasInventory()) {
        addUnits(node);
      }
      bounds[2 * node + 2] = units.size();
    }
    unlimited = nodes.stream().noneMatch(Node::hasInventory);
    tunesAnywhere =
        units.stream()
            .map(Unit::transceiver)
            .filter(Objects::nonNull)
            .allMatch(
                each ->
                    each.minMHz() == null
                        && each.maxMHz() == null
                        && Transceiver.DEFAULT_STEP_MHZ % each.stepMHz() == 0);
  }

  private void addUnits(int node) {
    Map<String, AddDropPort> ports = new LinkedHashMap<>();
    requireNonNullElse(nodes.get(node).addDropPorts(), List.<AddDropPort>of())
        .forEach(port -> ports.put(port.id(), port));
    requireNonNullElse(nodes.get(node).transceivers(), List.<Transceiver>of()).stream()
        .sorted(Comparator.comparingInt(each -> each.modes().size()))
        .forEach(
            each ->
                add(new Unit(node, each, each.port() == null ? null : ports.remove(each.port()))));
    bounds[2 * node + 1] = units.size();
    ports.values().forEach(port -> add(new Unit(node, null, port)));
  }

  private void add(Unit unit) {
    numbers.put(
        new Name(
            nodes.get(unit.node).id(),
            unit.transceiver == null ? null : unit.transceiver.id(),
            unit.port == null ? null : unit.port.id()),
        units.size());
    units.add(unit);
  }

  /**
   * Refuses a transceiver's mode that no lightpath could ever use, since that is most likely a
   * slip.
   */
  public static void checkModes(Network network, Catalogue catalogue) {
    for (Node node : network.nodes()) {
      for (Transceiver transceiver :
          requireNonNullElse(node.transceivers(), List.<Transceiver>of())) {
        for (Transceiver.Setting mode : transceiver.modes()) {
          if (catalogue.rates().stream()
              .flatMap(rate -> carrierModes(catalogue, rate))
              .noneMatch(mode::serves)) {
            throw new InvalidInputException(
                "node \"%s\": transceiver \"%s\": modes[%s]: the catalogue has no mode of %s"
                    .formatted(
                        node.id(),
                        transceiver.id(),
                        transceiver.modes().indexOf(mode),
                        new CarrierMode(mode.gbps(), mode.format(), mode.slots(), false)));
          }
        }
      }
    }
  }

  private static Stream<CarrierMode> carrierModes(Catalogue catalogue, Rate rate) {
    return Stream.concat(
        Stream.of(fixedGridMode(catalogue, rate)),
        rate.modes().stream()
            .map(mode -> new CarrierMode(rate.gbps(), mode.format(), mode.slots(), false)));
  }

  /** Of each of a rate's 50 GHz carriers. */
  public static CarrierMode fixedGridMode(Catalogue catalogue, Rate rate) {
    return new CarrierMode(
        rate.gbps() / rate.channels(), catalogue.fixedFormat(), SlotRange.SLOTS_PER_CHANNEL, true);
  }

  /** Whether no node has a limit. */
  public boolean isUnlimited() {
    return unlimited;
  }

  /** Whether no transceiver cares about a carrier's frequency. */
  public boolean tunesAnywhere() {
    return tunesAnywhere;
  }

  public int size() {
    return units.size();
  }

  public Unit unit(int number) {
    return units.get(number);
  }

  /** The first of the units from which such a carrier takes one, or {@link #UNLIMITED}. */
  public int first(int node, @Nullable CarrierMode mode) {
    return takesTransceiver(node, mode)
        ? bounds[2 * node]
        : nodes.get(node).addDropPorts() != null ? bounds[2 * node + 1] : UNLIMITED;
  }

  public int end(int node, @Nullable CarrierMode mode) {
    return bounds[2 * node + (takesTransceiver(node, mode) ? 1 : 2)];
  }

  public boolean takesTransceiver(int node, @Nullable CarrierMode mode) {
    return mode != null && nodes.get(node).transceivers() != null;
  }

  /** The unit that a carrier has; {@link #UNLIMITED} if it has none, or one that is not here. */
  public int find(Carrier carrier) {
    return carrier.isEquipped()
        ? numbers.getOrDefault(
            new Name(carrier.node(), carrier.transceiver(), carrier.port()), UNLIMITED)
        : UNLIMITED;
  }

  /** A carrier with a unit, or with none. */
  public Carrier equip(Carrier carrier, int number) {
    if (number == UNLIMITED) {
      return carrier.isEquipped() ? carrier.with(null, null) : carrier;
    }
    Unit unit = units.get(number);
    return carrier.with(
        unit.transceiver == null ? null : unit.transceiver.id(),
        unit.port == null ? null : unit.port.id());
  }
}
