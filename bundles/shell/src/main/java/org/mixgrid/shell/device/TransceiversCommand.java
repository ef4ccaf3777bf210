package org.mixgrid.shell.device;

import java.util.List;
import org.apache.karaf.shell.api.action.Command;
import org.apache.karaf.shell.api.action.lifecycle.Reference;
import org.apache.karaf.shell.api.action.lifecycle.Service;
import org.mixgrid.api.network.NetworkService;
import org.mixgrid.api.network.TransceiverStatus;
import org.mixgrid.formats.json.Fields;
import org.mixgrid.formats.json.StatusJson;
import org.mixgrid.formats.text.StatusText;
import org.mixgrid.shell.MixgridCommand;

/** {@code transceivers}. */
@Service
@Command(
    scope = MixgridCommand.SCOPE,
    name = "transceivers",
    description = "Lists the transceivers, and who has them")
public final class TransceiversCommand extends MixgridCommand {
  @Reference(optional = true)
  NetworkService network;

  @Override
  protected void run() {
    List<TransceiverStatus> all = network.transceivers();
    print(
        () -> new Fields().putEach("transceivers", all, StatusJson::write),
        () -> StatusText.transceivers(all));
  }
}
