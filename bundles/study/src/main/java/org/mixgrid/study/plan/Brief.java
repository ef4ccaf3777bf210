package org.mixgrid.study.plan;

import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.mixgrid.api.InvalidInputException;
import org.mixgrid.formats.Words;
import org.mixgrid.topology.Topology;

/**
 * What a plan must keep to. Nodes are known by their numbers.
 *
 * @param allowed the fixed nodes that may be upgraded, in the network's order
 * @param must those of them that every plan has
 */
public record Brief(int count, List<Integer> allowed, Set<Integer> must) {
  /** Checks the user's wishes against a network. */
  public static Brief of(Topology topology, int count, Set<String> must, Set<String> never) {
    for (String id : must) {
      if (never.contains(id) || topology.isFlex(topology.findNode(id))) {
        throw new InvalidInputException(
            "--must: node "
                + Words.quote(id)
                + (never.contains(id) ? " is in --never too" : " is flex already"));
      }
    }
    List<Integer> fixed =
        IntStream.range(0, topology.nodeCount())
            .filter(node -> !topology.isFlex(node))
            .boxed()
            .toList();
    List<Integer> allowed =
        fixed.stream().filter(node -> !never.contains(topology.node(node).id())).toList();
    if (count > allowed.size()) {
      throw new InvalidInputException(
          "--upgrade %s: the network has %s%s; %s"
              .formatted(
                  count,
                  Words.count(allowed.size(), "fixed node"),
                  allowed.size() < fixed.size() ? " outside --never" : "",
                  allowed.isEmpty()
                      ? "try --flex none"
                      : "try --upgrade " + allowed.size() + ", or start from --flex none"));
    }
    if (count < Math.max(1, must.size())) {
      throw new InvalidInputException(
          "--upgrade must be at least "
              + (must.isEmpty() ? "1" : must.size() + ", for the nodes in --must")
              + ", not "
              + count);
    }
    return new Brief(
        count, allowed, must.stream().map(topology::findNode).collect(Collectors.toSet()));
  }

  /** The nodes that may come next: only those that must, once there is no room for others. */
  List<Integer> choicesAfter(Collection<Integer> taken) {
    long owed = must.stream().filter(node -> !taken.contains(node)).count();
    return allowed.stream()
        .filter(
            node -> !taken.contains(node) && (taken.size() + owed < count || must.contains(node)))
        .toList();
  }
}
