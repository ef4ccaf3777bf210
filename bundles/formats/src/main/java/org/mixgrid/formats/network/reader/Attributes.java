package org.mixgrid.formats.network.reader;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.mixgrid.api.InvalidInputException;
import org.mixgrid.formats.Numbers;
import org.mixgrid.formats.json.JsonValue;

/** The attributes of a graph's node or edge, whether they come from JSON, GML or GraphML. */
final class Attributes {
  private static final Pattern WITH_UNIT =
      Pattern.compile("([-+.\\d]{1,40})\\h*(km|m|mi)", Pattern.CASE_INSENSITIVE);
  private static final Set<String> NO_VALUE = Set.of("", "nan", "none", "null");

  private final String place;
  private final Map<String, String> values = new LinkedHashMap<>();

  Attributes(String place) {
    this(place, null);
  }

  Attributes(String place, @Nullable Attributes defaults) {
    this.place = place;
    if (defaults != null) {
      values.putAll(defaults.values);
    }
  }

  /** The fields of an object that are text or numbers, and its list of risk groups. */
  static Attributes of(JsonValue object) {
    Attributes attributes = new Attributes(object.place());
    object.fields().stream()
        .filter(JsonValue::isTextOrNumber)
        .forEach(field -> attributes.put(field.name(), field.text()));
    object
        .find("srlgs")
        .filter(JsonValue::isList)
        .ifPresent(
            groups ->
                attributes.put(
                    "srlgs",
                    groups.list().stream().map(JsonValue::text).collect(Collectors.joining(";"))));
    return attributes;
  }

  Attributes put(String name, String value) {
    if (!value.isBlank()) {
      values.put(name, value.strip());
    }
    return this;
  }

  /** In any letter case. */
  Optional<String> text(String name) {
    return values.entrySet().stream()
        .filter(entry -> entry.getKey().equalsIgnoreCase(name))
        .map(Map.Entry::getValue)
        .findFirst();
  }

  /** Those that have a value. */
  List<String> names() {
    return values.entrySet().stream()
        .filter(entry -> !NO_VALUE.contains(entry.getValue().toLowerCase(Locale.ROOT)))
        .map(Map.Entry::getKey)
        .toList();
  }

  <T> Optional<T> read(@Nullable String name, Function<String, @Nullable T> convert) {
    try {
      return Optional.ofNullable(name).map(values::get).map(convert);
    } catch (InvalidInputException e) {
      throw e.at(place + ": " + name);
    }
  }

  String place() {
    return place;
  }

  static double number(String value) {
    return Numbers.parse(value).doubleValue();
  }

  /** In a drawing, the only place for a length is a label such as "450 km". */
  Optional<Double> kmOfLabel() {
    return text("label")
        .filter(label -> label.endsWith("km") && WITH_UNIT.matcher(label).matches())
        .map(
            label -> {
              try {
                return km(label, BigDecimal.ONE);
              } catch (InvalidInputException e) {
                throw e.at(place + ": label");
              }
            });
  }

  static double km(String value, BigDecimal unitIfNone) {
    Matcher withUnit = WITH_UNIT.matcher(value);
    return withUnit.matches()
        ? Numbers.parse(withUnit.group(1))
            .multiply(
                requireNonNull(
                    Vocabulary.LENGTH_UNITS.get(withUnit.group(2).toLowerCase(Locale.ROOT))))
            .doubleValue()
        : Numbers.parse(value).multiply(unitIfNone).doubleValue();
  }
}
