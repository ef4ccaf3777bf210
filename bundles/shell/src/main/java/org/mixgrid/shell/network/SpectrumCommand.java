package org.mixgrid.shell.network;

import java.util.List;
import org.apache.karaf.shell.api.action.Argument;
import org.apache.karaf.shell.api.action.Command;
import org.apache.karaf.shell.api.action.Completion;
import org.apache.karaf.shell.api.action.lifecycle.Reference;
import org.apache.karaf.shell.api.action.lifecycle.Service;
import org.jspecify.annotations.Nullable;
import org.mixgrid.api.network.LinkStatus;
import org.mixgrid.api.network.NetworkService;
import org.mixgrid.formats.json.StatusJson;
import org.mixgrid.formats.text.SpectrumDrawing;
import org.mixgrid.shell.LateOptions;
import org.mixgrid.shell.MixgridCommand;
import org.mixgrid.shell.complete.LinkCompleter;

/** {@code spectrum}. */
@Service
@Command(scope = MixgridCommand.SCOPE, name = "spectrum", description = "Draws a link's slots")
public final class SpectrumCommand extends MixgridCommand {
  @Argument(name = "LINK", required = true, description = "A link's id")
  @Completion(LinkCompleter.class)
  String id;

  @Argument(
      index = 1,
      name = LateOptions.NAME,
      multiValued = true,
      description = LateOptions.DESCRIPTION)
  @Nullable List<String> late;

  @Reference(optional = true)
  NetworkService network;

  @Override
  protected void run() {
    LinkStatus link = network.link(id);
    print(
        () -> StatusJson.write(link),
        () -> SpectrumDrawing.draw(link, network.network().lightpaths()));
  }
}
