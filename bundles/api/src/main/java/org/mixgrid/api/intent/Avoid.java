package org.mixgrid.api.intent;

import java.util.Collections;
import java.util.Set;
import java.util.TreeSet;

/** The ids of nodes and links that a lightpath must not use. */
public record Avoid(Set<String> nodes, Set<String> links) {
  public static final Avoid NOTHING = new Avoid(Set.of(), Set.of());

  public Avoid {
    nodes = Collections.unmodifiableSet(new TreeSet<>(nodes));
    links = Collections.unmodifiableSet(new TreeSet<>(links));
  }

  public boolean isEmpty() {
    return nodes.isEmpty() && links.isEmpty();
  }
}
