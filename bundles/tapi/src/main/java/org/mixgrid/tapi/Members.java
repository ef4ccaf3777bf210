package org.mixgrid.tapi;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import javax.servlet.http.HttpServletResponse;
import org.mixgrid.formats.Words;
import org.mixgrid.formats.json.Fields;
import org.mixgrid.formats.json.JsonValue;
import org.mixgrid.tapi.restconf.RestconfException;

/**
 * The members of one object of a request. Whatever is not taken from it is refused, so no
 * constraint is dropped in silence.
 */
final class Members {
  private final JsonValue object;
  private final Map<String, JsonValue> left = new LinkedHashMap<>();

  /** Names of the module that the object is in may come with it, or without. */
  Members(JsonValue object, String module) {
    this.object = object;
    add(object, module);
  }

  /** Takes in another object's members, as if they were its own. */
  void add(JsonValue other, String module) {
    for (JsonValue member : other.fields()) {
      String name =
          member.name().startsWith(module)
              ? member.name().substring(module.length())
              : member.name();
      if (!member.isNull()
          && !(member.isList() && member.list().isEmpty())
          && left.put(name, member) != null) {
        throw member.error("it is given twice");
      }
    }
  }

  Optional<JsonValue> take(String name) {
    return Optional.ofNullable(left.remove(name));
  }

  JsonValue require(String name) {
    return take(name).orElseThrow(() -> object.error("\"" + name + "\" is missing"));
  }

  /** One of some words. */
  Optional<String> word(String name, String... allowed) {
    return take(name)
        .map(
            value ->
                Stream.of(allowed)
                    .filter(word -> word.equals(value.text()) || word.endsWith(":" + value.text()))
                    .findFirst()
                    .orElseThrow(
                        () ->
                            value.error(
                                Words.quote(value.text())
                                    + " is not supported; give "
                                    + String.join(" or ", allowed))));
  }

  void drop(String... names) {
    Stream.of(names).forEach(left::remove);
  }

  /** With the other members that TAPI has here, between spaces. */
  void refuseTheRest(String unsupported) {
    left.forEach(
        (name, member) -> {
          if (List.of(unsupported.strip().split("\\s+", -1)).contains(name)) {
            throw member.error("this member of TAPI is not supported");
          }
          throw new RestconfException(
              HttpServletResponse.SC_BAD_REQUEST,
              "unknown-element",
              member.place() + ": TAPI 2.1.3 has no such member");
        });
  }

  /** The entries of a list {@code name}, in standard form. */
  List<Fields> names(String module) {
    Set<String> seen = new HashSet<>();
    return take("name").stream()
        .flatMap(list -> list.list().stream())
        .map(
            entry -> {
              Members members = new Members(entry, module);
              String key = text(members.require("value-name"));
              Fields name =
                  Fields.of("value-name", key)
                      .put("value", members.take("value").map(Members::text).orElse(null));
              members.refuseTheRest("");
              if (!seen.add(key)) {
                throw entry.error("two names have the value-name " + Words.quote(key));
              }
              return name;
            })
        .toList();
  }

  /** What a YANG string can hold, since it is to be read back as one. */
  static String text(JsonValue value) {
    if (value
        .text()
        .codePoints()
        .anyMatch(
            c ->
                (c < ' ' && "\t\n\r".indexOf(c) < 0)
                    || Character.getType(c) == Character.SURROGATE
                    || (c & 0xFFFE) == 0xFFFE
                    || (c >= 0xFDD0 && c <= 0xFDEF))) {
      throw value.error("it holds a character that YANG forbids");
    }
    return value.text();
  }
}
