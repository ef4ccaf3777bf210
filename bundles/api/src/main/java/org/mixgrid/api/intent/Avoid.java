package org.mixgrid.api.intent;

import java.util.Collections;
import java.util.Set;
import java.util.TreeSet;

/** The nodes, links and shared-risk groups that a lightpath must not use, by their ids. */
public record Avoid(Set<String> nodes, Set<String> links, Set<String> srlgs) {
  public static final Avoid NOTHING = new Avoid(Set.of(), Set.of());

  public Avoid {
    nodes = Collections.unmodifiableSet(new TreeSet<>(nodes));
    links = Collections.unmodifiableSet(new TreeSet<>(links));
    srlgs = Collections.unmodifiableSet(new TreeSet<>(srlgs));
  }

  public Avoid(Set<String> nodes, Set<String> links) {
    this(nodes, links, Set.of());
  }

  public boolean isEmpty() {
    return nodes.isEmpty() && links.isEmpty() && srlgs.isEmpty();
  }
}
