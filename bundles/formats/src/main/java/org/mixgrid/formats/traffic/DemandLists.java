package org.mixgrid.formats.traffic;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mixgrid.api.InvalidInputException;
import org.mixgrid.api.intent.Alien;
import org.mixgrid.api.intent.Protection;
import org.mixgrid.api.intent.Via;
import org.mixgrid.api.network.Directionality;
import org.mixgrid.api.network.Link;
import org.mixgrid.api.network.Network;
import org.mixgrid.formats.Input;
import org.mixgrid.formats.Notices;
import org.mixgrid.formats.Numbers;
import org.mixgrid.formats.Syntax;
import org.mixgrid.formats.Text;
import org.mixgrid.formats.Words;
import org.mixgrid.formats.json.JsonValue;
import org.mixgrid.formats.network.context.NetworkOptions;
import org.mixgrid.formats.network.context.NodeNames;
import org.mixgrid.formats.network.reader.Format;
import org.mixgrid.formats.network.reader.Source;
import org.mixgrid.formats.table.Column;
import org.mixgrid.formats.table.Columns;
import org.mixgrid.formats.table.Row;
import org.mixgrid.formats.table.Subject;
import org.mixgrid.formats.table.Table;
import org.mixgrid.formats.table.TableFinder;

/**
 * Reads a planner's demands: a table, a square matrix, a network's file that has some, or a GNPy
 * service file.
 */
public final class DemandLists {
  private static final int MOST_ROWS = 100_000;
  private static final int MOST_UNREAD = 24;
  private static final Column ID =
      Column.optional(
          "id",
          "key",
          "demandid",
          "requestid",
          "serviceid",
          "name",
          "service",
          "circuit",
          "circuitid",
          "routeid");
  private static final Column COUNT =
      Column.optional("count", "quantity", "qty", "lightpaths")
          .or("count quantity qty lightpaths circuits wavelengths", "number no num");
  private static final Column PROTECTION =
      Column.optional("protection", "protected", "protect")
          .or("protection protected resilience", "type scheme level required class");
  private static final Column GBPS =
      Column.optional(
              "gbps",
              Stream.concat(
                      Columns.GBPS.synonyms().stream(),
                      Stream.of("demand", "demandvalue", "traffic", "volume", "value"))
                  .toArray(String[]::new))
          .or(Columns.GBPS.resembles());
  private static final Column WIDTH = Column.optional("widthghz", "width", "ghz");
  private static final Column FIRST_SLOT = Column.optional("firstslot");
  private static final Column VIA = Column.optional("via", "vianodes");
  private static final Column VIA_LINKS = Column.optional("vialinks");
  private static final List<Column> COLUMNS =
      List.of(
          ID,
          Columns.SOURCE,
          Columns.DESTINATION,
          GBPS,
          COUNT,
          PROTECTION,
          WIDTH,
          FIRST_SLOT,
          VIA,
          VIA_LINKS);

  private final Input input;
  private final Network network;
  private final NodeNames nodes;
  private final BigDecimal scale;
  private final Notices notices;
  private final List<Need> needs = new ArrayList<>();
  private final Map<String, String> placesById = new HashMap<>();

  private DemandLists(Input input, Network network, double scale, Notices notices) {
    this.input = input;
    this.network = network;
    this.scale = BigDecimal.valueOf(scale);
    this.notices = notices;
    nodes = new NodeNames(network);
  }

  /** In the file's order, each rate multiplied by a scale. */
  public static List<Need> read(Input input, Network network, double scale, Notices notices) {
    DemandLists reader = new DemandLists(input, network, scale, notices);
    switch (Syntax.of(input)) {
      case XML, SNDLIB_TEXT, GML ->
          reader.readMatrix(
              entries -> Format.read(new Source(input, NetworkOptions.NONE, notices, entries)));
      case JSON ->
          GnpyServices.read(
              JsonValue.parse(Text.of(input).noting(notices)),
              input,
              network,
              notices,
              reader::add);

      case TABLE -> reader.readTable(TableFinder.in(input, notices));
    }
    if (reader.needs.isEmpty()) {
      throw input.error("it has no demands");
    }
    return reader.needs;
  }

  private void readTable(TableFinder finder) {
    List<Table> lists =
        Subject.DEMANDS.choose(
            finder.all(COLUMNS, table -> table.has(GBPS) || table.has(WIDTH)),
            table -> !Subject.LINKS.isSuggestedBy(table),
            notices);
    // The capacities of links look like demands.
    Optional<Table> matrix =
        lists.stream().allMatch(Subject.LINKS::isSuggestedBy)
            ? SquareMatrix.find(finder, nodes, notices)
            : Optional.empty();
    if (matrix.isPresent()) {
      readMatrix(entries -> SquareMatrix.read(matrix.get(), nodes, entries));
      return;
    }
    if (lists.isEmpty()) {
      throw finder.lacking(List.of(Columns.SOURCE, Columns.DESTINATION, Columns.GBPS));
    }
    lists.forEach(this::readList);
  }

