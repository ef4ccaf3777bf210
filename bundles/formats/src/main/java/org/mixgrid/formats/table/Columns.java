package org.mixgrid.formats.table;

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
    "u"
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
    "v"
  };

  public static final Column SOURCE = Column.required("source", STARTS);
  public static final Column DESTINATION = Column.required("destination", ENDS);
  public static final Column FROM = Column.required("from", STARTS);
  public static final Column TO = Column.required("to", ENDS);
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
          "capacity");

  private Columns() {}

  /** A rate in Gb/s, also under a heading that names Mb/s or Tb/s. */
  public static double gbps(Table table, Row row, Column column) {
    double value = row.gbps(column);
    String cell = row.text(column);
    String unit = Character.isDigit(cell.charAt(cell.length() - 1)) ? table.unitName(column) : "";
    return unit.startsWith("m") ? value / 1000 : unit.startsWith("t") ? value * 1000 : value;
  }
}
