package org.mixgrid.formats.traffic;

import java.util.List;
import java.util.Optional;
import org.mixgrid.api.network.Network;
import org.mixgrid.formats.Input;
import org.mixgrid.formats.Notices;
import org.mixgrid.formats.Syntax;
import org.mixgrid.formats.network.context.NetworkOptions;
import org.mixgrid.formats.network.context.NodeNames;
import org.mixgrid.formats.network.reader.Format;
import org.mixgrid.formats.network.reader.Source;
import org.mixgrid.formats.table.Column;
import org.mixgrid.formats.table.Columns;
import org.mixgrid.formats.table.Subject;
import org.mixgrid.formats.table.Table;

/** Reads traffic matrices: a table, or the demands in a network's file. */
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
              "gbps")
          .or(
              "weight share demand traffic volume erlangs",
              "offered relative total mean average gbps mbps tbps");

  private Matrices() {}

  /** The demands with a weight above zero. Each is for the direction in which it is given. */
  public static List<Flow> read(Input input, Network network, Notices notices) {
    MatrixBuilder matrix = new MatrixBuilder(input, network);
    Source source = new Source(input, NetworkOptions.NONE, notices, matrix::add);
    if (source.syntax() != Syntax.TABLE) {
      Format.read(source);
      return matrix.build(notices);
    }
    List<Column> columns = List.of(Columns.SOURCE, Columns.DESTINATION, WEIGHT);
    Optional<Table> list =
        Subject.DEMANDS.one(source.tables().all(columns, table -> true), notices);
    if (list.isPresent()) {
      list.get()
          .withNumbers(WEIGHT)
          .forEach(
              row ->
                  matrix.add(
                      row.place(),
                      row.text(Columns.SOURCE),
                      row.text(Columns.DESTINATION),
                      row.share(WEIGHT)));
    } else {
      NodeNames nodes = new NodeNames(network);
      SquareMatrix.read(
          SquareMatrix.find(source.tables(), nodes, notices)
              .orElseThrow(() -> source.tables().lacking(columns)),
          nodes,
          matrix::add);
    }
    return matrix.build(notices);
  }
}
