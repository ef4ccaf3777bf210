package org.mixgrid.shell.network;

import java.util.List;
import org.apache.karaf.shell.api.action.Command;
import org.apache.karaf.shell.api.action.lifecycle.Reference;
import org.apache.karaf.shell.api.action.lifecycle.Service;
import org.mixgrid.api.network.LinkStatus;
import org.mixgrid.api.network.NetworkService;
import org.mixgrid.formats.json.Fields;
import org.mixgrid.formats.json.StatusJson;
import org.mixgrid.formats.text.StatusText;
import org.mixgrid.shell.MixgridCommand;

/** {@code links}. */
@Service
@Command(
    scope = MixgridCommand.SCOPE,
    name = "links",
    description = "Lists the links, with their state and use")
public final class LinksCommand extends MixgridCommand {
  @Reference(optional = true)
  NetworkService network;

  @Override
  protected void run() {
    List<LinkStatus> all = network.links(null, ALL);
    print(() -> new Fields().putEach("links", all, StatusJson::write), () -> StatusText.links(all));
  }
}
