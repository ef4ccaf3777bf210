package org.mixgrid.study.design.search;

import java.util.List;
import org.mixgrid.pce.PathComputer;
import org.mixgrid.pce.candidate.CandidateTable;
import org.mixgrid.pce.candidate.Placement;
import org.mixgrid.pce.policy.PolicyRegistry;
import org.mixgrid.pce.policy.PolicySettings;

/**
 * Places a connection on one of its known routes, at the lowest slots that are free. It ejects
 * nothing.
 */
final class FirstFit {
  private final Layout layout;
  private final Work work;
  private final PathComputer computer;

  FirstFit(CandidateTable table, Layout layout, Work work) {
    this.layout = layout;
    this.work = work;
    PolicySettings settings = table.settings().withPolicy("ksp+ff");
    computer =
        new PathComputer(
            new CandidateTable(
                table.topology(),
                table.catalogue(),
                settings,
                new PolicyRegistry().policy(settings.policy())),
            layout.state);
  }

  /** Takes the best route that ends at or below a mark, or else the one that ends lowest. */
  boolean place(Connection connection, int mark) {
    List<Way> best = List.of();
    int bestTop = Integer.MAX_VALUE;
    for (List<Way> option : connection.options) {
      int top =
          Ways.regenerators(option) > connection.allowance
              ? Integer.MAX_VALUE
              : top(option, connection.row);
      if (top < bestTop) {
        best = option;
        bestTop = top;
      }
      if (top <= mark) {
        break;
      }
    }
    for (int index = 0; index < best.size(); index++) {
      layout.route(connection.legs.get(index), best.get(index));
    }
    for (int index = 0; index < best.size(); index++) {
      Placement placement = computer.place(best.get(index).candidate, connection.row);
      if (placement != null) {
        layout.put(connection.legs.get(index), placement);
      }
    }
    if (!connection.isServed()) {
      layout.lift(connection);
    }
    return connection.isServed();
  }

  private int top(List<Way> option, int row) {
    int top = 0;
    for (Way way : option) {
      work.add(layout.state.units() == null ? 30 : 100);
      Placement placement = computer.place(way.candidate, row);
      if (placement == null) {
        return Integer.MAX_VALUE;
      }
      top = Math.max(top, Leg.top(placement));
    }
    return top;
  }
}
