package org.mixgrid.shell.network;

import org.apache.karaf.shell.api.action.Command;
import org.apache.karaf.shell.api.action.lifecycle.Reference;
import org.apache.karaf.shell.api.action.lifecycle.Service;
import org.mixgrid.api.network.NetworkService;
import org.mixgrid.formats.json.Fields;
import org.mixgrid.formats.json.JsonOutput;
import org.mixgrid.formats.json.NetworkJson;
import org.mixgrid.shell.MixgridCommand;

/** {@code network}. */
@Service
@Command(
    scope = MixgridCommand.SCOPE,
    name = "network",
    description = "Prints the network in the native format")
public final class NetworkCommand extends MixgridCommand {

  @Reference(optional = true)
  NetworkService service;

  @Override
  protected void run() {
    Fields network = NetworkJson.write(service.network());
    print(() -> network, () -> JsonOutput.readable(network) + "\n");
  }
}
