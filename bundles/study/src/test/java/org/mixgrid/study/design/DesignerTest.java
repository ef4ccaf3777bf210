package org.mixgrid.study.design;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.mixgrid.api.intent.BlockReason;
import org.mixgrid.api.intent.Intent;
import org.mixgrid.api.intent.Protection;
import org.mixgrid.api.network.Catalogue;
import org.mixgrid.api.network.Grid;
import org.mixgrid.api.network.Link;
import org.mixgrid.api.network.Network;
import org.mixgrid.api.network.Node;
import org.mixgrid.driver.emulated.EmulatedDriver;
import org.mixgrid.formats.Notices;
import org.mixgrid.formats.traffic.Need;
import org.mixgrid.intent.Controller;
import org.mixgrid.intent.ControllerSetup;
import org.mixgrid.pce.candidate.CandidateTable;
import org.mixgrid.pce.policy.PolicyRegistry;
import org.mixgrid.pce.policy.PolicySettings;
import org.mixgrid.study.design.search.Objective;

class DesignerTest {
  private static Design design(
      CandidateTable table, List<Intent> live, List<Need> needs, Objective objective) {
    Designer designer = new Designer(table, new PolicyRegistry(), live);
    return designer.design(
        designer.requests(needs, new Notices()), objective, 1, 0.02, (share, stage) -> {});
  }

  /** Fixed nodes 0, 1, … and links as "0-1 km slots". */
  private static Design design(int nodes, String links, Objective objective, Need... needs) {
    Network network =
        new Network(
            "lab",
            IntStream.range(0, nodes)
                .mapToObj(number -> new Node("" + number, Grid.FIXED))
                .toList(),
            Stream.of(links.split(", ", -1))
                .map(text -> text.split("[ -]", -1))
                .map(
                    word ->
                        new Link(
                            word[0] + "-" + word[1],
                            word[0],
                            word[1],
                            Integer.parseInt(word[2]),
                            Integer.parseInt(word[3]),
                            List.of()))
                .toList());
    return design(
        Cases.table(network, Catalogue.BUILT_IN, PolicySettings.DEFAULT),
        List.of(),
        List.of(needs),
        objective);
  }

  private static Need need(int source, int destination, double gbps, int count) {
    return new Need("here", null, source, destination, gbps, count, Protection.NONE);
  }

  private static Controller live(CandidateTable table, Design... designs) {
    Controller controller =
        new Controller(
            new ControllerSetup(
                table.topology().network(),
                table.catalogue(),
                table.settings(),
                new ControllerSetup.Timing(Duration.ofSeconds(30), Duration.ofDays(1))),
            new PolicyRegistry(),
            List.of(new EmulatedDriver()));
    for (Design design : designs) {
      assertThat(
              controller
                  .intents()
                  .submitAll(design.intents().stream().map(Intent::request).toList(), "test"))
          .flatExtracting(each -> Design.lit(each.intent()).toList())
          .isEqualTo(design.intents().stream().flatMap(Design::lit).toList());
    }
    return controller;
  }

