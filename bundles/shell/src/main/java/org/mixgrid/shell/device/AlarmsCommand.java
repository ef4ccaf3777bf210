package org.mixgrid.shell.device;

import java.util.List;
import org.apache.karaf.shell.api.action.Command;
import org.apache.karaf.shell.api.action.lifecycle.Reference;
import org.apache.karaf.shell.api.action.lifecycle.Service;
import org.mixgrid.api.network.Alarm;
import org.mixgrid.api.network.NetworkService;
import org.mixgrid.formats.json.Fields;
import org.mixgrid.formats.json.StatusJson;
import org.mixgrid.formats.text.StatusText;
import org.mixgrid.shell.MixgridCommand;

/** {@code alarms}. */
@Service
@Command(
    scope = MixgridCommand.SCOPE,
    name = "alarms",
    description = "Lists the alarms, with their causes")
public final class AlarmsCommand extends MixgridCommand {
  @Reference(optional = true)
  NetworkService network;

  @Override
  protected void run() {
    List<Alarm> all = network.alarms();
    print(
        () -> new Fields().putEach("alarms", all, StatusJson::write), () -> StatusText.alarms(all));
  }
}
