package org.mixgrid.study.plan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mixgrid.api.network.Catalogue;
import org.mixgrid.api.network.Grid;
import org.mixgrid.api.network.Link;
import org.mixgrid.api.network.Network;
import org.mixgrid.api.network.Node;
import org.mixgrid.api.traffic.Intensity;
import org.mixgrid.api.traffic.Profile;
import org.mixgrid.emulator.carrier.NodeTraffic;
import org.mixgrid.emulator.traffic.Matrix;
import org.mixgrid.emulator.traffic.Traffic;
import org.mixgrid.emulator.traffic.TrafficShape;
import org.mixgrid.formats.json.JsonOutput;
import org.mixgrid.pce.candidate.CandidateTable;
import org.mixgrid.pce.policy.PolicyRegistry;
import org.mixgrid.pce.policy.PolicySettings;
import org.mixgrid.study.Sampling;
import org.mixgrid.study.Simulator;
import org.mixgrid.study.report.Provenance;
import org.mixgrid.study.report.ReportWriter;
import org.mixgrid.topology.Topology;

class PlannerTest {
  /** A busy core A-B-C, and a hub H with quiet leaves. */
  private static final Network NETWORK =
      new Network(
          "core <&> hub",
          Stream.of("H", "X", "Y", "A", "B", "C").map(id -> new Node(id, Grid.FIXED)).toList(),
          Stream.of("H-X", "H-Y", "H-A", "A-B", "B-C")
              .map(id -> new Link(id, id.substring(0, 1), id.substring(2), 100, 40, List.of()))
              .toList());

  private static final Topology TOPOLOGY = new Topology(NETWORK);

  private static Comparison plan(Brief brief, double erlangs, int threads, Strategy... strategies) {
    // From C to A most, some from B to C, and a little from X to Y.
    Matrix matrix = new Matrix(new int[] {5, 4, 1}, new int[] {3, 5, 2}, new double[] {10, 3, 1});
    Traffic traffic =
        Traffic.of(
            TOPOLOGY,
            Catalogue.BUILT_IN,
            Intensity.erlangs(erlangs),
            new TrafficShape(Profile.numbered(2), matrix, false));
    CandidateTable table =
        new CandidateTable(
            TOPOLOGY,
            Catalogue.BUILT_IN,
            PolicySettings.DEFAULT,
            new PolicyRegistry().policy("mdra"));
    try (Simulator simulator = new Simulator(threads)) {
      return new Planner(simulator, table, traffic, new Sampling(20_000, null, 3, 1))
          .compare(brief, List.of(strategies), share -> {});
    }
  }

  private static Brief brief(int count, Set<String> must, Set<String> never) {
    return Brief.of(TOPOLOGY, count, must, never);
  }

  private static List<String> nodes(Plan plan) {
    return plan.steps().stream().map(step -> step.node().id()).toList();
  }

  @ParameterizedTest
  @CsvSource({
    "DEGREE, H A B",
    "GENERATED, C B X",
    "CARRIED, B C A",
    "HIGH_RATE, B C A",
    "LOW_RATE, B C A",
    "ISLAND, B C A"
  })
  void aMeritRuleRanksHighestFirstAndTiesInFileOrder(Strategy rule, String order) {
    assertThat(nodes(plan(brief(3, Set.of(), Set.of()), 8, 2, rule).plans().get(0)))
        .containsExactly(order.split(" ", -1));
  }

  @Test
  void anIslandGrowsOnlyAtItsShore() {
    Comparison comparison = plan(brief(3, Set.of(), Set.of("A")), 8, 2, Strategy.ISLAND);
    assertThat(comparison.plans().get(0).end().flexIslands())
        .containsExactly(List.of("B", "C"), List.of("H"));
    assertThat(
            nodes(plan(brief(2, Set.of(), Set.of("B", "A")), 8, 2, Strategy.ISLAND).plans().get(0)))
        .containsExactly("C", "H");
  }

