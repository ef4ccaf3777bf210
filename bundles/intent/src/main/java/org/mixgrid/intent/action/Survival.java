package org.mixgrid.intent.action;

import java.util.Set;
import org.mixgrid.api.ConflictException;
import org.mixgrid.api.device.MediaChannel;
import org.mixgrid.api.intent.Lightpath;
import org.mixgrid.api.intent.Segment;
import org.mixgrid.api.network.SlotRange;
import org.mixgrid.intent.model.Deployment;
import org.mixgrid.intent.model.Plant;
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
    return measured;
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
