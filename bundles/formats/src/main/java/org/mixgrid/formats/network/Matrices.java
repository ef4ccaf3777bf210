package org.mixgrid.formats.network;

import java.util.List;
import org.mixgrid.api.network.Network;
import org.mixgrid.formats.Input;
import org.mixgrid.formats.Notices;
import org.mixgrid.formats.Syntax;
import org.mixgrid.formats.Text;
import org.mixgrid.formats.table.Column;
import org.mixgrid.formats.table.Columns;
import org.mixgrid.formats.table.TableFinder;
import org.mixgrid.formats.tree.Xml;

/** Reads traffic matrices: a table, or the demands of an SNDlib file. */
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
  public static List<Flow> read(Input input, Network network, Notices notices) {
    MatrixBuilder matrix = new MatrixBuilder(input, network);
    switch (Syntax.of(input)) {
      case XML ->
          SndlibReader.readXml(Xml.parse(Text.of(input), notices), input, notices, matrix::add);
      case SNDLIB_TEXT ->
          SndlibReader.readText(Text.of(input).noting(notices), notices, matrix::add);
      default ->
          TableFinder.in(input, notices)
              .require(List.of(Columns.SOURCE, Columns.DESTINATION, WEIGHT))
              .withNumbers(WEIGHT)
              .forEach(
                  row ->
                      matrix.add(
                          row.place(),
                          row.text(Columns.SOURCE),
                          row.text(Columns.DESTINATION),
                          row.share(WEIGHT)));
    }
    return matrix.build(notices);
  }
}
