package org.mixgrid.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.correlation.PearsonsCorrelation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mixgrid.api.network.Catalogue;
import org.mixgrid.api.network.Grid;
import org.mixgrid.api.network.Link;
import org.mixgrid.api.network.Mode;
import org.mixgrid.api.network.Network;
import org.mixgrid.api.network.Node;
import org.mixgrid.api.network.Rate;
import org.mixgrid.api.policy.Modulation;
import org.mixgrid.api.traffic.Emulation;
import org.mixgrid.api.traffic.EmulationRequest;
import org.mixgrid.api.traffic.Intensity;
import org.mixgrid.api.traffic.Profile;
import org.mixgrid.api.traffic.TrafficResult;
import org.mixgrid.driver.emulated.EmulatedDriver;
import org.mixgrid.emulator.EmulationManager;
import org.mixgrid.emulator.Request;
import org.mixgrid.emulator.traffic.Traffic;
import org.mixgrid.emulator.traffic.TrafficShape;
import org.mixgrid.formats.Notices;
import org.mixgrid.formats.network.Networks;
import org.mixgrid.formats.network.context.NetworkOptions;
import org.mixgrid.intent.Controller;
import org.mixgrid.intent.ControllerSetup;
import org.mixgrid.pce.candidate.CandidateTable;
import org.mixgrid.pce.policy.PolicyRegistry;
import org.mixgrid.pce.policy.PolicySettings;
import org.mixgrid.pce.policy.Reach;
import org.mixgrid.topology.Topology;

class SimulatorTest {
  private static final Network NSFNET = Networks.builtIn("nsfnet");
  private static final TrafficShape PROFILE_1 = new TrafficShape(Profile.numbered(1));
  private static final PolicySettings PAPER =
      PolicySettings.DEFAULT.withModulation(Modulation.BASE).withReach(Reach.IGNORE);

  private static CandidateTable table(
      Network network, Catalogue catalogue, PolicySettings settings) {
    return new CandidateTable(
        new Topology(network), catalogue, settings, new PolicyRegistry().policy(settings.policy()));
  }

  private static TrafficResult simulate(
      CandidateTable table,
      Intensity intensity,
      TrafficShape shape,
      Sampling sampling,
      int threads) {
    try (Simulator simulator = new Simulator(threads)) {
      return simulator.simulate(
          table,
          Traffic.of(table.topology(), table.catalogue(), intensity, shape),
          sampling,
          share -> {});
    }
  }

  private static CandidateTable oneLink(int channels) {
    List<Node> nodes = List.of(new Node("A", Grid.FIXED), new Node("B", Grid.FIXED));
    return table(
        new Network("link", nodes, List.of(new Link("A-B", "A", "B", 10, 4 * channels, List.of()))),
        Catalogue.BUILT_IN,
        PolicySettings.DEFAULT);
  }

  private static double erlangB(double erlangs, int servers) {
    double blocking = 1;
    for (int server = 1; server <= servers; server++) {
      blocking = erlangs * blocking / (server + erlangs * blocking);
    }
    return blocking;
  }

  @ParameterizedTest
  @CsvSource({"1, 0.5, false", "10, 7, false", "100, 95, false", "100, 130, true"})
  void oneFixedGridLinkFollowsErlangB(int channels, double erlangs, boolean truncated) {
    // The formula needs only the mean holding time. Cutting it at twice the mean leaves this share.
    double offered = truncated ? erlangs * (1 - 2 / (Math.exp(2) - 1)) : erlangs;
    TrafficResult result =
        simulate(
            oneLink(channels),
            Intensity.erlangs(erlangs),
            new TrafficShape(new Profile(Map.of(100.0, 1.0)), null, truncated),
            new Sampling(300_000, null, 10, 1),
            2);
    double expected = erlangB(offered, channels);
    assertThat(result.blocking())
        .isCloseTo(expected, within(2 * result.blockingCi95()))
        .isCloseTo(expected, withinPercentage(3));
    assertThat(result.utilisation())
        .isCloseTo(offered * (1 - expected) / channels, withinPercentage(0.5));
  }

  @Test
  void theSearchFindsTheLoadAtWhichErlangBGivesOnePercent() {
    CandidateTable table = oneLink(100);
    Traffic guess =
        Traffic.of(
            table.topology(),
            Catalogue.BUILT_IN,
            Intensity.erlangs(3),
            new TrafficShape(new Profile(Map.of(100.0, 1.0))));
    try (Simulator simulator = new Simulator(2)) {
      assertThat(
              new LoadSearch(simulator, table, new Sampling(100_000, null, 4, 1), share -> {})
                  .find(guess, 0.01)
                  .erlangs())
          .isCloseTo(84.06, withinPercentage(1));
    }
  }

  /** The expected figures are from a separate implementation of the model. */
  @ParameterizedTest
  @CsvSource({
    "mdra, 0.073",
    "spf+rsaf, 0.134",
    "msf+rsaf, 0.343",
    "lsohf+rsaf, 0.270",
    "sedra+ff, 0.073",
    "sedra+rf, 0.136"
  })
  void thePapersCase(String policy, double bbr) {
    TrafficResult result =
        simulate(
            table(NSFNET, Catalogue.BUILT_IN, PAPER.withPolicy(policy)),
            Intensity.load(0.5),
            PROFILE_1,
            new Sampling(500_000, null, 2, 1),
            2);
    assertThat(result.bbr()).isCloseTo(bbr, withinPercentage(5));
  }

