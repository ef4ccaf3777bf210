package org.mixgrid.shell;

import java.util.List;
import org.apache.karaf.shell.api.action.Argument;
import org.apache.karaf.shell.api.action.Command;
import org.apache.karaf.shell.api.action.Completion;
import org.apache.karaf.shell.api.action.Option;
import org.apache.karaf.shell.api.action.lifecycle.Reference;
import org.apache.karaf.shell.api.action.lifecycle.Service;
import org.jspecify.annotations.Nullable;
import org.mixgrid.api.network.Network;
import org.mixgrid.api.network.NetworkService;
import org.mixgrid.formats.Notices;
import org.mixgrid.formats.Words;
import org.mixgrid.formats.json.NetworkJson;
import org.mixgrid.formats.network.NetworkOptions;
import org.mixgrid.formats.network.Networks;

/** {@code load-network}. */
@Service
@Command(
    scope = MixgridCommand.SCOPE,
    name = "load-network",
    description = "Replaces the network, if every installed lightpath survives that")
public final class LoadNetworkCommand extends MixgridCommand {
  @Argument(name = "NETWORK", required = true, description = "nsfnet, usnet or a file")
  @Completion(NetworkCompleter.class)
  String source;

  @Option(
      name = "--flex",
      multiValued = true,
      description = "Exactly these nodes are flex: a comma list, all or none")
  @Nullable List<String> flex;

  @Option(name = "--slots", description = "Slots of the links that have none of their own")
  @Nullable Integer slots;

  @Option(name = "--unidirectional", description = "Give each direction of a link its own spectrum")
  boolean unidirectional;

  @Argument(
      index = 1,
      name = LateOptions.NAME,
      multiValued = true,
      description = LateOptions.DESCRIPTION)
  @Nullable List<String> late;

  @Reference NetworkService service;

  @Override
  void run() {
    Notices notices = new Notices();
    Network network =
        Networks.load(
            source,
            folder(),
            new NetworkOptions(flex == null ? null : split(flex), slots, unidirectional),
            notices);
    print(notices);
    service.replace(network, user());
    print(
        () -> NetworkJson.write(network),
        () ->
            "loaded %s: %s, %s\n"
                .formatted(
                    Words.printable(network.name()),
                    Words.count(network.nodes().size(), "node"),
                    Words.count(network.links().size(), "link")));
  }

  @Override
  @Nullable List<String> lateOptions() {
    return late;
  }
}
