package org.mixgrid.formats.traffic;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.mixgrid.api.InvalidInputException;
import org.mixgrid.formats.Notices;
import org.mixgrid.formats.Words;
import org.mixgrid.formats.network.context.NodeNames;
import org.mixgrid.formats.network.reader.Source;
import org.mixgrid.formats.table.Column;
import org.mixgrid.formats.table.Subject;
import org.mixgrid.formats.table.Table;
import org.mixgrid.formats.table.TableFinder;

/**
 * A table with a node over each column and in front of each row: from the row's to the column's.
 */
final class SquareMatrix {
  private SquareMatrix() {}

  static Optional<Table> find(TableFinder finder, NodeNames nodes, Notices notices) {
    return Subject.DEMANDS.one(finder.all(List.of(), table -> isIn(table, nodes)), notices);
  }

  /**
   * Whether most of the headings after the first are nodes, so that one slip is reported as such.
   */
  private static boolean isIn(Table table, NodeNames nodes) {
    List<String> headings =
        table.headings().stream().skip(1).filter(heading -> !heading.isEmpty()).toList();
    return headings.size() > 1
        && 2 * headings.stream().filter(nodes::has).count() > headings.size();
  }

  static void read(Table found, NodeNames nodes, Source.Demands entries) {
    List<String> headings = found.headings();
    List<Column> columns =
        IntStream.range(0, headings.size())
            .mapToObj(index -> Column.optional("column " + (index + 1)))
            .toList();
    Table table =
        found
            .byPosition(columns)
            .withNumbers(columns.subList(1, columns.size()).toArray(Column[]::new));
    Set<Integer> across = new HashSet<>();
    Set<Integer> down = new HashSet<>();
    try {
      headings.stream()
          .skip(1)
          .filter(heading -> !heading.isEmpty())
          .forEach(heading -> once(heading, nodes, across));
    } catch (InvalidInputException e) {
      throw e.at(table.place());
    }
    table.forEach(
        row -> {
          String source = row.read(columns.get(0), cell -> once(cell, nodes, down));
          for (int index = 1; index < columns.size(); index++) {
            if (row.optional(columns.get(index))
                .filter(cell -> !cell.matches("[-–—xX]"))
                .isPresent()) {
              entries.add(
                  row.place() + ": " + table.heading(columns.get(index)),
                  source,
                  headings.get(index),
                  row.gbps(columns.get(index)));
            }
          }
        });
  }

  private static String once(String node, NodeNames nodes, Set<Integer> seen) {
    if (!seen.add(nodes.number(node))) {
      throw new InvalidInputException("the matrix has node " + Words.quote(node) + " twice");
    }
    return node;
  }
}
