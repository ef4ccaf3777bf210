package org.mixgrid.formats.network;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.mixgrid.api.InvalidInputException;
import org.mixgrid.api.network.Directionality;
import org.mixgrid.api.network.Link;
import org.mixgrid.api.network.Network;
import org.mixgrid.api.network.Node;

/**
 * What the user says about a network, beyond its file.
 *
 * @param flex exactly these nodes are flex: {@code all}, {@code none}, or ids and names
 * @param slots for links with none of their own
 */
public record NetworkOptions(
    @Nullable List<String> flex, @Nullable Integer slots, boolean unidirectional) {
  public static final NetworkOptions NONE = new NetworkOptions(null, null, false);

  public NetworkOptions {
    if (slots != null && (slots < 1 || slots > Link.MAX_SLOTS)) {
      throw new InvalidInputException(
          "--slots must be from 1 to " + Link.MAX_SLOTS + ", not " + slots);
    }
  }

  Network applyTo(Network network) {
    Network directed =
        unidirectional ? network.withLightpaths(Directionality.UNIDIRECTIONAL) : network;
    if (flex == null) {
      return directed;
    }
    String word = flex.size() == 1 ? flex.get(0).strip().toLowerCase(Locale.ROOT) : "";
    return directed.withFlexNodes(
        switch (word) {
          case "all" -> network.nodes().stream().map(Node::id).collect(Collectors.toSet());
          case "none" -> Set.of();
          default -> new NodeNames(network).ids("--flex", flex);
        });
  }
}
