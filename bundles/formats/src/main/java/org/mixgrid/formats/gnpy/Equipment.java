package org.mixgrid.formats.gnpy;

import static java.util.Objects.requireNonNullElse;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mixgrid.api.InvalidInputException;
import org.mixgrid.api.network.Catalogue;
import org.mixgrid.formats.Input;
import org.mixgrid.formats.Notices;
import org.mixgrid.formats.Text;
import org.mixgrid.formats.Words;
import org.mixgrid.formats.json.JsonValue;

/** A GNPy equipment library. An entry is judged only when something uses it. */
public final class Equipment {
  private static final String DEFAULT = "default";

  private final JsonValue root;
  private final Function<String, Input> beside;
  private final Notices notices;
  private final Map<String, Map<String, JsonValue>> sections = new HashMap<>();
  private final Map<String, Settings> files = new HashMap<>();

  /** With a way to get at the files that it names. */
  public Equipment(Input input, Function<String, Input> beside, Notices notices) {
    this.beside = beside;
    this.notices = notices;
    root = JsonValue.parse(Text.of(input).noting(notices));
    if (root.fields().stream().anyMatch(field -> field.name().startsWith("gnpy-eqpt-config:"))) {
      throw input.error(
          "this library is in GNPy's YANG form; convert it with the option --yang-to-legacy of GNPy's converter");
    }
    if (Stream.of("Edfa", "Fiber", "Transceiver", "Roadm")
        .allMatch(section -> root.find(section).isEmpty())) {
      throw input.error(
          "not a GNPy equipment library: it has no Edfa, Fiber, Roadm or Transceiver");
    }
  }

  /** A file relative to a folder, with the files beside it. */
  public static Equipment load(String name, Path folder, Notices notices) {
    Path file = folder.resolve(name);
    return new Equipment(
        Input.file(file, name), other -> Input.file(file.resolveSibling(other), other), notices);
  }

  /** Of one type of transceiver; by default the first. */
  public Catalogue catalogue(@Nullable String transceiver) {
    List<JsonValue> types = root.listOrEmpty("Transceiver");
    if (types.isEmpty()) {
      throw root.error("it has no Transceiver; give --catalogue");
    }
    String name = requireNonNullElse(transceiver, nameOf(types.get(0)));
    if (transceiver == null && types.size() > 1) {
      notices.notice(
          "%s: took the modes of its first transceiver, %s; --transceiver chooses among %s"
              .formatted(
                  root.place(), Words.quote(name), Notices.some(section("Transceiver").keySet())));
    }
    return Transceivers.catalogue(
        entry("Transceiver", name, cause -> new InvalidInputException("transceiver: " + cause)),
        warning -> notices.warning(root.place() + ": " + warning));
  }

  /** In the library's order. */
  Map<String, JsonValue> section(String name) {
    return sections.computeIfAbsent(
        name,
        unused -> {
          Map<String, JsonValue> byName = new LinkedHashMap<>();
          for (JsonValue entry : root.listOrEmpty(name)) {
            if (byName.put(nameOf(entry), entry) != null) {
              throw entry.error("two entries have the type_variety " + Words.quote(nameOf(entry)));
            }
            Settings.of(entry)
                .list("other_name")
                .forEach(other -> byName.putIfAbsent(other.text(), entry));
          }
          return byName;
        });
  }

  JsonValue entry(String section, String name, Function<String, InvalidInputException> error) {
    JsonValue entry = section(section).get(name);
    if (entry == null) {
      throw error.apply(
          "%s has no %s of type %s; it has %s"
              .formatted(
                  root.place(),
                  section,
                  Words.quote(name),
                  section(section).isEmpty()
                      ? "none"
                      : String.join(", ", section(section).keySet())));
    }
    return entry;
  }

  /** An element's {@code params} over its type's entry. */
  Settings of(String section, JsonValue element) {
    return Settings.of(element)
        .inside("params")
        .over(Settings.of(entry(section, nameOf(element), cause -> error(element, cause))));
  }

  /** The entry called default, or else the first. */
  Settings general(String section) {
    return new Settings(
        Stream.concat(
                Stream.ofNullable(section(section).get(DEFAULT)),
                section(section).values().stream())
            .limit(1)
            .toList());
  }

  Settings file(JsonValue name) {
    return files.computeIfAbsent(
        name.text(), text -> name.check(() -> Settings.of(JsonValue.parse(beside.apply(text)))));
  }

  <T> T check(Supplier<T> build) {
    return root.check(build);
  }

  static String nameOf(JsonValue entry) {
    return Settings.of(entry).text("type_variety", DEFAULT);
  }

  /** One that names an element of the topology. */
  static InvalidInputException error(JsonValue element, String cause) {
    return element.error(Words.quote(element.get("uid").text()) + ": " + cause);
  }
}
