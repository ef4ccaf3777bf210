package org.mixgrid.intent;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.mixgrid.api.intent.BlockReason;
import org.mixgrid.api.intent.CandidateReport;
import org.mixgrid.api.intent.ExplicitRoute;
import org.mixgrid.api.intent.IntentRequest;
import org.mixgrid.api.intent.Protection;
import org.mixgrid.api.intent.Via;
import org.mixgrid.api.network.Network;
import org.mixgrid.pce.policy.PolicySettings;

class ViaTest {
  private static final Network GRID =
      Lab.network(
          "A B C D E F G",
          "A-B 10",
          "B-C 10",
          "A-D 10",
          "B-E 10",
          "C-F 10",
          "D-E 10",
          "E-F 10",
          "F-G 10");

  private static IntentRequest via(List<String> nodes, List<String> links) {
    return IntentRequest.of("A", "C", 100).withKey("k").withVia(new Via(nodes, links));
  }

  @Test
  void candidatesHaveThemInAnyOrderAndElseARouteIsMadeInTheirs() {
    try (Lab many = new Lab(GRID);
        Lab one = new Lab(GRID, PolicySettings.DEFAULT.withK(1))) {
      assertThat(many.intents().explain(via(List.of("B", "D"), List.of())).lightpath().nodes())
          .containsExactly("A", "D", "E", "B", "C");
      assertThat(one.intents().explain(via(List.of("D", "B"), List.of("B-E"))).lightpath().nodes())
          .containsExactly("A", "D", "E", "B", "C");
      assertThat(one.intents().explain(via(List.of("B", "D"), List.of())).reason())
          .isEqualTo(BlockReason.NO_ROUTE);
      assertThat(many.intents().explain(via(List.of("G"), List.of())).reason())
          .isEqualTo(BlockReason.NO_ROUTE);
      assertThatThrownBy(() -> many.submit(via(List.of("Z"), List.of())))
          .hasMessageStartingWith("via.nodes: there is no node");
      assertThatThrownBy(
              () ->
                  many.submit(
                      via(List.of("E"), List.of())
                          .withRoutes(new ExplicitRoute(List.of("A-B", "B-C"), List.of()), null)))
          .hasMessageContaining("lacks node \"E\"");
    }
  }

  @Test
  void restorationKeepsToThemAndABackupNeedNot() {
    try (Lab lab = new Lab(GRID)) {
      assertThat(
              lab.submit(
                      via(List.of("F"), List.of()).withKey("safe").withProtection(Protection.NODE))
                  .backup()
                  .nodes())
          .containsExactly("A", "B", "C");
      lab.submit(via(List.of(), List.of("E-F")));
      lab.setLink(lab.intent("k").lightpath().links().get(1).link(), false);
      assertThat(lab.intent("k").lightpath().nodes()).endsWith("E", "F", "C");
    }
  }

  @Test
  void aRouteThatIsMadeIsLoopFreeAndOneWaypointIsSeldomMissed() {
    int possible = 0;
    int found = 0;
    for (int seed = 0; seed < 200; seed++) {
      Random random = new Random(seed * 7919L);
      Network network = Lab.randomNetwork(random);
      Via via =
          random.nextBoolean()
              ? new Via(List.of("N" + random.nextInt(4)), List.of())
              : new Via(List.of(), List.of("L" + random.nextInt(8)));
      IntentRequest request = Lab.randomRequest(random, network).withVia(via);
      try (Lab all = new Lab(network, PolicySettings.DEFAULT.withK(1000));
          Lab one = new Lab(network, PolicySettings.DEFAULT.withK(1))) {
        possible += Math.min(1, all.intents().explain(request).candidates().size());
        for (CandidateReport candidate : one.intents().explain(request).candidates()) {
          assertThat(candidate.nodes())
              .doesNotHaveDuplicates()
              .containsAll(via.nodes())
              .startsWith(request.source())
              .endsWith(request.destination());
          assertThat(candidate.links()).containsAll(via.links());
          found++;
        }
      }
    }
    assertThat(found).isGreaterThan(150).isGreaterThanOrEqualTo(possible * 98 / 100);
  }
}
