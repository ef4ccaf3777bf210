package org.mixgrid.formats.network.reader;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.mixgrid.api.network.Position;
import org.mixgrid.formats.Notices;
import org.mixgrid.formats.Numbers;
import org.mixgrid.formats.Words;
import org.mixgrid.formats.json.JsonValue;
import org.mixgrid.formats.network.draft.Draft;
import org.mixgrid.formats.network.draft.Globe;
import org.mixgrid.formats.table.Column;
import org.mixgrid.formats.table.Columns;
import org.mixgrid.formats.table.Heading;
import org.mixgrid.formats.table.Matching;

/** Reads GeoJSON in which points are nodes, and lines are fibres. */
final class GeoJsonReader {
  /** How far from its node a line may end: this many km, or a share of its length. */
  private static final double SNAP_KM = 1;

  private static final double SNAP_SHARE = 0.05;
  private static final List<Column> ENDS = List.of(Columns.FROM, Columns.TO);

  private record Point(Draft.Site site, Position position) {}

  private final Draft draft;
  private final AttributeReader reader;
  private final Map<Position, Point> pointsByPosition = new LinkedHashMap<>();
  private final Map<String, Point> pointsByName = new HashMap<>();

  private GeoJsonReader(Draft draft) {
    this.draft = draft;
    reader = new AttributeReader(draft);
  }

  static boolean recognises(Source source) {
    return source.json().isObject()
        && source
            .json()
            .find("type")
            .filter(JsonValue::isTextOrNumber)
            .filter(type -> type.text().matches("Feature(Collection)?"))
            .isPresent();
  }

  static Draft read(Source source) {
    return new GeoJsonReader(source.draft("GeoJSON")).read(source.json());
  }

  private Draft read(JsonValue root) {
    draft.name =
        root.find("name")
            .filter(JsonValue::isTextOrNumber)
            .map(JsonValue::text)
            .filter(name -> !name.isBlank())
            .orElse(null);
    List<JsonValue> lines = new ArrayList<>();
    for (JsonValue feature :
        root.get("type").text().equals("Feature") ? List.of(root) : root.get("features").list()) {
      String type =
          feature
              .find("geometry")
              .map(geometry -> geometry.get("type").text())
              .orElse("no geometry");
      if (type.equals("Point")
          || (type.equals("MultiPoint") && coordinates(feature).list().size() == 1)) {
        readPoint(
            feature,
            position(
                type.equals("Point") ? coordinates(feature) : coordinates(feature).list().get(0)));
      } else if (type.endsWith("LineString")) {
        lines.add(feature);
      } else {
        draft.passedOver.add("features of " + Words.quote(type));
      }
    }
    if (draft.sites.isEmpty() || lines.isEmpty()) {
      throw draft.input.error(
          lines.isEmpty()
              ? "this GeoJSON has no lines for fibres; export the layers of points and of lines into one file"
              : "this GeoJSON has lines but no points for nodes; export both layers into one file");
    }
    lines.forEach(this::readLine);
    Set<String> alone = new LinkedHashSet<>(draft.sites.keySet());
    draft.spans.forEach(
        span -> {
          alone.remove(span.from);
          alone.remove(span.to);
        });
    if (!alone.isEmpty()) {
      draft.warning(
          "no line ends at these points, and one that passes through is not cut there: "
              + Notices.some(alone));
    }
    return draft;
  }

  private void readPoint(JsonValue feature, Position position) {
    Attributes properties = properties(feature);
    Optional<String> id =
        properties
            .text("id")
            .or(() -> properties.text("name"))
            .or(() -> properties.text("label"))
            .or(() -> feature.find("id").map(JsonValue::text));
    String number = Integer.toString(draft.sites.size() + 1);
    Draft.Site site =
        draft.addSite(
            feature.place(), id.filter(key -> !draft.sites.containsKey(key)).orElse(number));
    site.label = id.orElse(null);
    reader.describe(site, properties);
    site.lon = position.lon();
    site.lat = position.lat();
    Point point = new Point(site, position);
    Point twin = pointsByPosition.putIfAbsent(position, point);
    if (twin != null) {
      draft.warning(
          "%s and %s lie at one place, and a line that names neither ends at the first"
              .formatted(Words.quote(twin.site.key), Words.quote(site.key)));
    }
    Stream.of(id, Optional.ofNullable(site.name), feature.find("id").map(JsonValue::text))
        .flatMap(Optional::stream)
        .forEach(name -> pointsByName.putIfAbsent(name, point));
  }

