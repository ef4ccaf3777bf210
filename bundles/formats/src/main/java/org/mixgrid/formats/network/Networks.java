package org.mixgrid.formats.network;

import java.nio.file.Path;
import java.util.List;
import org.mixgrid.api.network.Network;
import org.mixgrid.formats.Input;
import org.mixgrid.formats.Notices;
import org.mixgrid.formats.network.context.Caveats;
import org.mixgrid.formats.network.context.NetworkOptions;
import org.mixgrid.formats.network.draft.Assembler;
import org.mixgrid.formats.network.draft.Draft;
import org.mixgrid.formats.network.reader.Format;
import org.mixgrid.formats.network.reader.Source;

/** The one way in for a network, wherever one is taken. The format is recognised by content. */
public final class Networks {
  public static final List<String> BUILT_IN = List.of("nsfnet", "usnet");

  /**
   * A network, the name of its format, and the columns, attributes and sheets that were not read.
   */
  public record Understood(
      Network network, String format, Caveats caveats, List<String> passedOver) {}

  private Networks() {}

  public static Network builtIn(String name) {
    return load(name, Path.of(""), NetworkOptions.NONE, new Notices());
  }

  /** A built-in network, or a file relative to {@code folder}. */
  public static Network load(
      String nameOrFile, Path folder, NetworkOptions options, Notices notices) {
    return read(input(nameOrFile, folder), options, notices);
  }

  public static Network read(Input input, NetworkOptions options, Notices notices) {
    return understand(input, options, notices).network();
  }

  public static Understood understand(Input input, NetworkOptions options, Notices notices) {
    Draft draft = Format.read(new Source(input, options, notices, null));
    if (options.nodes() != null && !draft.takesNodeTable) {
      throw input.error("--nodes goes with a table of links, and this file lists its own nodes");
    }
    Network network = options.applyTo(new Assembler(draft, options).assemble());
    return new Understood(
        network,
        draft.format,
        new Caveats(input.name(), network, draft.origin, notices),
        draft.allPassedOver());
  }

  public static Input input(String nameOrFile, Path folder) {
    return Input.builtInOrFile(nameOrFile, folder, "network", BUILT_IN, Networks.class);
  }
}
