package org.mixgrid.cli.flags;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.mixgrid.api.InvalidInputException;
import org.mixgrid.api.network.Catalogue;
import org.mixgrid.api.network.Network;
import org.mixgrid.formats.Input;
import org.mixgrid.formats.Notices;
import org.mixgrid.formats.gnpy.Equipment;
import org.mixgrid.formats.json.CatalogueJson;
import org.mixgrid.formats.network.Networks;
import org.mixgrid.formats.network.context.NetworkOptions;
import org.mixgrid.topology.Inventory;
import picocli.CommandLine.Option;

/** The options of every command that takes a network. */
public final class NetworkFlags {
  public static final String NETWORK =
      "nsfnet, usnet, or a file: native, NetworkX, Flex Net Sim, GNPy, SNDlib, Net2Plan, GraphML, GML, GeoJSON, an edge list, CSV or a workbook.";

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
      paramLabel = "NAME|FILE",
      description = "The modes: paper (default; reach in km), openroadm (reach by GSNR) or a file.")
  public @Nullable String catalogue;

  @Option(
      names = "--equipment",
      paramLabel = "FILE",
      description = "A GNPy equipment library: the plant of a GNPy topology, and the modes.")
  @Nullable String equipmentFile;

  @Option(
      names = "--transceiver",
      paramLabel = "TYPE",
      description = "Take the modes from this transceiver of the library (default: its first).")
  public @Nullable String transceiver;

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

  @Option(
      names = "--sheet",
      paramLabel = "NAME",
      description =
          "Read this sheet, where several could be meant. Links or demands on several are joined.")
  @Nullable List<String> sheets;

  @Option(
      names = "--column",
      paramLabel = "COLUMN=HEADING",
      description = "Read a column or attribute from this heading, as in km=Route.")
  @Nullable List<String> columns;

  public record Loaded(Networks.Understood understood, Catalogue catalogue) {
    public Network network() {
      return understood.network();
    }
  }

  public Loaded load(String nameOrFile, Notices notices) {
    Loaded loaded = read(nameOrFile, notices);
    try {
      Inventory.checkModes(loaded.network(), loaded.catalogue());
    } catch (InvalidInputException e) {
      throw e.at(nameOrFile);
    }
    return loaded;
  }

  /** For a command that gives out no transceivers, and so need not know their modes. */
  public Loaded read(String nameOrFile, Notices notices) {
    notices.picks().add(sheets, columns);
    if (transceiver != null && equipmentFile == null) {
      throw new InvalidInputException(
          "--transceiver names a type in the library that --equipment gives");
    }
    if (transceiver != null && catalogue != null) {
      notices.warning("--transceiver is not used, since --catalogue gives the modes");
    }
    Equipment equipment =
        equipmentFile == null ? null : Equipment.load(equipmentFile, Path.of(""), notices);
    NetworkOptions options =
        new NetworkOptions(
            flex,
            slots,
            unidirectional,
            defaultKm,
            routeFactor,
            nodeFile == null ? null : Input.file(nodeFile),
            equipment);
    Networks.Understood understood =
        Networks.understand(Networks.input(nameOrFile, Path.of("")), options, notices);
    Catalogue modes =
        catalogue != null
            ? CatalogueJson.load(catalogue, Path.of(""), notices)
            : equipment != null ? equipment.catalogue(transceiver) : Catalogue.BUILT_IN;
    understood.caveats().note(modes);
    return new Loaded(understood, modes);
  }
}
