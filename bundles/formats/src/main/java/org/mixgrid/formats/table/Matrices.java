package org.mixgrid.formats.table;

import java.math.BigDecimal;
import java.util.List;
import org.mixgrid.api.network.Network;
import org.mixgrid.formats.Input;
import org.mixgrid.formats.Notices;

/** Reads traffic matrices. */
public final class Matrices {
  private static final Column WEIGHT =
      Column.required(
          "weight",
          "share",
          "demand",
          "demandvalue",
          "traffic",
          "value",
          "volume",
          "probability",
          "erlangs",
          "gbps");

  private Matrices() {}

  /** The demands with a weight above zero. Each is for the direction in which it is given. */
  public static List<Demand> read(Input input, Network network, Notices notices) {
    Table table =
        Table.read(input, List.of(Columns.SOURCE, Columns.DESTINATION, WEIGHT), notices)
            .withNumbers(WEIGHT);
    MatrixBuilder matrix = new MatrixBuilder(input, network);
    table.forEach(
        row ->
            matrix.add(
                row.place(),
                row.text(Columns.SOURCE),
                row.text(Columns.DESTINATION),
                row.number(WEIGHT, Profiles.PERCENT, BigDecimal.ONE).doubleValue()));
    return matrix.build(notices);
  }
}
