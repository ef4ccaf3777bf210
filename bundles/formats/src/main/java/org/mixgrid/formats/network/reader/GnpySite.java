package org.mixgrid.formats.network.reader;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.mixgrid.formats.table.Row;

/**
 * A row of the sheet Nodes in GNPy's workbook, and what the other sheets say of it, by the site at
 * the far end.
 */
final class GnpySite {
  /** A row of Links, from one of its ends. */
  record Degree(String far, String fibreOut, String fibreIn) {}

  final Row row;
  final List<Degree> degrees = new ArrayList<>();
  final Map<String, Row> amplifiersOut = new LinkedHashMap<>();
  final Map<String, Row> amplifiersIn = new HashMap<>();
  final Map<String, Row> roadmRows = new LinkedHashMap<>();

  GnpySite(Row row) {
    this.row = row;
  }
}
