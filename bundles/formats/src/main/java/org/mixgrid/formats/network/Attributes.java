package org.mixgrid.formats.network;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.mixgrid.api.InvalidInputException;
import org.mixgrid.api.network.Grid;
import org.mixgrid.formats.Numbers;
import org.mixgrid.formats.table.Column;

/** The attributes of a graph's node or edge, whether they come from JSON, GML or GraphML. */
final class Attributes {
  private static final Pattern WITH_UNIT =
      Pattern.compile("([-+.\\d]{1,40})\\h*(km|m|mi)", Pattern.CASE_INSENSITIVE);
  private static final Set<String> NO_VALUE = Set.of("", "nan", "none", "null");

  private final String place;
  private final @Nullable Attributes defaults;
  private final Map<String, String> values = new HashMap<>();

  Attributes(String place) {
    this(place, null);
  }

  Attributes(String place, @Nullable Attributes defaults) {
    this.place = place;
    this.defaults = defaults;
  }

  Attributes put(String name, String value) {
    if (!value.isBlank()) {
      values.put(Column.simplify(name), value.strip());
    }
    return this;
  }

  Optional<String> text(String name) {
    return Optional.ofNullable(values.get(name))
        .or(() -> Optional.ofNullable(defaults).flatMap(all -> all.text(name)));
  }

  void describe(Draft.Site site) {
    site.name =
        text("name")
            .or(() -> text("label"))
            .filter(name -> !name.equals(requireNonNullElse(site.label, site.key)))
            .orElse(null);
    site.grid = read(Vocabulary.GRID, (name, value) -> Vocabulary.grid(value)).orElse(Grid.FIXED);
    site.lon = read(Vocabulary.LON, Attributes::number).orElse(null);
    site.lat = read(Vocabulary.LAT, Attributes::number).orElse(null);
  }

  void describe(Draft.Span span) {
    // In a drawing, the only place for a length is a label such as "450 km".
    span.km =
        read(Vocabulary.KM, Attributes::km)
            .or(
                () ->
                    read(
                        Column.optional("label"),
                        (name, value) ->
                            value.endsWith("km") && WITH_UNIT.matcher(value).matches()
                                ? km(name, value)
                                : null))
            .orElse(null);
    span.srlgs.addAll(
        read(Vocabulary.SRLGS, (name, value) -> Vocabulary.srlgs(value)).orElse(List.of()));
    span.weight =
        span.km != null ? null : read(Column.optional("weight"), Attributes::number).orElse(null);
    span.slots =
        read(Vocabulary.SLOTS, (name, value) -> Numbers.smallWhole(Numbers.parse(value)))
            .orElse(null);
  }

  private <T> Optional<T> read(Column property, BiFunction<String, String, @Nullable T> convert) {
    for (String name : property.names()) {
      String value = text(name).orElse("");
      if (!NO_VALUE.contains(value.toLowerCase(Locale.ROOT))) {
        try {
          return Optional.ofNullable(convert.apply(name, value));
        } catch (InvalidInputException e) {
          throw e.at(place + ": " + name);
        }
      }
    }
    return Optional.empty();
  }

  private static double number(String name, String value) {
    return Numbers.parse(value).doubleValue();
  }

  private static double km(String name, String value) {
    Matcher withUnit = WITH_UNIT.matcher(value);
    return withUnit.matches()
        ? Numbers.parse(withUnit.group(1))
            .multiply(
                requireNonNull(
                    Vocabulary.LENGTH_UNITS.get(withUnit.group(2).toLowerCase(Locale.ROOT))))
            .doubleValue()
        : Numbers.parse(value).multiply(Vocabulary.lengthUnit(name)).doubleValue();
  }
}