  @Test
  void theSearchFindsTheBusyCoreOnAnyNumberOfThreads() {
    Comparison two = plan(brief(3, Set.of(), Set.of()), 8, 2, Strategy.SEARCH, Strategy.DEGREE);
    assertThat(nodes(two.plans().get(0))).containsExactlyInAnyOrder("A", "B", "C");
    assertThat(two.best().strategy()).isEqualTo(Strategy.SEARCH);
    assertThat(two.extraTraffic(two.best())).isGreaterThan(0.5);
    assertThat(
            JsonOutput.compact(
                PlanOutput.json(
                    plan(brief(3, Set.of(), Set.of()), 8, 1, Strategy.SEARCH, Strategy.DEGREE))))
        .isEqualTo(JsonOutput.compact(PlanOutput.json(two)));
  }

  @Test
  void everyStrategyKeepsToMustAndNever(@TempDir Path folder) throws IOException {
    Comparison comparison = plan(brief(3, Set.of("Y"), Set.of("A")), 8, 2, Strategy.values());
    comparison
        .plans()
        .forEach(
            plan ->
                assertThat(nodes(plan))
                    .hasSize(3)
                    .doesNotHaveDuplicates()
                    .contains("Y")
                    .doesNotContain("A"));
    ReportWriter.write(PlanOutput.report(comparison), new Provenance("plan", 1L, "test"), folder);
    assertThat(folder.resolve("map-search.svg"))
        .content()
        .contains("core &lt;&amp;&gt; hub")
        .doesNotContain("NaN");
  }

  @Test
  void whatCannotBePlannedSaysWhatToTry() {
    assertThatThrownBy(() -> brief(7, Set.of(), Set.of()))
        .hasMessageContaining("has 6 fixed nodes; try --upgrade 6");
    assertThatThrownBy(() -> brief(1, Set.of("A", "B"), Set.of()))
        .hasMessageContaining("at least 2");
    assertThatThrownBy(() -> brief(1, Set.of("A"), Set.of("A")))
        .hasMessageContaining("in --never too");
    assertThatThrownBy(() -> plan(brief(1, Set.of(), Set.of()), 0.01, 2, Strategy.SEARCH))
        .hasMessageContaining("nothing is blocked")
        .hasMessageContaining("--target-bbr");
  }

  /**
   * With nothing blocked, the Gb/s at a node are a sum of Poisson counts, whose moments are known.
   */
  @Test
  void theMeritsAreThoseOfQueueingTheory() {
    Matrix matrix = new Matrix(new int[] {5, 1}, new int[] {3, 2}, new double[] {3, 1});
    Traffic traffic =
        Traffic.of(
            TOPOLOGY,
            Catalogue.BUILT_IN,
            Intensity.erlangs(0.4),
            new TrafficShape(new Profile(Map.of(40.0, 1.0, 200.0, 1.0)), matrix, false));
    CandidateTable table =
        new CandidateTable(
            TOPOLOGY,
            Catalogue.BUILT_IN,
            PolicySettings.DEFAULT,
            new PolicyRegistry().policy("mdra"));
    NodeTraffic nodes = new Sampling(100_000, null, 1, 1).of(table, traffic).meterNodes();
    assertThat(nodes.generated()[5]).isCloseTo(0.3 * 120, withinPercentage(3));
    assertThat(nodes.generated()[4]).isZero();
    assertThat(nodes.carried()[4]).isCloseTo(0.3 * 120, withinPercentage(3));
    assertThat(nodes.highRate()[0]).isCloseTo(0.05 * 200, withinPercentage(5));
    assertThat(nodes.lowRate()[0]).isCloseTo(0.05 * 40, withinPercentage(5));
    assertThat(nodes.variation()[4])
        .isCloseTo(Math.sqrt(0.15 * (40 * 40 + 200 * 200)), withinPercentage(3));
  }
}
