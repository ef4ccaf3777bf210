package org.mixgrid.driver.netconf;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.mixgrid.api.device.MediaChannel;
import org.mixgrid.api.network.SlotRange;
import org.mixgrid.driver.netconf.wire.ChannelEntry;

/**
 * The spectrum that others' entries take on a device.
 *
 * <p>The model has one flag for two uses of a super-channel. One that spans half of a line port's
 * band or more is taken for a partition, in which anyone may make channels that do not cross its
 * edges. A narrower one is taken for someone's signal, and is theirs as a whole.
 */
final class ForeignChannels {
  private record Partition(ChannelEntry entry, MediaChannel span) {}

  private final Map<String, Integer> slotsByPort;
  private final List<MediaChannel> taken = new ArrayList<>();
  private final List<Partition> partitions = new ArrayList<>();

  ForeignChannels(Map<String, Integer> slotsByPort) {
    this.slotsByPort = slotsByPort;
  }

  void add(ChannelEntry entry, MediaChannel channel) {
    List<Long> bandEnds =
        Stream.of(channel.in(), channel.out())
            .flatMap(port -> Stream.ofNullable(slotsByPort.get(port)))
            .map(slots -> SlotRange.ORIGIN_MHZ + (long) slots * SlotRange.SLOT_MHZ)
            .toList();
    if (!entry.superChannel() || bandEnds.stream().noneMatch(end -> spansHalf(entry, end))) {
      taken.add(channel);
      return;
    }
    partitions.add(new Partition(entry, channel));
    // With the slot at each edge taken, the controller chooses no window that crosses it.
    if (entry.lowerMHz() > SlotRange.ORIGIN_MHZ) {
      takeSlotAt(entry.lowerMHz(), channel);
    }
    if (bandEnds.stream().anyMatch(end -> entry.upperMHz() < end)) {
      takeSlotAt(entry.upperMHz() - 1, channel);
    }
  }

  private static boolean spansHalf(ChannelEntry entry, long bandEndMHz) {
    long inBand =
        Math.min(entry.upperMHz(), bandEndMHz) - Math.max(entry.lowerMHz(), SlotRange.ORIGIN_MHZ);
    return inBand >= (bandEndMHz - SlotRange.ORIGIN_MHZ) / 2;
  }

  private void takeSlotAt(long mhz, MediaChannel span) {
    long lower = mhz - (mhz - SlotRange.ORIGIN_MHZ) % SlotRange.SLOT_MHZ;
    taken.add(new MediaChannel(span.in(), span.out(), lower, lower + SlotRange.SLOT_MHZ, null));
  }

  List<MediaChannel> taken() {
    return taken;
  }

  /** The index of the partition in which a channel lies. */
  Optional<Long> parentOf(MediaChannel channel) {
    return partitions.stream()
        .filter(partition -> ChannelTable.shareLinePort(partition.span, channel))
        .filter(partition -> partition.entry.contains(channel.lowerMHz(), channel.upperMHz()))
        .map(partition -> partition.entry.index())
        .findFirst();
  }
}
