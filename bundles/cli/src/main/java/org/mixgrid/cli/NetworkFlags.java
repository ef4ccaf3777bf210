package org.mixgrid.cli;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.mixgrid.api.network.Catalogue;
import org.mixgrid.api.network.Network;
import org.mixgrid.formats.Input;
import org.mixgrid.formats.Notices;
import org.mixgrid.formats.Text;
import org.mixgrid.formats.json.CatalogueJson;
import org.mixgrid.formats.json.JsonValue;
import org.mixgrid.formats.network.NetworkOptions;
import org.mixgrid.formats.network.Networks;
import picocli.CommandLine.Option;

/** The options of every command that takes a network. */
final class NetworkFlags {
  static final String NETWORK =
      "nsfnet, usnet, or a file: native, NetworkX, Flex Net Sim, GNPy, SNDlib, GraphML, GML, CSV, TSV or xlsx.";

  @Option(
      names = "--flex",
      split = ",",
      paramLabel = "ID",
      description = "Exactly these nodes are flex: ids or names, all, or none.")
  @Nullable List<String> flex;

  @Option(
      names = "--slots",
      paramLabel = "N",
      description = "Slots of the links that have none of their own (default: 400).")
  @Nullable Integer slots;

  @Option(
      names = "--unidirectional",
      description = "Give each direction of a link its own spectrum.")
  boolean unidirectional;

  @Option(
      names = "--catalogue",
      paramLabel = "FILE",
      description = "Transceivers, in place of the built-in ones.")
  @Nullable Path catalogueFile;

  @Option(
      names = "--default-km",
      paramLabel = "KM",
      description = "The length of links that have neither one nor coordinates.")
  @Nullable Double defaultKm;

  @Option(
      names = "--route-factor",
      paramLabel = "F",
      description = "Fibre km for each great-circle km, where a length is missing (default: 1).")
  Double routeFactor = 1.0;

  @Option(
      names = "--nodes",
      paramLabel = "FILE",
      description = "A table of nodes (id, grid, lon, lat), to go with a table of links.")
  @Nullable Path nodeFile;

  Network network(String nameOrFile, Notices notices) {
    return understand(nameOrFile, notices).network();
  }

  Networks.Understood understand(String nameOrFile, Notices notices) {
    NetworkOptions options =
        new NetworkOptions(
            flex,
            slots,
            unidirectional,
            defaultKm,
            routeFactor,
            nodeFile == null ? null : Input.file(nodeFile));
    return Networks.understand(Networks.input(nameOrFile, Path.of("")), options, notices);
  }

  Catalogue catalogue(Notices notices) {
    return catalogueFile == null
        ? Catalogue.BUILT_IN
        : CatalogueJson.read(JsonValue.parse(Text.of(Input.file(catalogueFile)).noting(notices)));
  }
}
