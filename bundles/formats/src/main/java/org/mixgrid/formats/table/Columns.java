package org.mixgrid.formats.table;

import java.math.BigDecimal;
import java.util.Map;

/** The columns that several kinds of table share. */
public final class Columns {
  private static final String[] STARTS = {
    "source",
    "from",
    "src",
    "origin",
    "sourcenode",
    "fromnode",
    "srcnode",
    "sourceid",
    "node1",
    "nodea",
    "aend",
    "sitea",
    "a",
    "u",
    "startnode"
  };
  private static final String[] ENDS = {
    "destination",
    "to",
    "dst",
    "dest",
    "target",
    "destinationnode",
    "tonode",
    "dstnode",
    "targetnode",
    "targetid",
    "sink",
    "node2",
    "nodeb",
    "nodez",
    "bend",
    "zend",
    "siteb",
    "sitez",
    "b",
    "z",
    "v",
    "endnode"
  };

  private static final String PLACES =
      "node site city pop location roadm end point endpoint side id name code";

  public static final Column SOURCE = start("source");
  public static final Column DESTINATION = end("destination");
  public static final Column FROM = start("from");
  public static final Column TO = end("to");

  /** In Gb/s. */
  private static final Map<String, BigDecimal> RATE_UNITS =
      Units.of(
          "bps",
          "1e-9",
          "kbps",
          "1e-6",
          "m mb mbs mbit mbps",
          "1e-3",
          "gbps",
          "1",
          "t tb tbs tbit tbps",
          "1e3");

  public static final Column GBPS =
      Column.required(
              "gbps",
              "gbs",
              "gbits",
              "rategbps",
              "bitrategbps",
              "bandwidthgbps",
              "rate",
              "bitrate",
              "datarate",
              "bandwidth",
              "capacity")
          .or(
              "rate bitrate bandwidth bw capacity",
              "bit data line client service path requested required demand traffic total g gbit")
          .or(heading -> heading.words().stream().anyMatch(word -> word.matches("[kmgt]?bps")));

  private Columns() {}

  private static Column start(String name) {
    return Column.required(name, STARTS).or("source from src origin ingress a", PLACES);
  }

  private static Column end(String name) {
    return Column.required(name, ENDS).or("destination to dst dest target egress sink b z", PLACES);
  }

  /** A rate in Gb/s, also under a heading that names another unit. */
  public static double gbps(Table table, Row row, Column column) {
    double value = row.gbps(column);
    String cell = row.text(column);
    BigDecimal unit =
        Character.isDigit(cell.charAt(cell.length() - 1))
            ? table.unitOf(column, RATE_UNITS)
            : BigDecimal.ONE;
    return unit.compareTo(BigDecimal.ONE) == 0
        ? value
        : unit.multiply(BigDecimal.valueOf(value)).doubleValue();
  }
}
