package org.mixgrid.driver.emulated;

import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.mixgrid.api.NotFoundException;
import org.mixgrid.api.device.Device;
import org.mixgrid.api.device.DeviceDriver;
import org.mixgrid.api.device.DeviceSpec;
import org.mixgrid.api.network.Catalogue;
import org.mixgrid.api.network.Network;
import org.osgi.service.component.annotations.Component;

/**
 * Opens ROADMs and terminals inside this process. Like hardware, they keep their state between
 * connections.
 */
@Component(property = "driver=emulated")
public final class EmulatedDriver implements DeviceDriver {
  private final Map<String, EmulatedDevice> devices = new ConcurrentHashMap<>();
  private final Fibres fibres = new Fibres();

  @Override
  public String name() {
    return EMULATED;
  }

  @Override
  public boolean drivesTransceivers() {
    return true;
  }

  @Override
  public void survey(Network network, Catalogue catalogue) {
    fibres.survey(network, catalogue);
  }

  @Override
  public Device open(DeviceSpec spec) {
    EmulatedDevice device =
        devices.computeIfAbsent(spec.node().id(), id -> new EmulatedDevice(spec, fibres));
    device.refit(spec);
    return device;
  }

  /** The hardware behind a node that has been opened. */
  public Roadm roadm(String node) {
    return device(node).roadm;
  }

  public Terminal terminal(String node) {
    return device(node).terminal;
  }

  private EmulatedDevice device(String node) {
    return Optional.ofNullable(devices.get(node))
        .orElseThrow(() -> new NotFoundException("emulated device", node));
  }
}
