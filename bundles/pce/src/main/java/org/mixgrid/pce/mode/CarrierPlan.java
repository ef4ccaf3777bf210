package org.mixgrid.pce.mode;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.mixgrid.api.intent.Carrier;
import org.mixgrid.api.intent.Segment;
import org.mixgrid.api.network.CarrierMode;
import org.mixgrid.api.network.LinkWindow;
import org.mixgrid.api.network.SlotRange;
import org.mixgrid.topology.Topology;

/**
 * One end of one carrier of a segment: all of it but the first slot and the unit.
 *
 * @param offsetMHz of its centre, from the lower edge of the first slot
 */
public record CarrierPlan(
    int node, String nodeId, String link, long offsetMHz, @Nullable CarrierMode mode) {
  private static final long CHANNEL_MHZ = SlotRange.SLOT_MHZ * SlotRange.SLOTS_PER_CHANNEL;

  /** Those of a segment, at any first slot, in the order in which they are served. */
  public static List<CarrierPlan> of(Segment segment, Choice choice, Topology topology) {
    List<CarrierPlan> plans = new ArrayList<>(2);
    List<LinkWindow> links = segment.links();
    for (int start = 0, end; start < links.size(); start = end) {
      int narrowest = links.get(start).window().slots();
      for (end = start + 1;
          end < links.size() && !segment.conversions().contains(links.get(end).from());
          end++) {
        narrowest = Math.min(narrowest, links.get(end).window().slots());
      }
      boolean inChannels =
          choice.isFixedGrid() || (choice.channels() > 1 && !links.get(start).narrow());
      addEnd(
          plans,
          topology,
          segment.nodes().get(start),
          links.get(start),
          choice,
          inChannels,
          narrowest);
      addEnd(
          plans,
          topology,
          segment.nodes().get(end),
          links.get(end - 1),
          choice,
          inChannels,
          narrowest);
    }
    return List.copyOf(plans);
  }

  private static void addEnd(
      List<CarrierPlan> plans,
      Topology topology,
      String node,
      LinkWindow link,
      Choice choice,
      boolean inChannels,
      int narrowest) {
    for (int index = 0; index < (inChannels ? choice.channels() : 1); index++) {
      plans.add(
          new CarrierPlan(
              topology.findNode(node),
              node,
              link.link(),
              inChannels
                  ? CHANNEL_MHZ / 2 + CHANNEL_MHZ * index
                  : SlotRange.SLOT_MHZ / 2 * narrowest,
              choice.kind() == Choice.Kind.ALIEN
                  ? null
                  : inChannels ? choice.channelMode() : choice.ownMode()));
    }
  }

  public long centreMHz(int firstSlot) {
    return SlotRange.ORIGIN_MHZ + SlotRange.SLOT_MHZ * firstSlot + offsetMHz;
  }

  /** With no unit. */
  public Carrier at(int firstSlot) {
    return new Carrier(nodeId, link, centreMHz(firstSlot), mode, null, null);
  }
}
