package org.mixgrid.shell.device;

import java.util.List;
import org.apache.karaf.shell.api.action.Command;
import org.apache.karaf.shell.api.action.lifecycle.Reference;
import org.apache.karaf.shell.api.action.lifecycle.Service;
import org.mixgrid.api.device.DeviceService;
import org.mixgrid.api.device.DeviceStatus;
import org.mixgrid.formats.json.Fields;
import org.mixgrid.formats.json.StatusJson;
import org.mixgrid.formats.text.StatusText;
import org.mixgrid.shell.MixgridCommand;

/** {@code devices}. */
@Service
@Command(scope = MixgridCommand.SCOPE, name = "devices", description = "Lists the ROADMs")
public final class DevicesCommand extends MixgridCommand {
  @Reference(optional = true)
  DeviceService devices;

  @Override
  protected void run() {
    List<DeviceStatus> all = devices.devices(null, ALL);
    print(
        () -> new Fields().putEach("devices", all, StatusJson::write),
        () -> StatusText.devices(all));
  }
}
