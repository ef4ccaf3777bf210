package org.mixgrid.formats.network;

import java.nio.file.Path;
import java.util.List;
import org.mixgrid.api.network.Network;
import org.mixgrid.formats.Input;
import org.mixgrid.formats.Notices;
import org.mixgrid.formats.Syntax;
import org.mixgrid.formats.Text;
import org.mixgrid.formats.json.JsonValue;
import org.mixgrid.formats.tree.Element;
import org.mixgrid.formats.tree.Gml;
import org.mixgrid.formats.tree.Xml;

/** The one way in for a network, wherever one is taken. The format is recognised by content. */
public final class Networks {
  public static final List<String> BUILT_IN = List.of("nsfnet", "usnet");

  /** A network, and the name of the format that it came in. */
  public record Understood(Network network, String format, Caveats caveats) {}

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
    Syntax syntax = Syntax.of(input);
    if (options.nodes() != null && syntax != Syntax.TABLE) {
      throw input.error("--nodes goes with a table of links, and this file lists its own nodes");
    }
    SndlibReader.Demands ignored = (place, source, target, value) -> {};
    Draft draft =
        switch (syntax) {
          case JSON ->
              fromJson(JsonValue.parse(Text.of(input).noting(notices)), input, options, notices);
          case XML -> fromXml(Xml.parse(Text.of(input), notices), input, notices, ignored);
          case GML -> GmlReader.read(Gml.parse(Text.of(input).noting(notices)), input, notices);
          case SNDLIB_TEXT ->
              SndlibReader.readText(Text.of(input).noting(notices), notices, ignored);
          case TABLE -> LinkTableReader.read(input, options.nodes(), notices);
        };
    Network network = options.applyTo(new Assembler(draft, options).assemble());
    return new Understood(
        network, draft.format, new Caveats(input.name(), network, draft.origin, notices));
  }

  public static Input input(String nameOrFile, Path folder) {
    return Input.builtInOrFile(nameOrFile, folder, "network", BUILT_IN, Networks.class);
  }

  private static Draft fromJson(
      JsonValue root, Input input, NetworkOptions options, Notices notices) {
    return GnpyReader.topologyIn(root)
        .map(topology -> GnpyReader.read(topology, input, options.equipment(), notices))
        .orElseGet(
            () ->
                NodeLinkReader.recognises(root)
                    ? NodeLinkReader.read(root, input, notices)
                    : NativeReader.read(root, input, notices));
  }

  private static Draft fromXml(
      Element root, Input input, Notices notices, SndlibReader.Demands demands) {
    if (root.name().equals("graphml")) {
      return GraphMlReader.read(root, input, notices);
    }
    if (!SndlibReader.recognises(root)) {
      throw root.error("this XML is neither GraphML nor SNDlib's");
    }
    return SndlibReader.readXml(root, input, notices, demands);
  }
}
