package org.mixgrid.roadms;

import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.mixgrid.driver.netconf.wire.Netconf;
import org.mixgrid.driver.netconf.wire.RpcError;
import org.mixgrid.driver.netconf.wire.Xml;
import org.w3c.dom.Element;

/**
 * The content of one datastore, or a part of it. An edit makes a new one, which shares what it has
 * not touched.
 */
final class Configuration {
  static final Configuration EMPTY = new Configuration(Schema.ROOT, null, new TreeMap<>());

  /** A child's place in the schema, and its key if it is in a list. */
  private record Place(int index, String key) implements Comparable<Place> {
    @Override
    public int compareTo(Place other) {
      return index != other.index ? index - other.index : key.compareTo(other.key);
    }
  }

  private final Schema schema;
  private final @Nullable String value;
  private final NavigableMap<Place, Configuration> children;

  private Configuration(
      Schema schema, @Nullable String value, NavigableMap<Place, Configuration> children) {
    this.schema = schema;
    this.value = value;
    this.children = children;
  }

  /** As section 7.2 of RFC 6241 has it. */
  Configuration edited(Element config, String defaultOperation) throws RpcError {
    return (defaultOperation.equals("replace") ? EMPTY : this).withEdits(config, defaultOperation);
  }

  private Configuration withEdits(Element element, String operation) throws RpcError {
    NavigableMap<Place, Configuration> edited = new TreeMap<>(children);
    for (Element child : Xml.children(element)) {
      int index = schema.indexOf(child);
      Schema kind = schema.children().get(index);
      Place place = new Place(index, kind.keyOf(child));
      Configuration result = edit(edited.get(place), kind, child, operation);
      edited.compute(place, (key, old) -> result);
    }
    return new Configuration(schema, value, edited);
  }

  /** Gives null for what is gone, or empty. */
  private static @Nullable Configuration edit(
      @Nullable Configuration old, Schema kind, Element element, String inherited) throws RpcError {
    String name = element.getLocalName();
    boolean own = element.hasAttributeNS(Netconf.NAMESPACE, "operation");
    String operation = own ? element.getAttributeNS(Netconf.NAMESPACE, "operation") : inherited;
    if (own && !Set.of("merge", "replace", "create", "delete", "remove").contains(operation)) {
      throw new RpcError(
          "protocol",
          "bad-attribute",
          "there is no operation \"" + operation + "\"",
          Map.of("bad-attribute", "operation", "bad-element", name));
    }
    if (operation.equals("create") && old != null) {
      throw new RpcError("application", "data-exists", describe(kind, element) + " exists already");
    }
    if (old == null
        && (operation.equals("delete") || (operation.equals("none") && kind.keys() > 0))) {
      throw new RpcError(
          "application", "data-missing", describe(kind, element) + " does not exist");
    }
    if (operation.equals("delete") || operation.equals("remove")) {
      return null;
    }
    if (kind.valid() != null) {
      String text = element.getTextContent().strip();
      if (!operation.equals("none") && !kind.valid().test(text)) {
        throw new RpcError(
            "application",
            "invalid-value",
            "\"" + text + "\" is no value for " + name,
            Map.of("bad-element", name));
      }
      return operation.equals("none") ? old : new Configuration(kind, text, EMPTY.children);
    }
    Configuration result =
        (old == null || operation.equals("replace")
                ? new Configuration(kind, null, EMPTY.children)
                : old)
            .withEdits(element, operation);
    return result.children.isEmpty() ? null : result;
  }

  private static String describe(Schema kind, Element element) {
    return kind.name()
        + (kind.keys() == 0 ? "" : " " + Xml.text(element, kind.children().get(0).name()));
  }

  /** With whatever it lacks of another. */
  Configuration over(Configuration base) {
    NavigableMap<Place, Configuration> merged = new TreeMap<>(base.children);
    children.forEach((place, child) -> merged.merge(place, child, (under, own) -> own.over(under)));
    return new Configuration(schema, value, merged);
  }

  /**
   * Adds those of its top containers that are wanted, and with {@code withState} a {@code state}
   * that repeats each {@code config}.
   */
  void addTo(Element data, Predicate<String> wanted, boolean withState) {
    children.values().stream()
        .filter(top -> wanted.test(top.schema.name()))
        .forEach(top -> top.add(data, top.schema.name(), withState));
  }

  private void add(Element parent, String name, boolean withState) {
    Element element =
        (Element)
            parent.appendChild(parent.getOwnerDocument().createElementNS(schema.namespace(), name));
    if (value != null) {
      element.setTextContent(value);
    }
    for (Configuration child : children.values()) {
      child.add(element, child.schema.name(), withState);
      if (withState && child.schema.name().equals("config")) {
        child.add(element, "state", false);
      }
    }
  }
}
