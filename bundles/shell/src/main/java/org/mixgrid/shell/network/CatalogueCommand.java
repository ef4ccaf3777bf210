package org.mixgrid.shell.network;

import org.apache.karaf.shell.api.action.Command;
import org.apache.karaf.shell.api.action.lifecycle.Reference;
import org.apache.karaf.shell.api.action.lifecycle.Service;
import org.mixgrid.api.network.NetworkService;
import org.mixgrid.formats.json.CatalogueJson;
import org.mixgrid.formats.json.Fields;
import org.mixgrid.formats.json.JsonOutput;
import org.mixgrid.shell.MixgridCommand;

/** {@code catalogue}. */
@Service
@Command(
    scope = MixgridCommand.SCOPE,
    name = "catalogue",
    description = "Prints the modes of each rate")
public final class CatalogueCommand extends MixgridCommand {

  @Reference(optional = true)
  NetworkService service;

  @Override
  protected void run() {
    Fields catalogue = CatalogueJson.write(service.catalogue());
    print(() -> catalogue, () -> JsonOutput.readable(catalogue) + "\n");
  }
}
