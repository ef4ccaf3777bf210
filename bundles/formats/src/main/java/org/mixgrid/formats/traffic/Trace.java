package org.mixgrid.formats.traffic;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.mixgrid.api.InvalidInputException;
import org.mixgrid.api.network.Catalogue;
import org.mixgrid.api.network.Network;
import org.mixgrid.api.network.Rate;
import org.mixgrid.formats.Input;
import org.mixgrid.formats.Notices;
import org.mixgrid.formats.Words;
import org.mixgrid.formats.network.context.NodeNames;
import org.mixgrid.formats.table.Column;
import org.mixgrid.formats.table.Columns;
import org.mixgrid.formats.table.Row;
import org.mixgrid.formats.table.Subject;
import org.mixgrid.formats.table.Table;
import org.mixgrid.formats.table.TableFinder;
import org.mixgrid.formats.table.Units;

/**
 * A trace of requests. Opening it checks every row, so that a bad one is reported before any
 * decision is printed. A sorted trace is then streamed; another is sorted in memory.
 */
public final class Trace {
  public static final int MAX_UNSORTED_ROWS = 500_000;

  private static final int MOST_RATES_APART = 256;
  private static final Column ID = Column.optional("id", "requestid", "request", "name", "key");
  private static final String TIMES =
      "time times at request s sec secs second seconds ms min mins minute minutes h hr hrs hour hours d day days";
  private static final Column ARRIVAL =
      Column.required("arrival", "arrivaltime", "arrivals", "start", "starttime", "time")
          .or("arrival arrive arrives start setup", "t " + TIMES);
  private static final Column DEPARTURE =
      Column.optional("departure", "departuretime", "departures", "end", "endtime")
          .or("departure depart departs end stop release teardown finish", "t " + TIMES);
  private static final Column HOLDING =
      Column.optional(
              "holding",
              "holdingtime",
              "holdings",
              "holdtime",
              "hold",
              "duration",
              "lifetime",
              "servicetime")
          .or("holding hold duration lifetime", "service connection " + TIMES);
  private static final Map<String, BigDecimal> SECONDS =
      Units.of(
          "ms",
          "0.001",
          "s sec secs second seconds",
          "1",
          "min mins minute minutes",
          "60",
          "h hr hrs hour hours",
          "3600",
          "d day days",
          "86400");

  /** One request, with node numbers. One that never ends departs at infinity. */
  public record Entry(
      String id, double arrival, double departure, int source, int destination, double gbps) {}

  private final Table table;
  private final NodeNames nodes;
  private final Catalogue catalogue;
  private final BigDecimal arrivalUnit;

  /** Holding times or departures. */
  private final Column end;

  private final BigDecimal endUnit;
  private final SortedSet<Double> rates = new TreeSet<>();
  private long rows;
  private long firstUnsortedLine;
  private double firstArrival = Double.POSITIVE_INFINITY;
  private double latestArrival = Double.NEGATIVE_INFINITY;

  public Trace(Input input, Network network, Catalogue catalogue, Notices notices) {
    TableFinder finder = TableFinder.in(input, notices);
    table =
        finder
            .require(
                List.of(
                    ID,
                    ARRIVAL,
                    HOLDING,
                    DEPARTURE,
                    Columns.SOURCE,
                    Columns.DESTINATION,
                    Columns.GBPS),
                Subject.of("requests", "trace"))
            .withNumbers(ARRIVAL, HOLDING, DEPARTURE, Columns.GBPS);
    end = table.has(DEPARTURE) && !table.has(HOLDING) ? DEPARTURE : HOLDING;
    nodes = new NodeNames(network);
    this.catalogue = catalogue;
    arrivalUnit = table.unitOf(ARRIVAL, SECONDS);
    endUnit = table.unitOf(end, SECONDS);
    table.forEach(this::survey);
    if (rows == 0) {
      throw input.error("it has no requests");
    }
    if (!table.has(end)) {
      notices.notice(
          input.name()
              + ": no holding column, so every lightpath stays for ever"
              + Notices.unread(
                  Stream.concat(
                          table.unread().stream(), finder.sheetsBeside(List.of(table)).stream())
                      .toList(),
                  "holding"));
    } else if (end.equals(HOLDING) && table.has(DEPARTURE)) {
      notices.notice(
          "%s: lightpaths end by %s, and not by %s"
              .formatted(
                  input.name(),
                  Words.quote(table.heading(HOLDING)),
                  Words.quote(table.heading(DEPARTURE))));
    }
  }

  private void survey(Row row) {
    Entry entry = entry(row);
    rows++;
    if (rates.size() <= MOST_RATES_APART) {
      rates.add(entry.gbps);
    }
    if (entry.arrival < latestArrival && firstUnsortedLine == 0) {
      firstUnsortedLine = row.line();
    }
    if (firstUnsortedLine != 0 && rows > MAX_UNSORTED_ROWS) {
      throw new InvalidInputException(
          "%s: line %s arrives before the line above it; sort the trace by arrival, since it has more than %s"
              .formatted(table.name(), firstUnsortedLine, Words.count(MAX_UNSORTED_ROWS, "row")));
    }
    firstArrival = Math.min(firstArrival, entry.arrival);
    latestArrival = Math.max(latestArrival, entry.arrival);
  }

  public long size() {
    return rows;
  }

  public double firstArrival() {
    return firstArrival;
  }

  /** The rates asked for, rising; the catalogue's rates if there are very many. */
  public double[] rates() {
    Stream<Double> apart =
        rates.size() <= MOST_RATES_APART
            ? rates.stream()
            : catalogue.rates().stream().map(Rate::gbps);
    return apart.mapToDouble(Double::doubleValue).toArray();
  }

  /**
   * The requests by arrival, and in file order where arrivals are equal. The caller closes the
   * stream.
   */
  public Stream<Entry> entries() {
    Stream<Entry> entries = table.rows().map(this::entry);
    return firstUnsortedLine == 0
        ? entries
        : entries.sorted(Comparator.comparingDouble(Entry::arrival));
  }

  private Entry entry(Row row) {
    BigDecimal arrival = row.number(ARRIVAL, SECONDS, arrivalUnit);
    int source = row.read(Columns.SOURCE, nodes::number);
    int destination = row.read(Columns.DESTINATION, nodes::number);
    if (source == destination) {
      throw row.error("source and destination are both " + Words.quote(row.text(Columns.SOURCE)));
    }
    double gbps = Columns.gbps(table, row, Columns.GBPS);
    try {
      catalogue.rowFor(gbps);
    } catch (InvalidInputException e) {
      throw e.at(row.place());
    }
    return new Entry(
        row.optional(ID).orElseGet(() -> "line " + row.line()),
        arrival.doubleValue(),
        departure(row, arrival),
        source,
        destination,
        gbps);
  }

  private double departure(Row row, BigDecimal arrival) {
    String cell = row.optional(end).orElse("inf");
    if (cell.equalsIgnoreCase("inf") || cell.equalsIgnoreCase("infinity")) {
      return Double.POSITIVE_INFINITY;
    }
    BigDecimal holding =
        row.number(end, SECONDS, endUnit).subtract(end.equals(HOLDING) ? BigDecimal.ZERO : arrival);
    if (holding.signum() < 0) {
      throw row.error(
          end.equals(HOLDING) ? "holding cannot be " + holding : "it departs before it arrives");
    }
    // Added in decimal, so that 0.1 + 0.2 departs before an arrival at 0.3.
    return arrival.add(holding).doubleValue();
  }
}