  static IntStream seeds() {
    return IntStream.range(0, Integer.getInteger("design.seeds", 60));
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void aControllerInstallsItAsDesignedAndMeetsEachCutAsForetold(int seed) {
    Random random = new Random(seed * 7919L);
    CandidateTable table = Cases.table(random);
    Objective objective = Objective.values()[seed % 2];
    Design first =
        design(table, List.of(), Cases.needs(random, table.topology().nodeCount(), 3), objective);
    List<Need> needs = Cases.needs(random, table.topology().nodeCount(), 12);
    Design design = design(table, first.intents(), needs, objective);
    assertThat(design).isEqualTo(design(table, first.intents(), needs, objective));
    assertThat(design.lowerBound()).isBetween(first.slotsNeeded(), design.slotsNeeded());
    assertThat(design.servedGbps() + design.unservedGbps())
        .isGreaterThanOrEqualTo(needs.stream().mapToDouble(Need::gbps).sum());
    Design.Cut cut = design.cuts().get(random.nextInt(table.topology().linkCount()));
    try (Controller controller = live(table, first, design)) {
      assertThat(controller.audit().audit()).isEmpty();
      assertThat(design.unserved())
          .allMatch(each -> controller.intents().explain(each.request()).lightpath() == null);
      assertThat(
              controller.network().links(null, 99).stream()
                  .flatMap(link -> link.holdings().stream())
                  .mapToInt(each -> each.window().held().end())
                  .max()
                  .orElse(0))
          .isEqualTo(design.slotsNeeded());
      controller.network().setLinkState(cut.name(), false, "test");
      assertThat(
              Design.sum(
                  controller.intents().intents(null, 99).stream()
                      .filter(each -> each.lightpath() == null)
                      .map(Intent::request)))
          .isEqualTo(cut.lostGbps());
      assertThat(cut.protectedGbps() + cut.restoredGbps() + cut.lostGbps())
          .isEqualTo(cut.hitGbps());
    }
  }

  @Test
  void theObjectiveDecidesBetweenARegeneratorAndSpectrum() {
    String links = "0-1 100 400, 0-2 3000 400, 2-1 3000 400";
    Design few = design(3, links, Objective.REGENERATORS, need(0, 1, 100, 4));
    Design low = design(3, links, Objective.SPECTRUM, need(0, 1, 100, 4));
    assertThat(List.of(few.slotsNeeded(), few.lowerBound(), low.slotsNeeded()))
        .containsExactly(16, 8, 8);
    assertThat(few.regenerators()).isEmpty();
    assertThat(low.regenerators()).isEqualTo(Map.of("2", 2));
    assertThat(low.transceivers()).extracting(Design.Transceivers::count).containsExactly(4, 4, 4);
  }

  @Test
  void servingComesFirstWithNoMoreRegeneratorsThanItTakes() {
    Design design =
        design(
            3,
            "0-1 100 12, 0-2 3000 400, 2-1 3000 400",
            Objective.REGENERATORS,
            need(0, 1, 100, 5));
    assertThat(design.unserved()).isEmpty();
    assertThat(design.regenerators()).isEqualTo(Map.of("2", 2));
  }

  @Test
  void whereNotAllFitItServesTheMostAndNamesTheFullLinks() {
    Design design =
        design(
            4,
            "0-1 10 8, 1-2 10 8",
            Objective.REGENERATORS,
            need(0, 2, 200, 1),
            need(0, 1, 100, 2),
            need(1, 2, 100, 1),
            need(1, 2, 40, 2),
            need(0, 3, 100, 1));
    assertThat(design.servedGbps()).isEqualTo(340);
    assertThat(design.unserved())
        .extracting(Design.Unserved::reason)
        .containsExactly(BlockReason.NO_SPECTRUM, BlockReason.NO_SPECTRUM, BlockReason.NO_ROUTE);
    assertThat(design.fullLinks())
        .extracting(each -> each.link().id())
        .containsExactly("1-2", "0-1");
  }

  @Test
  void aLargeDemandTakesTheRatesThatCostLeast() {
    assertThat(
            new RateSplit(Catalogue.BUILT_IN, row -> OptionalInt.of(List.of(1, 2, 4, 8).get(row)))
                .of(730))
        .containsExactly(400.0, 200.0, 100.0, 30.0);
    assertThat(
            new RateSplit(Catalogue.BUILT_IN, row -> OptionalInt.of(List.of(2, 2, 8, 16).get(row)))
                .of(450.5))
        .containsExactly(100.0, 100.0, 100.0, 100.0, 50.5);
    assertThat(
            new RateSplit(
                    Catalogue.BUILT_IN, row -> row == 2 ? OptionalInt.of(8) : OptionalInt.empty())
                .of(410))
        .containsExactly(200.0, 200.0, 200.0);
    assertThat(
            new RateSplit(
                    Catalogue.BUILT_IN, row -> OptionalInt.of(4 * List.of(1, 1, 2, 4).get(row)))
                .of(40_000))
        .hasSize(100)
        .containsOnly(400.0);
  }
}