  private void readList(Table table) {
    table.withNumbers(GBPS, COUNT, WIDTH);
    if (!table.unread().isEmpty()) {
      notices.notice(
          table.name()
              + ": these play no part in the design: "
              + Notices.some(table.unread(), MOST_UNREAD));
    }
    table.forEach(
        row ->
            add(
                new Need(
                    row.place(),
                    row.optional(ID).orElse(null),
                    row.read(Columns.SOURCE, nodes::number),
                    row.read(Columns.DESTINATION, nodes::number),
                    row.optional(GBPS).isEmpty() && row.optional(WIDTH).isPresent()
                        ? 0
                        : Columns.gbps(table, row, GBPS),
                    row.optional(COUNT).isEmpty()
                        ? 1
                        : row.read(COUNT, cell -> Numbers.smallWhole(row.number(COUNT))),
                    row.optional(PROTECTION).isEmpty()
                        ? Protection.NONE
                        : row.read(PROTECTION, DemandLists::protection),
                    alien(row),
                    via(row))));
  }

  private static @Nullable Alien alien(Row row) {
    if (row.optional(WIDTH).isEmpty() && row.optional(FIRST_SLOT).isPresent()) {
      throw row.error("firstSlot goes with widthGHz");
    }
    Integer slot =
        row.optional(FIRST_SLOT).isEmpty()
            ? null
            : row.read(FIRST_SLOT, cell -> Numbers.smallWhole(row.number(FIRST_SLOT)));
    return row.optional(WIDTH).isEmpty()
        ? null
        : row.read(
            WIDTH,
            cell ->
                new Alien(
                    row.number(WIDTH, Map.of("ghz", BigDecimal.ONE), BigDecimal.ONE).doubleValue(),
                    slot));
  }

  private Via via(Row row) {
    return new Via(
        listed(row, VIA, name -> network.nodes().get(nodes.number(name)).id()),
        listed(
            row,
            VIA_LINKS,
            id ->
                network.links().stream()
                    .map(Link::id)
                    .filter(id::equals)
                    .findFirst()
                    .orElseThrow(
                        () -> new InvalidInputException("there is no link " + Words.quote(id)))));
  }

  private static List<String> listed(Row row, Column column, UnaryOperator<String> idOf) {
    return row.optional(column).isEmpty()
        ? List.of()
        : row.read(
            column,
            cell ->
                Stream.of(cell.split(cell.contains("|") ? "\\|" : "[,;]", -1))
                    .map(String::strip)
                    .map(idOf)
                    .toList());
  }

  private static Protection protection(String cell) {
    return switch (cell.toLowerCase(Locale.ROOT)) {
      case "no", "n", "false", "0", "-", "unprotected", "1+0" -> Protection.NONE;
      case "yes", "y", "true", "1", "1+1", "protected" -> Protection.LINK;
      default -> Words.parse(Protection.class, cell);
    };
  }

  /** A zero is no demand. Where lightpaths run both ways, the greater direction stands for both. */
  private void readMatrix(Consumer<Source.Demands> source) {
    Map<List<Integer>, Need> byPair = new LinkedHashMap<>();
    source.accept(
        (place, from, to, value) -> {
          try {
            Need need =
                new Need(
                    place, null, nodes.number(from), nodes.number(to), value, 1, Protection.NONE);
            if (value != 0) {
              check(need);
              byPair.merge(
                  List.of(need.source(), need.destination()),
                  need,
                  (first, again) ->
                      withRate(
                          first,
                          BigDecimal.valueOf(first.gbps())
                              .add(BigDecimal.valueOf(again.gbps()))
                              .doubleValue()));
            }
          } catch (InvalidInputException e) {
            throw e.at(place);
          }
        });
    int merged = 0;
    for (Need need : List.copyOf(byPair.values())) {
      if (byPair.remove(List.of(need.source(), need.destination())) != null) {
        Need back =
            network.lightpaths() == Directionality.BIDIRECTIONAL
                ? byPair.remove(List.of(need.destination(), need.source()))
                : null;
        merged += back == null ? 0 : 1;
        add(back != null && back.gbps() > need.gbps() ? back : need);
      }
    }
    if (merged > 0) {
      notices.notice(
          "%s: a lightpath carries both directions, so the greater of the two is the one demand of %s"
              .formatted(input.name(), Words.count(merged, "pair")));
    }
  }

  private static Need withRate(Need need, double gbps) {
    return new Need(
        need.place(),
        need.id(),
        need.source(),
        need.destination(),
        gbps,
        need.count(),
        need.protection(),
        need.alien(),
        need.via());
  }

  private void add(Need need) {
    try {
      check(need);
    } catch (InvalidInputException e) {
      throw e.at(need.place());
    }
    String earlier = need.id() == null ? null : placesById.put(need.id(), need.place());
    if (earlier != null) {
      throw new InvalidInputException(
          "%s: the id %s is also that of %s"
              .formatted(need.place(), Words.quote(requireNonNull(need.id())), earlier));
    }
    if (needs.size() == MOST_ROWS) {
      throw input.error("more than the limit of " + Words.count(MOST_ROWS, "demand"));
    }
    needs.add(withRate(need, BigDecimal.valueOf(need.gbps()).multiply(scale).doubleValue()));
  }

  private void check(Need need) {
    if (need.source() == need.destination()) {
      throw new InvalidInputException(
          "source and destination are both "
              + Words.quote(network.nodes().get(need.source()).id()));
    }
    if (need.alien() != null && need.gbps() != 0) {
      throw new InvalidInputException("give gbps or widthGHz, not both");
    }
    if (need.alien() == null && need.gbps() <= 0) {
      throw new InvalidInputException(
          "a rate must be above zero, not " + Numbers.plain(need.gbps()));
    }
    if (need.count() < 1) {
      throw new InvalidInputException("count must be 1 or more, not " + need.count());
    }
  }
}
