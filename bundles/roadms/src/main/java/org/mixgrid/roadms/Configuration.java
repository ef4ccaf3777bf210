package org.mixgrid.roadms;

import java.math.BigInteger;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.mixgrid.driver.netconf.wire.ChannelEntry;
import org.mixgrid.driver.netconf.wire.Netconf;
import org.mixgrid.driver.netconf.wire.RpcError;
import org.mixgrid.driver.netconf.wire.Xml;
import org.w3c.dom.Element;

/** The content of one datastore, as the value of each leaf by its path. An edit makes a new one. */
final class Configuration {
  static final Configuration EMPTY = new Configuration(new TreeMap<>());

  private static final String CHANNEL = ChannelEntry.LIST + "/channel";

  /** The leaves of a channel that this hardware has, in the model's order. */
  private static final Map<String, Predicate<String>> LEAVES = new LinkedHashMap<>();

  static {
    LEAVES.put("index", Configuration::isUint32);
    LEAVES.put("config/index", Configuration::isUint32);
    LEAVES.put("config/name", text -> true);
    LEAVES.put("config/lower-frequency", Configuration::isUint64);
    LEAVES.put("config/upper-frequency", Configuration::isUint64);
    LEAVES.put("config/admin-status", text -> text.matches("ENABLED|DISABLED|MAINT"));
    LEAVES.put("config/super-channel", text -> text.matches("true|false"));
    LEAVES.put("config/super-channel-parent", Configuration::isUint32);
    LEAVES.put("source/config/port-name", text -> true);
    LEAVES.put("dest/config/port-name", text -> true);
  }

  /** A path has the index of its channel after {@code channel}, and a slash at its end. */
  private final NavigableMap<String, String> leaves;

  private Configuration(NavigableMap<String, String> leaves) {
    this.leaves = leaves;
  }

  /** As section 7.2 of RFC 6241 has it. */
  Configuration edited(Element config, String defaultOperation) throws RpcError {
    Configuration copy =
        new Configuration(
            defaultOperation.equals("replace") ? new TreeMap<>() : new TreeMap<>(leaves));
    for (Element child : Xml.children(config)) {
      copy.edit(child, "", "", defaultOperation);
    }
    return copy;
  }

  private void edit(Element element, String parentSchema, String parentPath, String inherited)
      throws RpcError {
    String name = element.getLocalName();
    String schema = parentSchema + name;
    requireKnown(element, schema);
    String path = parentPath + name + (schema.equals(CHANNEL) ? "/" + key(element) : "") + "/";
    boolean own = element.hasAttributeNS(Netconf.NAMESPACE, "operation");
    String operation = own ? element.getAttributeNS(Netconf.NAMESPACE, "operation") : inherited;
    Map<String, String> subtree = leaves.subMap(path, path + Character.MAX_VALUE);
    if (own && !operation.matches("merge|replace|create|delete|remove")) {
      throw new RpcError(
          "protocol",
          "bad-attribute",
          "there is no operation \"" + operation + "\"",
          Map.of("bad-attribute", "operation", "bad-element", name));
    }
    if (operation.equals("create") && !subtree.isEmpty()) {
      throw new RpcError("application", "data-exists", path + " exists already");
    }
    if (subtree.isEmpty()
        && (operation.equals("delete") || (operation.equals("none") && schema.equals(CHANNEL)))) {
      throw new RpcError("application", "data-missing", path + " does not exist");
    }
    if (operation.matches("delete|remove|replace")) {
      subtree.clear();
    }
    if (operation.matches("delete|remove")) {
      return;
    }
    Predicate<String> valid = LEAVES.get(schema.replace(CHANNEL + "/", ""));
    if (valid != null && !operation.equals("none")) {
      String value = element.getTextContent().strip();
      if (!valid.test(value)) {
        throw new RpcError(
            "application",
            "invalid-value",
            "\"" + value + "\" is no value for " + name,
            Map.of("bad-element", name));
      }
      leaves.put(path, value);
    }
    for (Element child : Xml.children(element)) {
      edit(child, schema + "/", path, operation);
    }
  }

  private static void requireKnown(Element element, String schema) throws RpcError {
    String name = element.getLocalName();
    if (!ChannelEntry.NAMESPACE.equals(element.getNamespaceURI())) {
      throw new RpcError(
          "application",
          "unknown-namespace",
          "only " + ChannelEntry.NAMESPACE + " can be configured",
          Map.of("bad-element", name, "bad-namespace", String.valueOf(element.getNamespaceURI())));
    }
    if (LEAVES.keySet().stream()
        .noneMatch(leaf -> (CHANNEL + "/" + leaf + "/").startsWith(schema + "/"))) {
      throw new RpcError(
          "application",
          "unknown-element",
          "this device has no " + schema,
          Map.of("bad-element", name));
    }
  }

  /** Padded, so that channels sort by number. */
  private static String key(Element channel) throws RpcError {
    String index = Xml.text(channel, "index");
    if (!isUint32(index)) {
      throw new RpcError(
          "application",
          index.isEmpty() ? "missing-element" : "invalid-value",
          "a channel needs a whole number as its index",
          Map.of("bad-element", "index"));
    }
    return String.format(Locale.ROOT, "%010d", Long.parseLong(index));
  }

  /** Adds the channels, and with {@code withState} what each reports of itself. */
  void addTo(Element data, boolean withState) {
    List<String> channels =
        leaves.keySet().stream()
            .map(path -> path.substring(0, path.indexOf('/', CHANNEL.length() + 1) + 1))
            .distinct()
            .toList();
    if (channels.isEmpty()) {
      return;
    }
    Element list = Xml.add(data, ChannelEntry.NAMESPACE, ChannelEntry.LIST);
    for (String prefix : channels) {
      Element channel = Xml.add(list, "channel");
      for (String leaf : LEAVES.keySet()) {
        String value = leaves.get(prefix + leaf + "/");
        if (value != null) {
          reach(channel, leaf).setTextContent(value);
          if (withState) {
            reach(channel, leaf.replace("config/", "state/")).setTextContent(value);
          }
        }
      }
      if (withState) {
        reach(channel, "state/oper-status")
            .setTextContent(
                Xml.text(channel, "config/admin-status").matches("DISABLED|MAINT") ? "DOWN" : "UP");
      }
    }
  }

  private static Element reach(Element from, String path) {
    Element element = from;
    for (String name : path.split("/", -1)) {
      Element parent = element;
      element = Xml.first(parent, name).orElseGet(() -> Xml.add(parent, name));
    }
    return element;
  }

  private static boolean isUint32(String text) {
    return text.matches("\\d{1,10}") && Long.parseLong(text) >> Integer.SIZE == 0;
  }

  private static boolean isUint64(String text) {
    return text.matches("\\d{1,20}") && new BigInteger(text).bitLength() <= Long.SIZE;
  }
}
