package org.mixgrid.shell.device;

import java.util.List;
import org.apache.karaf.shell.api.action.Argument;
import org.apache.karaf.shell.api.action.Command;
import org.apache.karaf.shell.api.action.Completion;
import org.apache.karaf.shell.api.action.lifecycle.Reference;
import org.apache.karaf.shell.api.action.lifecycle.Service;
import org.jspecify.annotations.Nullable;
import org.mixgrid.api.UnavailableException;
import org.mixgrid.api.device.DeviceService;
import org.mixgrid.api.device.DeviceStatus;
import org.mixgrid.formats.json.StatusJson;
import org.mixgrid.formats.text.StatusText;
import org.mixgrid.shell.LateOptions;
import org.mixgrid.shell.MixgridCommand;
import org.mixgrid.shell.complete.NodeCompleter;

/** {@code roadm-xc}. */
@Service
@Command(
    scope = MixgridCommand.SCOPE,
    name = "roadm-xc",
    description = "Reads a ROADM's media channels and transceivers from the devices")
public final class RoadmXcCommand extends MixgridCommand {
  @Argument(name = "DEVICE", required = true, description = "A node's id")
  @Completion(NodeCompleter.class)
  String id;

  @Argument(
      index = 1,
      name = LateOptions.NAME,
      multiValued = true,
      description = LateOptions.DESCRIPTION)
  @Nullable List<String> late;

  @Reference(optional = true)
  DeviceService devices;

  @Override
  protected void run() {
    DeviceStatus device = devices.device(id);
    if (device.error() != null) {
      throw new UnavailableException(device.error());
    }
    print(() -> StatusJson.write(device), () -> StatusText.channels(device));
  }
}
