package org.mixgrid.roadms;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.mixgrid.api.device.DeviceSpec;
import org.mixgrid.api.device.MediaChannel;
import org.mixgrid.driver.emulated.Roadm;
import org.mixgrid.driver.netconf.wire.ChannelEntry;
import org.mixgrid.driver.netconf.wire.PortMap;
import org.mixgrid.driver.netconf.wire.RpcError;
import org.mixgrid.driver.netconf.wire.Xml;
import org.w3c.dom.Element;

/** The verdict of an emulated ROADM on the media channels of a configuration. */
final class ChannelRules {

  private final DeviceSpec spec;
  private final PortMap ports;

  ChannelRules(DeviceSpec spec) {
    this.spec = spec;
    ports = new PortMap(spec);
  }

  /** The ROADM as they set it. */
  Roadm check(Element data) throws RpcError {
    for (Element channel : ChannelEntry.elementsIn(data)) {
      if (!Xml.text(channel, "index").equals(Xml.text(channel, "config/index"))) {
        throw new RpcError(
            "application",
            "data-missing",
            "channel " + Xml.text(channel, "index") + ": config/index must be the same as index");
      }
    }
    Roadm roadm = new Roadm(spec);
    List<ChannelEntry> entries = entries(data);
    List<ChannelEntry> superChannels = entries.stream().filter(ChannelEntry::superChannel).toList();
    for (ChannelEntry entry : entries) {
      String channel = "channel " + entry.index() + ": ";
      String in =
          ports
              .portOfInput(entry.source())
              .orElseThrow(
                  () -> invalid(channel + "there is no input port \"" + entry.source() + "\""));
      String out =
          ports
              .portOfOutput(entry.dest())
              .orElseThrow(
                  () -> invalid(channel + "there is no output port \"" + entry.dest() + "\""));
      if (entry.superChannel()) {
        // It switches nothing itself.
        continue;
      }
      checkContainment(entry, superChannels);
      String objection =
          roadm.tryToAdd(new MediaChannel(in, out, entry.lowerMHz(), entry.upperMHz(), channel));
      if (objection != null) {
        throw invalid(channel + objection);
      }
    }
    return roadm;
  }

  private void checkContainment(ChannelEntry entry, List<ChannelEntry> superChannels)
      throws RpcError {
    String channel = "channel " + entry.index() + ": ";
    Long parent = entry.parent();
    if (parent != null && superChannels.stream().noneMatch(each -> each.index() == parent)) {
      throw new RpcError(
          "application", "data-missing", channel + "there is no super-channel " + parent);
    }
    for (ChannelEntry outer : superChannels) {
      if (shareLinePort(entry, outer)
          && outer.overlaps(entry)
          && !outer.contains(entry.lowerMHz(), entry.upperMHz())) {
        throw invalid(channel + "crosses the edge of super-channel " + outer.index());
      }
    }
  }

  private boolean shareLinePort(ChannelEntry one, ChannelEntry other) {
    return (one.source().equals(other.source()) && isLinePort(ports.portOfInput(one.source())))
        || (one.dest().equals(other.dest()) && isLinePort(ports.portOfOutput(one.dest())));
  }

  private boolean isLinePort(Optional<String> port) {
    return port.filter(spec.linePorts()::containsKey).isPresent();
  }

  private static List<ChannelEntry> entries(Element data) {
    try {
      return ChannelEntry.readAll(data);
    } catch (IOException e) {
      throw new IllegalStateException("an edit checks every number", e);
    }
  }

  private static RpcError invalid(String message) {
    return new RpcError("application", "invalid-value", message);
  }
}
