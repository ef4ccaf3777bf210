package org.mixgrid.shell.network;

import java.util.List;
import org.apache.karaf.shell.api.action.Argument;
import org.apache.karaf.shell.api.action.Command;
import org.apache.karaf.shell.api.action.Completion;
import org.apache.karaf.shell.api.action.Option;
import org.apache.karaf.shell.api.action.lifecycle.Reference;
import org.apache.karaf.shell.api.action.lifecycle.Service;
import org.apache.karaf.shell.support.completers.FileCompleter;
import org.jspecify.annotations.Nullable;
import org.mixgrid.api.intent.AuditService;
import org.mixgrid.api.network.Network;
import org.mixgrid.api.network.NetworkService;
import org.mixgrid.formats.Input;
import org.mixgrid.formats.Notices;
import org.mixgrid.formats.Words;
import org.mixgrid.formats.gnpy.Equipment;
import org.mixgrid.formats.json.CatalogueJson;
import org.mixgrid.formats.json.NetworkJson;
import org.mixgrid.formats.network.NetworkLoad;
import org.mixgrid.formats.network.Networks;
import org.mixgrid.formats.network.context.NetworkOptions;
import org.mixgrid.shell.LateOptions;
import org.mixgrid.shell.MixgridCommand;
import org.mixgrid.shell.complete.NetworkCompleter;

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

  @Option(
      name = "--default-km",
      description = "The length of links that have neither one nor coordinates")
  @Nullable Double defaultKm;

  @Option(
      name = "--route-factor",
      description = "Fibre km for each great-circle km, where a length is missing")
  double routeFactor = 1;

  @Option(name = "--nodes", description = "A table of nodes, to go with a table of links")
  @Completion(FileCompleter.class)
  @Nullable String nodeFile;

  @Option(
      name = "--equipment",
      description = "A GNPy equipment library, for the plant of a GNPy topology")
  @Completion(FileCompleter.class)
  @Nullable String equipmentFile;

  @Option(
      name = "--transceiver",
      description = "Also replace the catalogue, with the modes of this transceiver of the library")
  @Nullable String transceiver;

  @Option(
      name = "--catalogue",
      description = "Also replace the catalogue: paper, openroadm or a file")
  @Completion(FileCompleter.class)
  @Nullable String catalogue;

  @Option(
      name = "--sheet",
      multiValued = true,
      description = "Read this sheet, where several could be meant")
  @Nullable List<String> sheets;

  @Option(
      name = "--column",
      multiValued = true,
      description = "Read a column or attribute from a heading, as in km=Route")
  @Nullable List<String> columns;

  @Argument(
      index = 1,
      name = LateOptions.NAME,
      multiValued = true,
      description = LateOptions.DESCRIPTION)
  @Nullable List<String> late;

  @Reference(optional = true)
  NetworkService service;

  @Reference(optional = true)
  AuditService auditor;

  @Override
  protected void run() {
    Notices notices = new Notices();
    notices.picks().add(sheets, columns);
    NetworkLoad load =
        NetworkLoad.read(
            Networks.input(source, folder()),
            new NetworkOptions(
                flex == null ? null : split(flex),
                slots,
                unidirectional,
                defaultKm,
                routeFactor,
                nodeFile == null ? null : Input.file(folder().resolve(nodeFile), nodeFile),
                equipmentFile == null ? null : Equipment.load(equipmentFile, folder(), notices)),
            catalogue == null ? null : CatalogueJson.load(catalogue, folder(), notices),
            transceiver,
            notices);
    load.applyIf(null, service, auditor, user());
    print(notices);
    Network network = load.network();
    print(
        () -> NetworkJson.write(network),
        () ->
            "loaded %s: %s, %s\n"
                .formatted(
                    Words.printable(network.name()),
                    Words.count(network.nodes().size(), "node"),
                    Words.count(network.links().size(), "link")));
  }
}
