package org.mixgrid.formats.network;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.mixgrid.api.network.Grid;
import org.mixgrid.formats.Words;
import org.mixgrid.formats.table.Column;

/**
 * What files call the properties of nodes and links, as column headings and as graph attributes.
 */
final class Vocabulary {
  static final Column KM =
      Column.optional(
          "km",
          "lengthkm",
          "distancekm",
          "distkm",
          "length",
          "distance",
          "dist",
          "len",
          "linklength",
          "fibrelength",
          "fiberlength",
          "fibrelengthkm",
          "fiberlengthkm",
          "linklengthkm",
          "kilometres",
          "kilometers",
          "lengthm",
          "distancem",
          "lengthmi",
          "distancemi",
          "miles");
  static final Column SLOTS = Column.optional("slots", "numslots", "nslots");
  static final Column SRLGS =
      Column.optional(
          "srlgs",
          "srlg",
          "srlgids",
          "srlgid",
          "sharedriskgroups",
          "sharedriskgroup",
          "sharedrisklinkgroups",
          "sharedrisklinkgroup",
          "riskgroups",
          "riskgroup");
  static final Column GRID = Column.optional("grid", "gridtype");
  static final Column LON = Column.optional("lon", "longitude", "long", "lng");
  static final Column LAT = Column.optional("lat", "latitude");

  private static final BigDecimal METRE = new BigDecimal("0.001");
  private static final BigDecimal MILE = new BigDecimal("1.609344");

  /** In km. */
  static final Map<String, BigDecimal> LENGTH_UNITS =
      Map.of(
          "km",
          BigDecimal.ONE,
          "m",
          METRE,
          "metres",
          METRE,
          "meters",
          METRE,
          "mi",
          MILE,
          "miles",
          MILE);

  private Vocabulary() {}

  /** The unit, in km, that ends a heading such as {@code length_m} or {@code Distance (miles)}. */
  static BigDecimal lengthUnit(String heading) {
    String unit = Column.simplify(heading).replaceFirst("^.*(length|distance)(in)?", "");
    return LENGTH_UNITS.getOrDefault(unit, BigDecimal.ONE);
  }

  /** The names in one cell. Spaces do not part them, since a duct's name may hold one. */
  static List<String> srlgs(String text) {
    return Stream.of(text.split("[;,|\\n]", -1))
        .map(String::strip)
        .filter(name -> !name.isEmpty())
        .toList();
  }

  static Grid grid(String text) {
    String word = Column.simplify(text).replaceFirst("grid$", "");
    return word.equals("flexible") || word.equals("flexi") || word.equals("flex")
        ? Grid.FLEX
        : word.equals("fixed") ? Grid.FIXED : Words.parse(Grid.class, text);
  }
}
