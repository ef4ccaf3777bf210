package org.mixgrid.intent.action;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.mixgrid.api.ConflictException;
import org.mixgrid.api.device.MediaChannel;
import org.mixgrid.api.intent.Carrier;
import org.mixgrid.api.intent.Lightpath;
import org.mixgrid.api.intent.Segment;
import org.mixgrid.api.network.SlotRange;
import org.mixgrid.api.network.Transceiver;
import org.mixgrid.intent.model.Deployment;
import org.mixgrid.intent.model.Plant;
import org.mixgrid.topology.DeviceSpecs;
import org.mixgrid.topology.Inventory;
import org.mixgrid.topology.Topology;

/** Whether a deployment can stay as it is on another network. */
record Survival(Plant earlier, Plant plant) {
  /**
   * Its lightpath with the new lengths and GSNR. Fibre ages, so a lost margin is no refusal.
   *
   * @throws ConflictException saying why it cannot
   */
  Lightpath carryOver(Deployment deployment, Lightpath lightpath, double gbps) {
    Topology before = earlier.topology();
    Topology after = plant.topology();
    if (before.isBidirectional() != after.isBidirectional()) {
      throw new ConflictException(
          "lightpaths would change between bidirectional and unidirectional");
    }
    lightpath.segments().forEach(this::checkLinks);
    Lightpath measured = plant.measure(lightpath, gbps);
    for (int index = 0; index < measured.segments().size(); index++) {
      Segment segment = measured.segments().get(index);
      Segment was = lightpath.segments().get(index);
      if (!plant.hasModeOf(was, gbps) && earlier.hasModeOf(was, gbps)) {
        throw new ConflictException(
            "its mode, " + was.format() + ", would be gone from the catalogue");
      }
      if (was.km() <= was.reachKm() && segment.km() > segment.reachKm()) {
        throw new ConflictException(
            "%s reaches %s km, and would have to cross %s km"
                .formatted(segment.format(), segment.reachKm(), segment.km()));
      }
    }
    deployment
        .channelsByNode()
        .forEach(
            (node, channels) -> {
              if (before.isFlex(before.findNode(node))
                  && !after.isFlex(after.findNode(node))
                  && !(channels.stream().allMatch(Survival::isOneChannel)
                      && holdsWholeChannelsAt(node, lightpath))) {
                throw new ConflictException(
                    "node \""
                        + node
                        + "\" would be fixed, and its channels are off the 50 GHz grid");
              }
            });
    lightpath.carriers().stream().filter(Carrier::isEquipped).forEach(this::checkUnit);
    return measured;
  }

  private void checkUnit(Carrier carrier) {
    if (!essentials(plant.topology(), carrier).equals(essentials(earlier.topology(), carrier))) {
      throw new ConflictException(
          "%s of node \"%s\" would be gone or changed"
              .formatted(
                  carrier.transceiver() != null
                      ? "transceiver \"" + carrier.transceiver() + "\", or its port,"
                      : "port \"" + carrier.port() + "\"",
                  carrier.node()));
    }
  }

  /** All of a carrier's unit but how to log in to its device. */
  private static List<@Nullable Object> essentials(Topology topology, Carrier carrier) {
    int number = topology.inventory().find(carrier);
    if (number == Inventory.UNLIMITED) {
      return List.of();
    }
    Inventory.Unit unit = topology.inventory().unit(number);
    Transceiver transceiver = unit.transceiver();
    return transceiver == null
        ? Arrays.asList(unit.port(), null)
        : Arrays.asList(
            unit.port(),
            transceiver.withDevice(null),
            transceiver.device() == null ? null : DeviceSpecs.address(transceiver.device()));
  }

  void checkLinks(Segment segment) {
    Topology after = plant.topology();
    for (int hop = 0; hop < segment.links().size(); hop++) {
      String id = segment.links().get(hop).link();
      int link = after.findLink(id);
      if (link < 0) {
        throw new ConflictException("link \"" + id + "\" would be gone");
      }
      if (!Set.of(after.link(link).from(), after.link(link).to())
          .containsAll(segment.nodes().subList(hop, hop + 2))) {
        throw new ConflictException("link \"" + id + "\" would join other nodes");
      }
    }
  }

  private boolean holdsWholeChannelsAt(String node, Lightpath lightpath) {
    Topology after = plant.topology();
    return lightpath.links().stream()
        .filter(
            window ->
                window.from().equals(node)
                    || after
                        .link(after.findLink(window.link()))
                        .opposite(window.from())
                        .equals(node))
        .allMatch(window -> window.heldSlots() % SlotRange.SLOTS_PER_CHANNEL == 0);
  }

  private static boolean isOneChannel(MediaChannel channel) {
    long width = SlotRange.SLOT_MHZ * SlotRange.SLOTS_PER_CHANNEL;
    return channel.upperMHz() - channel.lowerMHz() == width
        && (channel.lowerMHz() - SlotRange.ORIGIN_MHZ) % width == 0;
  }
}
