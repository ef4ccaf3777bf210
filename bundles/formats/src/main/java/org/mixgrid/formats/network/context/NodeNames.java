package org.mixgrid.formats.network.context;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.mixgrid.api.InvalidInputException;
import org.mixgrid.api.network.Network;
import org.mixgrid.api.network.Node;
import org.mixgrid.formats.Notices;
import org.mixgrid.formats.Numbers;
import org.mixgrid.formats.Words;

/**
 * Finds the node that a user means: by its id, else by an unambiguous name, else in any letter
 * case.
 */
public final class NodeNames {
  private final Network network;
  private final Map<String, Integer> byId = new HashMap<>();
  private final Map<String, List<Integer>> byName = new HashMap<>();
  private final Map<String, List<Integer>> byFolded = new HashMap<>();

  public NodeNames(Network network) {
    this.network = network;
    for (int number = 0; number < network.nodes().size(); number++) {
      Node node = network.nodes().get(number);
      byId.put(node.id(), number);
      add(byFolded, fold(node.id()), number);
      if (node.name() != null) {
        add(byName, node.name(), number);
        add(byFolded, fold(node.name()), number);
      }
    }
  }

  /** The node's place in the network's list. */
  public int number(String text) {
    Integer exact = byId.get(text);
    if (exact != null) {
      return exact;
    }
    List<Integer> matches =
        Optional.ofNullable(byName.get(text))
            .or(() -> Optional.ofNullable(byFolded.get(fold(text))))
            .orElseGet(() -> byFolded.get(Numbers.withoutZeroFraction(text)));
    if (matches == null) {
      String hint =
          Words.nearest(text, byId.keySet())
              .filter(id -> id.length() > 3)
              .map(id -> "; did you mean " + Words.quote(id) + "?")
              .orElse("");
      throw new InvalidInputException("there is no node " + Words.quote(text) + hint);
    }
    if (matches.size() > 1) {
      throw new InvalidInputException(
          Words.quote(text)
              + " names several nodes; use one of the ids "
              + Notices.some(matches.stream().map(this::id).toList()));
    }
    return matches.get(0);
  }

  /** Whether a text names a node, or several. */
  public boolean has(String text) {
    return byFolded.containsKey(fold(text));
  }

  /** The ids of the nodes that an option lists. */
  public Set<String> ids(String option, Collection<String> texts) {
    try {
      return texts.stream()
          .map(text -> id(number(text)))
          .collect(Collectors.toCollection(LinkedHashSet::new));
    } catch (InvalidInputException e) {
      throw e.at(option);
    }
  }

  private String id(int number) {
    return network.nodes().get(number).id();
  }

  private static void add(Map<String, List<Integer>> index, String key, int number) {
    List<Integer> numbers = index.computeIfAbsent(key, unused -> new ArrayList<>());
    if (numbers.isEmpty() || numbers.get(numbers.size() - 1) != number) {
      numbers.add(number);
    }
  }

  private static String fold(String text) {
    return Normalizer.normalize(text.strip(), Normalizer.Form.NFC).toLowerCase(Locale.ROOT);
  }
}
