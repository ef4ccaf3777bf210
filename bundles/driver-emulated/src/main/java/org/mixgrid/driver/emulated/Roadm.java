package org.mixgrid.driver.emulated;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.mixgrid.api.device.DeviceException;
import org.mixgrid.api.device.DeviceSpec;
import org.mixgrid.api.device.MediaChannel;
import org.mixgrid.api.network.Link;
import org.mixgrid.api.network.Node;
import org.mixgrid.api.network.SlotRange;

/** The switching state of a fixed-grid or flex-grid ROADM. Thread-safe. */
public final class Roadm {
  private static final long CHANNEL_MHZ = SlotRange.SLOT_MHZ * SlotRange.SLOTS_PER_CHANNEL;

  /** The slots in use on a line port, in each direction. */
  private record LinePort(int slots, BitSet incoming, BitSet outgoing) {}

  private final Set<MediaChannel> channels = new LinkedHashSet<>();
  private final Map<String, LinePort> linePorts = new HashMap<>();
  private final Set<String> addDropPorts = new HashSet<>();
  private Node node;

  public Roadm(DeviceSpec spec) {
    node = spec.node();
    refit(spec);
  }

  /** Changes the hardware. The channels that the new hardware accepts stay up. */
  public synchronized void refit(DeviceSpec spec) {
    List<MediaChannel> before = channels();
    node = spec.node();
    channels.clear();
    linePorts.clear();
    addDropPorts.clear();
    spec.addDropPorts().forEach(port -> addDropPorts.add(port.id()));
    spec.linePorts()
        .forEach(
            (name, slots) -> linePorts.put(name, new LinePort(slots, new BitSet(), new BitSet())));
    before.forEach(this::tryToAdd);
  }

  public synchronized List<MediaChannel> channels() {
    return List.copyOf(channels);
  }

  /**
   * Removes and then adds channels, all or nothing.
   *
   * @throws DeviceException if the hardware cannot switch one of them
   */
  public synchronized void change(Collection<MediaChannel> remove, Collection<MediaChannel> add) {
    List<MediaChannel> removed = new ArrayList<>(remove.size());
    for (MediaChannel channel : remove) {
      if (channels.contains(channel)) {
        set(channel, false);
        removed.add(channel);
      }
    }
    List<MediaChannel> added = new ArrayList<>(add.size());
    for (MediaChannel channel : add) {
      if (channels.contains(channel)) {
        continue;
      }
      String objection = tryToAdd(channel);
      if (objection != null) {
        added.forEach(each -> set(each, false));
        removed.forEach(each -> set(each, true));
        throw DeviceException.refused(node.id(), channel + ": " + objection);
      }
      added.add(channel);
    }
  }

  /** Adds a channel, or says why the hardware cannot switch it. */
  public synchronized @Nullable String tryToAdd(MediaChannel channel) {
    String objection = objection(channel);
    if (objection == null) {
      set(channel, true);
    }
    return objection;
  }

  private @Nullable String objection(MediaChannel channel) {
    long offset = channel.lowerMHz() - SlotRange.ORIGIN_MHZ;
    long width = channel.upperMHz() - channel.lowerMHz();
    if (channel.upperMHz() <= channel.lowerMHz()) {
      return "the upper frequency is not above the lower";
    }
    if (channel.in().equals(channel.out())) {
      return "a channel cannot leave by the port at which it enters";
    }
    if (!node.isFlex() && (offset % CHANNEL_MHZ != 0 || width != CHANNEL_MHZ)) {
      return "not one channel of the 50 GHz grid";
    }
    if (offset % SlotRange.SLOT_MHZ != 0 || width % SlotRange.SLOT_MHZ != 0) {
      return "off the 12.5 GHz grid";
    }
    if (!addDropPorts.isEmpty()) {
      for (MediaChannel other : channels) {
        String shared =
            other.in().equals(channel.in()) && addDropPorts.contains(channel.in())
                ? channel.in()
                : other.out().equals(channel.out()) ? channel.out() : "";
        if (addDropPorts.contains(shared)
            && other.lowerMHz() < channel.upperMHz()
            && channel.lowerMHz() < other.upperMHz()) {
          return "overlaps another channel on port \"" + shared + "\"";
        }
      }
    }
    String atInput = objection(channel, channel.in(), LinePort::incoming);
    return atInput != null ? atInput : objection(channel, channel.out(), LinePort::outgoing);
  }

  private @Nullable String objection(
      MediaChannel channel, String portName, Function<LinePort, BitSet> direction) {
    if (portName.equals(Link.ADD_DROP) || addDropPorts.contains(portName)) {
      return null;
    }
    LinePort port = linePorts.get(portName);
    if (port == null) {
      return "there is no port \"" + portName + "\"";
    }
    if (channel.lowerMHz() < SlotRange.ORIGIN_MHZ
        || channel.upperMHz() > SlotRange.ORIGIN_MHZ + port.slots * SlotRange.SLOT_MHZ) {
      return "outside the band of port \"" + portName + "\"";
    }
    int firstUsed = direction.apply(port).nextSetBit(slotAt(channel.lowerMHz()));
    if (firstUsed >= 0 && firstUsed < slotAt(channel.upperMHz())) {
      return "overlaps another channel on port \"" + portName + "\"";
    }
    return null;
  }

  private void set(MediaChannel channel, boolean present) {
    if (present) {
      channels.add(channel);
    } else {
      channels.remove(channel);
    }
    LinePort in = linePorts.get(channel.in());
    if (in != null) {
      in.incoming.set(slotAt(channel.lowerMHz()), slotAt(channel.upperMHz()), present);
    }
    LinePort out = linePorts.get(channel.out());
    if (out != null) {
      out.outgoing.set(slotAt(channel.lowerMHz()), slotAt(channel.upperMHz()), present);
    }
  }

  private static int slotAt(long mhz) {
    return (int) ((mhz - SlotRange.ORIGIN_MHZ) / SlotRange.SLOT_MHZ);
  }
}
