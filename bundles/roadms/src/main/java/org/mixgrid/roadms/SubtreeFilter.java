package org.mixgrid.roadms;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.mixgrid.driver.netconf.wire.Netconf;
import org.mixgrid.driver.netconf.wire.Xml;
import org.w3c.dom.Element;

/** The subtree filtering of section 6 of RFC 6241. */
final class SubtreeFilter {
  private static final Map<String, String> KEY_OF_LIST =
      Map.of("channel", "index", "component", "name", "alarm", "id", "mode", "mode-id");

  private final Set<Element> whole = Collections.newSetFromMap(new IdentityHashMap<>());
  private final Set<Element> partly = Collections.newSetFromMap(new IdentityHashMap<>());

  private SubtreeFilter() {}

  /** Removes from {@code data} all that the filter does not select. */
  static void apply(Element filter, Element data) {
    SubtreeFilter marks = new SubtreeFilter();
    if (!Xml.children(filter).isEmpty()) {
      marks.select(filter, data);
    }
    marks.prune(data);
  }

  /** Given two nodes of one name. Returns whether anything is selected. */
  private boolean select(Element filter, Element data) {
    Map<Boolean, List<Element>> byContentMatch =
        Xml.children(filter).stream()
            .collect(
                Collectors.partitioningBy(
                    each -> Xml.children(each).isEmpty() && !each.getTextContent().isBlank()));
    List<Element> matched = new ArrayList<>();
    for (Element wanted : requireNonNull(byContentMatch.get(true))) {
      List<Element> equal =
          namesakes(wanted, data).stream()
              .filter(each -> each.getTextContent().equals(wanted.getTextContent().strip()))
              .toList();
      if (equal.isEmpty()) {
        return false;
      }
      matched.addAll(equal);
    }
    List<Element> others = requireNonNull(byContentMatch.get(false));
    if (others.isEmpty()) {
      whole.add(data);
      return true;
    }
    whole.addAll(matched);
    boolean any = !matched.isEmpty();
    Map<List<String>, List<Element>> entries = entriesByKey(data);
    for (Element wanted : others) {
      for (Element child :
          key(wanted)
              .map(
                  key ->
                      entries.getOrDefault(key, List.of()).stream()
                          .filter(each -> isNamesake(wanted, each))
                          .toList())
              .orElseGet(() -> namesakes(wanted, data))) {
        any |= select(wanted, child);
      }
    }
    if (any) {
      partly.add(data);
    }
    return any;
  }

  /** So that a filter which names many entries of a list does not compare each with each. */
  private static Map<List<String>, List<Element>> entriesByKey(Element parent) {
    Map<List<String>, List<Element>> entries = new HashMap<>();
    Xml.children(parent)
        .forEach(
            entry ->
                key(entry)
                    .ifPresent(
                        key ->
                            entries.computeIfAbsent(key, unused -> new ArrayList<>(1)).add(entry)));
    return entries;
  }

  private static Optional<List<String>> key(Element entry) {
    return Optional.ofNullable(KEY_OF_LIST.get(entry.getLocalName()))
        .map(leaf -> Xml.text(entry, leaf))
        .filter(value -> !value.isEmpty())
        .map(value -> List.of(entry.getLocalName(), value));
  }

  private static List<Element> namesakes(Element filter, Element parent) {
    return Xml.children(parent).stream().filter(each -> isNamesake(filter, each)).toList();
  }

  /** A filter without a namespace of its own matches any. */
  private static boolean isNamesake(Element filter, Element element) {
    String namespace = requireNonNullElse(filter.getNamespaceURI(), Netconf.NAMESPACE);
    return element.getLocalName().equals(filter.getLocalName())
        && (namespace.equals(Netconf.NAMESPACE) || namespace.equals(element.getNamespaceURI()));
  }

  private void prune(Element element) {
    for (Element child : Xml.children(element)) {
      if (whole.contains(child)
          || child.getLocalName().equals(KEY_OF_LIST.get(element.getLocalName()))) {
        continue;
      }
      if (partly.contains(child)) {
        prune(child);
      } else {
        element.removeChild(child);
      }
    }
  }
}
