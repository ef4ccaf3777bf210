package org.mixgrid.study.design.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.mixgrid.pce.candidate.Candidate;
import org.mixgrid.pce.candidate.CandidateTable;
import org.mixgrid.pce.path.PathFinder;
import org.mixgrid.pce.policy.PathOrder;
import org.mixgrid.study.design.Cases;

class LeastWidthsTest {
  @Test
  void noRouteHoldsLessOnAnyLink() {
    int exact = 0;
    for (int seed = 0; seed < 150; seed++) {
      CandidateTable table = Cases.table(new Random(seed * 7919L));
      LeastWidths least = new LeastWidths(table);
      for (int row = 0; row < table.catalogue().rates().size(); row++) {
        int[] widths = least.toward(0, row);
        for (int source = 1; source < table.topology().nodeCount(); source++) {
          for (int[] arcs : new PathFinder(table.topology(), PathOrder.KM, 1000).paths(source, 0)) {
            Candidate candidate = table.along(arcs, row);
            for (int segment = 0, hop = 0; segment < candidate.segmentCount(); segment++) {
              for (int within = 0; within < candidate.footprint(segment).hops(); within++, hop++) {
                assertThat(candidate.footprint(segment).width(within))
                    .as("seed %s", seed)
                    .isGreaterThanOrEqualTo(widths[arcs[hop]]);
                exact += candidate.footprint(segment).width(within) == widths[arcs[hop]] ? 1 : 0;
              }
            }
          }
        }
      }
    }
    assertThat(exact).isGreaterThan(10_000);
  }
}
