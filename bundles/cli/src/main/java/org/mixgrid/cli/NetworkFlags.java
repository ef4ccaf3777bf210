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
  static final String NETWORK = "nsfnet, usnet or a file.";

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

  Network network(String nameOrFile, Notices notices) {
    return Networks.load(
        nameOrFile, Path.of(""), new NetworkOptions(flex, slots, unidirectional), notices);
  }

  Catalogue catalogue(Notices notices) {
    return catalogueFile == null
        ? Catalogue.BUILT_IN
        : CatalogueJson.read(JsonValue.parse(Text.of(Input.file(catalogueFile)).noting(notices)));
  }
}
