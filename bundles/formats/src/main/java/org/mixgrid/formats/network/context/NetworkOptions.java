package org.mixgrid.formats.network.context;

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
import org.mixgrid.formats.Input;
import org.mixgrid.formats.gnpy.Equipment;

/**
 * What the user says about a network, beyond its file.
 *
 * @param flex exactly these nodes are flex: {@code all}, {@code none}, or ids and names
 * @param slots for links with none of their own
 * @param defaultKm for links with neither a length nor coordinates
 * @param routeFactor fibre km for each km of great-circle distance
 * @param nodes a table of nodes, to go with a table of links
 * @param equipment the library from which a GNPy topology gets its plant
 */
public record NetworkOptions(
    @Nullable List<String> flex,
    @Nullable Integer slots,
    boolean unidirectional,
    @Nullable Double defaultKm,
    double routeFactor,
    @Nullable Input nodes,
    @Nullable Equipment equipment) {
  public static final NetworkOptions NONE =
      new NetworkOptions(null, null, false, null, 1, null, null);

  public NetworkOptions {
    if (slots != null && (slots < 1 || slots > Link.MAX_SLOTS)) {
      throw new InvalidInputException(
          "--slots must be from 1 to " + Link.MAX_SLOTS + ", not " + slots);
    }
    if (defaultKm != null && !(defaultKm >= 0 && defaultKm <= Link.MAX_KM)) {
      throw new InvalidInputException(
          "--default-km must be from 0 to " + Link.MAX_KM + ", not " + defaultKm);
    }
    if (!(routeFactor > 0 && Double.isFinite(routeFactor))) {
      throw new InvalidInputException("--route-factor must be above 0, not " + routeFactor);
    }
  }

  public Network applyTo(Network network) {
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
