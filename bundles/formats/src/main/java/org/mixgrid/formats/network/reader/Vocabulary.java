package org.mixgrid.formats.network.reader;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.mixgrid.api.network.Grid;
import org.mixgrid.formats.Words;
import org.mixgrid.formats.table.Column;
import org.mixgrid.formats.table.Heading;
import org.mixgrid.formats.table.Units;

/**
 * What files call the properties of nodes and links, as column headings and as graph attributes.
 */
final class Vocabulary {
  private static final String DEGREES =
      "node site city location gps geo deg degree degrees decimal dd wgs 84 n e x y";
  private static final Set<String> LENGTH_WORDS =
      Set.of(
          "length",
          "distance",
          "dist",
          "len",
          "länge",
          "laenge",
          "entfernung",
          "longueur",
          "distancia",
          "longitud",
          "lunghezza",
          "distanza",
          "lengte",
          "afstand");

  /** With these, a heading is about something for each km, or a limit. */
  private static final Set<String> NO_LENGTH =
      Set.of(
          "per",
          "db",
          "ps",
          "ms",
          "nm",
          "loss",
          "attenuation",
          "dispersion",
          "pmd",
          "cost",
          "price",
          "delay",
          "max",
          "maximum",
          "min",
          "minimum",
          "reach",
          "queue",
          "hops",
          "hop",
          "shape",
          "spacing");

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
              "miles")
          .or(Vocabulary::namesALength);
  static final Column SLOTS =
      Column.optional("slots", "numslots", "nslots")
          .or(
              "slots",
              "number no num n total spectrum spectral frequency freq per link fibre fiber");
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
              "riskgroup")
          .or("srlg srlgs", "id ids name names list link fibre fiber");
  static final Column GRID =
      Column.optional("grid", "gridtype").or("grid", "node roadm site wss type");
  static final Column LON =
      Column.optional("lon", "longitude", "long", "lng").or("lon longitude lng", DEGREES);
  static final Column LAT = Column.optional("lat", "latitude").or("lat latitude", DEGREES);

  /** It may or may not be a length. */
  static final Column WEIGHT = Column.optional("weight");

  /** In km. */
  static final Map<String, BigDecimal> LENGTH_UNITS =
      Units.of(
          "km kms kilometre kilometres kilometer kilometers",
          "1",
          "m metre metres meter meters",
          "0.001",
          "mi mile miles",
          "1.609344",
          "ft feet foot",
          "0.0003048");

  private Vocabulary() {}

  /**
   * A word for length with a unit, or at the end; or a unit that only lengths of fibre are given
   * in.
   */
  private static boolean namesALength(Heading heading) {
    List<String> words = heading.words();
    return !words.isEmpty()
        && words.stream().noneMatch(NO_LENGTH::contains)
        && !heading.text().contains("/")
        && (LENGTH_WORDS.contains(words.get(words.size() - 1))
            || (words.stream().anyMatch(LENGTH_WORDS::contains) && hasLengthUnit(heading))
            || words.stream().anyMatch(word -> word.matches("kms?|miles")));
  }

  static boolean hasLengthUnit(Heading heading) {
    return heading.unit(LENGTH_UNITS).isPresent();
  }

  /** The names in one cell. Spaces do not part them, since a duct's name may hold one. */
  static List<String> srlgs(String text) {
    return Stream.of(text.split("[;,|\\n]", -1))
        .map(name -> name.replaceAll("\\h+", " ").strip())
        .filter(name -> !name.isEmpty())
        .toList();
  }

  static boolean isGrid(String text) {
    return knownGrid(text).isPresent();
  }

  static Grid grid(String text) {
    return knownGrid(text).orElseGet(() -> Words.parse(Grid.class, text));
  }

  private static Optional<Grid> knownGrid(String text) {
    return switch (Heading.simplify(text).replaceFirst("grid$", "")) {
      case "flex", "flexi", "flexible" -> Optional.of(Grid.FLEX);
      case "fixed" -> Optional.of(Grid.FIXED);
      default -> Optional.empty();
    };
  }
}