  /** The benchmark of Chen et al., JLT 2019, against the figure that XLRON publishes for it. */
  @Test
  void theDeepRmsaBenchmarkOnNsfnet() {
    List<Rate> rates = new ArrayList<>();
    Map<Double, Double> shares = new HashMap<>();
    double[] reachKm = {100_000, 2500, 1250, 625};
    for (int gbps = 25; gbps <= 100; gbps++) {
      double rate = gbps;
      rates.add(
          new Rate(
              rate,
              3,
              IntStream.rangeClosed(1, 4)
                  .mapToObj(
                      bits ->
                          new Mode(
                              bits + " bits",
                              (int) Math.ceil(rate / (12.5 * bits)) + 1,
                              reachKm[bits - 1],
                              bits == 1))
                  .toList()));
      shares.put(rate, 1.0);
    }
    Network network =
        Networks.load(
            "nsfnet",
            Path.of(""),
            new NetworkOptions(List.of("all"), 100, true, null, 1, null, null),
            new Notices());
    CandidateTable table =
        table(
            network,
            new Catalogue(3500, rates),
            PolicySettings.DEFAULT.withPolicy("ksp+ff").withK(5).withReach(Reach.BLOCK));
    assertThat(
            simulate(
                    table,
                    Intensity.erlangs(250),
                    new TrafficShape(new Profile(shares), null, true),
                    new Sampling(200_000, null, 2, 1),
                    2)
                .blocking())
        .isCloseTo(0.0513, within(0.004));
  }

  @ParameterizedTest
  @CsvSource({"mdra, 0", "lsohf+rf, 0", "pack, 0", "pack, 4", "ksp+rf, 2"})
  @Timeout(120)
  void aSeedGivesOneResultOnAnyThreadsAndInAFreshController(String policy, int moves) {
    PolicySettings settings = PolicySettings.DEFAULT.withMoves(moves);
    CandidateTable table = table(NSFNET, Catalogue.BUILT_IN, settings.withPolicy(policy));
    Intensity load = Intensity.load(0.7);
    assertThat(simulate(table, load, PROFILE_1, new Sampling(1500, 1500L, 4, 9), 1))
        .usingRecursiveComparison()
        .ignoringFields("requestsPerSecond")
        .isEqualTo(simulate(table, load, PROFILE_1, new Sampling(1500, 1500L, 4, 9), 3));
    try (Controller controller =
            new Controller(
                new ControllerSetup(
                    NSFNET, Catalogue.BUILT_IN, settings, ControllerSetup.Timing.DEFAULT),
                new PolicyRegistry(),
                List.of(new EmulatedDriver()));
        EmulationManager emulations = new EmulationManager(controller)) {
      String id =
          emulations
              .start(
                  new EmulationRequest(
                      load, Profile.numbered(1), policy, 2000, 1500L, 9, null, false),
                  "test")
              .id();
      while (emulations.emulation(id).state() == Emulation.State.RUNNING) {
        LockSupport.parkNanos(1_000_000);
      }
      assertThat(emulations.emulation(id).result().bbr()).isPositive();
      assertThat(emulations.emulation(id).result())
          .usingRecursiveComparison()
          .ignoringFields("requestsPerSecond")
          .isEqualTo(simulate(table, load, PROFILE_1, new Sampling(2000, 1500L, 1, 9), 1));
    }
  }

  @Test
  void gapsHoldingTimesPairsAndRatesAreUncorrelated() {
    CandidateTable table = table(NSFNET, Catalogue.BUILT_IN, PAPER);
    List<Request> requests = new ArrayList<>();
    new Sampling(40_001, 0L, 1, 0)
        .of(
            table,
            Traffic.of(table.topology(), Catalogue.BUILT_IN, Intensity.erlangs(100), PROFILE_1))
        .forEachRequest(requests::add);
    double[][] columns =
        IntStream.range(1, requests.size())
            .mapToObj(
                i -> {
                  Request request = requests.get(i);
                  return new double[] {
                    request.arrival() - requests.get(i - 1).arrival(),
                    request.departure() - request.arrival(),
                    request.source(),
                    request.gbps()
                  };
                })
            .toArray(double[][]::new);
    double[][] correlation = new PearsonsCorrelation(columns).getCorrelationMatrix().getData();
    for (int row = 1; row < 4; row++) {
      for (int column = 0; column < row; column++) {
        assertThat(correlation[row][column]).isCloseTo(0, within(0.02));
      }
    }
    assertThat(
            requests.stream()
                .map(request -> List.of(request.source(), request.destination()))
                .distinct())
        .hasSize(14 * 13)
        .noneMatch(pair -> pair.get(0).equals(pair.get(1)));
    assertThat(requests.stream().mapToDouble(Request::gbps).average().orElseThrow())
        .isCloseTo(100, withinPercentage(2));
  }

  @Test
  void theIntervalIsStudentsT() {
    assertThat(Estimate.of(List.of(1.0, 2.0, 3.0), Double::doubleValue).ci95())
        .isCloseTo(4.3027 / Math.sqrt(3), within(1e-4));
    assertThat(Estimate.of(List.of(1.0), Double::doubleValue).ci95()).isNull();
  }

  @Test
  void packAndMovesBeatMdraInThePapersCase() {
    Function<PolicySettings, TrafficResult> run =
        settings ->
            simulate(
                table(NSFNET, Catalogue.BUILT_IN, settings),
                Intensity.load(0.5),
                PROFILE_1,
                new Sampling(100_000, 20_000L, 2, 3),
                2);
    assertThat(run.apply(PAPER.withPolicy("pack")).bbr()).isLessThan(0.38 * run.apply(PAPER).bbr());
    TrafficResult moving = run.apply(PAPER.withPolicy("pack").withMoves(4));
    assertThat(moving.bbr()).isLessThan(0.003);
    assertThat(moving.movesPerRequest()).isBetween(0.005, 0.05);
  }
}
