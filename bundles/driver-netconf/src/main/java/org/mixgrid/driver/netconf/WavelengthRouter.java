package org.mixgrid.driver.netconf;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.mixgrid.api.device.DeviceReading;
import org.mixgrid.api.device.DeviceSpec;
import org.mixgrid.driver.netconf.session.Datastore;
import org.mixgrid.driver.netconf.session.Edit;
import org.mixgrid.driver.netconf.session.RpcSession;
import org.mixgrid.driver.netconf.wire.ChannelEntry;
import org.mixgrid.driver.netconf.wire.Netconf;
import org.mixgrid.driver.netconf.wire.PortMap;
import org.mixgrid.driver.netconf.wire.RpcError;
import org.mixgrid.driver.netconf.wire.Xml;
import org.w3c.dom.Element;

/** Reads and edits one device's media channels, in {@code openconfig-wavelength-router}. */
final class WavelengthRouter {
  private final DeviceSpec spec;
  private final PortMap ports;

  WavelengthRouter(DeviceSpec spec) {
    this.spec = spec;
    ports = new PortMap(spec);
  }

  static void requireModel(RpcSession rpc) throws IOException {
    Models.require(rpc, "openconfig-wavelength-router", ChannelEntry.NAMESPACE);
  }

  ChannelTable read(RpcSession rpc) throws IOException, RpcError {
    return read(rpc, Datastore.RUNNING);
  }

  private ChannelTable read(RpcSession rpc, Datastore datastore) throws IOException, RpcError {
    Element data = rpc.getConfig(datastore, WavelengthRouter::addList);
    return new ChannelTable(spec, ports, ChannelEntry.readAll(data));
  }

  DeviceReading inspect(RpcSession rpc) throws IOException, RpcError {
    ChannelTable table = read(rpc);
    Element data =
        rpc.get(
            filter -> {
              Element channel = Xml.add(addList(filter), "channel");
              Xml.add(channel, "index");
              Xml.add(channel, "state");
            });
    return table.reading(ChannelEntry.readStatus(data));
  }

  boolean isSaved(RpcSession rpc) throws IOException, RpcError {
    ChannelTable running = read(rpc);
    try {
      return running.agreesWith(read(rpc, Datastore.STARTUP));
    } catch (RpcError nothingSavedYet) {
      return running.agreesWith(new ChannelTable(spec, ports, List.of()));
    }
  }

  /** What takes the device from the table as it was read to the table as it is now. */
  Optional<Edit> editFor(ChannelTable table) {
    List<ChannelEntry> toDelete = table.toDelete();
    List<ChannelEntry> toCreate = table.toCreate();
    List<ChannelEntry> toRetarget = table.toRetarget();
    if (toDelete.isEmpty() && toCreate.isEmpty() && toRetarget.isEmpty()) {
      return Optional.empty();
    }
    return Optional.of(
        new Edit() {
          @Override
          public void addTo(Element config) {
            Element list = addList(config);
            toDelete.forEach(entry -> mark(entry.addKeyTo(list), "delete"));
            // Not a merge, so that the device itself refuses an index that is taken.
            toCreate.forEach(entry -> mark(entry.addTo(list), "create"));
            toRetarget.forEach(entry -> mark(entry.addProfileTo(entry.addKeyTo(list)), "replace"));
          }

          @Override
          public boolean isInEffect(RpcSession rpc) throws IOException, RpcError {
            ChannelTable now = read(rpc);
            return table.agreesWith(now) && now.toDelete().isEmpty();
          }
        });
  }

  private static Element addList(Element parent) {
    return Xml.add(parent, ChannelEntry.NAMESPACE, ChannelEntry.LIST);
  }

  private static void mark(Element channel, String operation) {
    channel.setAttributeNS(Netconf.NAMESPACE, "nc:operation", operation);
  }
}
