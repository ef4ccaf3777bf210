package org.mixgrid.roadms;

import static java.util.Objects.requireNonNull;

import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.mixgrid.driver.netconf.wire.ChannelEntry;
import org.mixgrid.driver.netconf.wire.OpenConfig;
import org.mixgrid.driver.netconf.wire.RpcError;
import org.mixgrid.driver.netconf.wire.Xml;
import org.w3c.dom.Element;

/**
 * A node of what can be configured on this hardware.
 *
 * @param keys of a list: its first so many children
 * @param valid of a leaf: its values
 */
record Schema(
    String namespace,
    String name,
    int keys,
    @Nullable Predicate<String> valid,
    List<Schema> children) {
  private static final Predicate<String> TEXT = text -> true;
  private static final Predicate<String> UINT16 = unsigned(Short.SIZE);
  private static final Predicate<String> UINT32 = unsigned(Integer.SIZE);
  private static final Predicate<String> UINT64 = unsigned(Long.SIZE);
  private static final Predicate<String> DECIBELS =
      Pattern.compile("[+-]?\\d{1,16}(\\.\\d{1,2})?").asMatchPredicate();
  private static final Predicate<String> ADMIN =
      Pattern.compile("ENABLED|DISABLED|MAINT").asMatchPredicate();

  static final Schema ROOT =
      in(
          "",
          in(
                  "components",
                  list(
                      "component",
                      1,
                      leaf("name", TEXT),
                      in("config", leaf("name", TEXT)),
                      in(
                              "optical-channel",
                              in(
                                  "config",
                                  leaf("frequency", UINT64),
                                  leaf("target-output-power", DECIBELS),
                                  leaf("operational-mode", UINT16)))
                          .of(OpenConfig.TERMINAL)))
              .of(OpenConfig.PLATFORM),
          in(
                  "terminal-device",
                  in(
                      "logical-channels",
                      list(
                          "channel",
                          1,
                          leaf("index", UINT32),
                          in("config", leaf("index", UINT32), leaf("admin-state", ADMIN)))))
              .of(OpenConfig.TERMINAL),
          in("wavelength-router", in("media-channels", mediaChannel())).of(ChannelEntry.NAMESPACE));

  private static Schema mediaChannel() {
    Schema lower = leaf("lower-frequency", UINT64);
    Schema upper = leaf("upper-frequency", UINT64);
    Schema port = in("config", leaf("port-name", TEXT));
    return list(
        "channel",
        1,
        leaf("index", UINT32),
        in(
            "config",
            leaf("index", UINT32),
            leaf("name", TEXT),
            lower,
            upper,
            leaf("admin-status", ADMIN),
            leaf("super-channel", text -> text.matches("true|false")),
            leaf("super-channel-parent", UINT32)),
        in("source", port),
        in("dest", port),
        in(
            "spectrum-power-profile",
            list(
                "distribution",
                2,
                lower,
                upper,
                in("config", lower, upper, leaf("target-power", DECIBELS)))));
  }

  private static Predicate<String> unsigned(int bits) {
    return text ->
        !text.isEmpty()
            && text.length() <= 20
            && text.chars().allMatch(digit -> digit >= '0' && digit <= '9')
            && new BigInteger(text).bitLength() <= bits;
  }

  private static Schema leaf(String name, Predicate<String> valid) {
    return new Schema("", name, 0, valid, List.of());
  }

  private static Schema in(String name, Schema... children) {
    return list(name, 0, children);
  }

  private static Schema list(String name, int keys, Schema... children) {
    return new Schema("", name, keys, null, List.of(children));
  }

  /** In a namespace, with all below it that has none yet. */
  private Schema of(String module) {
    return namespace.isEmpty()
        ? new Schema(
            module, name, keys, valid, children.stream().map(child -> child.of(module)).toList())
        : this;
  }

  /** The place among its children of the one that an element is. */
  int indexOf(Element element) throws RpcError {
    String child = element.getLocalName();
    for (int index = 0; index < children.size(); index++) {
      if (children.get(index).name.equals(child)
          && children.get(index).namespace.equals(element.getNamespaceURI())) {
        return index;
      }
    }
    if (ROOT.children.stream().noneMatch(top -> top.namespace.equals(element.getNamespaceURI()))) {
      throw new RpcError(
          "application",
          "unknown-namespace",
          "nothing of " + element.getNamespaceURI() + " can be configured",
          Map.of("bad-element", child, "bad-namespace", String.valueOf(element.getNamespaceURI())));
    }
    throw new RpcError(
        "application",
        "unknown-element",
        "this device has no " + child + (name.isEmpty() ? "" : " in " + name),
        Map.of("bad-element", child));
  }

  /** What tells an entry of a list from the others. Numbers are padded, so that they sort. */
  String keyOf(Element entry) throws RpcError {
    StringBuilder key = new StringBuilder();
    for (Schema leaf : children.subList(0, keys)) {
      String value = Xml.text(entry, leaf.name);
      if (value.isEmpty() || !requireNonNull(leaf.valid).test(value)) {
        throw new RpcError(
            "application",
            value.isEmpty() ? "missing-element" : "invalid-value",
            "a " + name + " needs a proper " + leaf.name,
            Map.of("bad-element", leaf.name));
      }
      key.append(TEXT.equals(leaf.valid) ? value : "0".repeat(20 - value.length()) + value);
    }
    return key.toString();
  }
}
