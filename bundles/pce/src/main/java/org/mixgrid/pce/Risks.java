package org.mixgrid.pce;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.mixgrid.api.intent.Avoid;
import org.mixgrid.api.intent.Lightpath;
import org.mixgrid.api.intent.Protection;
import org.mixgrid.api.network.LinkWindow;
import org.mixgrid.topology.Topology;

/** What a backup must keep off, so that no single failure takes it together with its lightpath. */
public final class Risks {
  private Risks() {}

  /** A lightpath's links and their risk groups; under node protection, its inner nodes too. */
  public static Avoid of(Lightpath lightpath, Protection protection, Topology topology) {
    List<String> nodes = lightpath.nodes();
    Set<String> links =
        lightpath.links().stream().map(LinkWindow::link).collect(Collectors.toSet());
    return new Avoid(
        protection == Protection.NODE ? Set.copyOf(nodes.subList(1, nodes.size() - 1)) : Set.of(),
        links,
        links.stream()
            .flatMap(link -> topology.link(topology.findLink(link)).srlgs().stream())
            .collect(Collectors.toSet()));
  }

  /** One risk that two lightpaths share, in words. */
  public static Optional<String> shared(
      Lightpath one, Lightpath other, Protection protection, Topology topology) {
    return met(one, of(other, protection, topology), topology);
  }

  /** One of the things to avoid that a lightpath uses, in words. */
  public static Optional<String> met(Lightpath lightpath, Avoid avoid, Topology topology) {
    Avoid used = of(lightpath, Protection.NODE, topology);
    return common("link", used.links(), avoid.links())
        .or(() -> common("node", used.nodes(), avoid.nodes()))
        .or(() -> common("risk group", used.srlgs(), avoid.srlgs()));
  }

  private static Optional<String> common(String kind, Set<String> some, Set<String> others) {
    return some.stream().filter(others::contains).findFirst().map(id -> kind + " \"" + id + "\"");
  }
}
