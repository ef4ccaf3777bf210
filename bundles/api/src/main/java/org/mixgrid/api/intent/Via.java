package org.mixgrid.api.intent;

import java.util.List;

/** The nodes and links that a lightpath must have, by their ids. Its backup need not. */
public record Via(List<String> nodes, List<String> links) {
  public static final Via ANYWHERE = new Via(List.of(), List.of());

  public Via {
    nodes = nodes.stream().distinct().toList();
    links = links.stream().distinct().toList();
  }

  public boolean isEmpty() {
    return nodes.isEmpty() && links.isEmpty();
  }
}