  private void readLine(JsonValue feature) {
    boolean hasParts = feature.get("geometry").get("type").text().startsWith("Multi");
    double km = 0;
    // Where two parts meet, their ends cancel out.
    Set<Position> ends = new LinkedHashSet<>();
    for (JsonValue part : hasParts ? coordinates(feature).list() : List.of(coordinates(feature))) {
      List<Position> path = part.list().stream().map(GeoJsonReader::position).toList();
      if (path.size() < 2) {
        throw part.error("a line needs two positions");
      }
      km +=
          IntStream.range(1, path.size())
              .mapToDouble(index -> Globe.km(path.get(index - 1), path.get(index)))
              .sum();
      Stream.of(path.get(0), path.get(path.size() - 1))
          .filter(end -> !ends.add(end))
          .forEach(ends::remove);
    }
    if (ends.size() != 2) {
      throw feature.error(
          ends.isEmpty()
              ? "the line is a closed ring; cut it at its nodes"
              : "the parts of the line do not join into one; join them, or make each a line of its own");
    }
    Attributes properties = properties(feature);
    List<String> names = properties.names();
    Matching named =
        new Matching(names.stream().map(Heading::new).toList(), ENDS, draft.notices.picks(), true);
    List<String> endNames =
        ENDS.stream().map(named::indexOf).filter(index -> index >= 0).map(names::get).toList();
    List<Point> points =
        endNames.stream()
            .flatMap(name -> properties.read(name, pointsByName::get).stream())
            .toList();
    double length = km;
    List<Point> joined =
        points.size() == 2
            ? points
            : ends.stream().map(end -> nearest(end, length, feature)).toList();
    Draft.Span span =
        draft.addSpan(
            feature.place(), joined.get(0).site.key, joined.get(1).site.key, Draft.Listing.LINKS);
    reader.describe(
        span, properties, name -> !endNames.contains(name) && !isLengthOfUnknownUnit(name));
    span.weight = null;
    span.km = requireNonNullElse(span.km, Math.round(km * 1000) / 1000.0);
  }

  /** GIS tools add such a field, in metres or in degrees. */
  private boolean isLengthOfUnknownUnit(String name) {
    Heading heading = new Heading(name);
    Matching alone =
        new Matching(
            List.of(heading),
            List.of(Vocabulary.KM, Vocabulary.WEIGHT),
            draft.notices.picks(),
            true);
    boolean isUnknown =
        alone.unread().isEmpty()
            && !alone.isPicked(Vocabulary.KM)
            && !Vocabulary.hasLengthUnit(heading);
    if (isUnknown) {
      draft.passedOver.add("link attribute " + Words.quote(name));
    }
    return isUnknown;
  }

  private Point nearest(Position end, double lineKm, JsonValue feature) {
    Point exact = pointsByPosition.get(end);
    if (exact != null) {
      return exact;
    }
    double squeeze = Math.cos(Math.toRadians(end.lat()));
    Point nearest =
        Collections.min(
            pointsByPosition.values(),
            Comparator.comparingDouble(
                point -> {
                  double east = squeeze * (point.position.lon() - end.lon());
                  double north = point.position.lat() - end.lat();
                  return east * east + north * north;
                }));
    double gap = Globe.km(end, nearest.position);
    if (gap > Math.max(SNAP_KM, SNAP_SHARE * lineKm)) {
      throw feature.error(
          "the line ends at %s, %s, and the nearest point, %s, is %s km away; add a point there, or the properties from and to"
              .formatted(
                  Numbers.plain(end.lon()),
                  Numbers.plain(end.lat()),
                  Words.quote(nearest.site.key),
                  Numbers.fixed(gap, 1)));
    }
    return nearest;
  }

  private static JsonValue coordinates(JsonValue feature) {
    return feature.get("geometry").get("coordinates");
  }

  private static Attributes properties(JsonValue feature) {
    return feature
        .find("properties")
        .map(Attributes::of)
        .orElseGet(() -> new Attributes(feature.place()));
  }

  private static Position position(JsonValue pair) {
    if (pair.list().size() < 2
        || !Globe.holds(pair.list().get(0).number(), pair.list().get(1).number())) {
      throw pair.error("not a longitude and a latitude; export it in WGS 84 (EPSG:4326)");
    }
    return new Position(pair.list().get(0).number(), pair.list().get(1).number());
  }
}
