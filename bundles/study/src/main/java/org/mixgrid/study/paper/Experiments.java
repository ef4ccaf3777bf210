package org.mixgrid.study.paper;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import org.mixgrid.api.network.Catalogue;
import org.mixgrid.api.network.Network;
import org.mixgrid.api.policy.Modulation;
import org.mixgrid.api.traffic.Intensity;
import org.mixgrid.api.traffic.Profile;
import org.mixgrid.api.traffic.TrafficResult;
import org.mixgrid.emulator.Traffic;
import org.mixgrid.emulator.TrafficShape;
import org.mixgrid.formats.Numbers;
import org.mixgrid.formats.network.Networks;
import org.mixgrid.pce.CandidateTable;
import org.mixgrid.pce.policy.Policy;
import org.mixgrid.pce.policy.PolicyRegistry;
import org.mixgrid.pce.policy.PolicySettings;
import org.mixgrid.pce.policy.Reach;
import org.mixgrid.study.Sampling;
import org.mixgrid.study.Simulator;
import org.mixgrid.topology.Topology;

/** Runs the simulations that the figures need, each only once. */
final class Experiments {
  static final double PAPER_LOAD = 0.5;
  static final List<Double> LOADS = List.of(0.4, 0.45, PAPER_LOAD, 0.55, 0.6, 0.65, 0.7);

  /** The paper's settings: it sends the base mode however far it has to go. */
  static final PolicySettings PAPER =
      PolicySettings.DEFAULT.withModulation(Modulation.BASE).withReach(Reach.IGNORE);

  private record Point(
      Network network, Catalogue catalogue, PolicySettings settings, Intensity intensity) {}

  final Network nsfnet = Networks.builtIn("nsfnet");
  final Network usnet = Networks.builtIn("usnet");
  final Sampling sampling;

  private final Simulator simulator;
  private final DoubleConsumer pointsDone;
  private final PolicyRegistry policies = new PolicyRegistry();
  private final Map<Point, TrafficResult> results = new HashMap<>();

  Experiments(Simulator simulator, Sampling sampling, DoubleConsumer pointsDone) {
    this.simulator = simulator;
    this.sampling = sampling;
    this.pointsDone = pointsDone;
  }

  List<TrafficResult> byLoad(Network network, PolicySettings settings) {
    return LOADS.stream()
        .map(load -> at(network, Catalogue.BUILT_IN, settings, Intensity.load(load)))
        .toList();
  }

  TrafficResult atPaperLoad(Network network, PolicySettings settings) {
    return at(network, Catalogue.BUILT_IN, settings, Intensity.load(PAPER_LOAD));
  }

  TrafficResult at(
      Network network, Catalogue catalogue, PolicySettings settings, Intensity intensity) {
    int done = results.size();
    return results.computeIfAbsent(
        new Point(network, catalogue, settings, intensity),
        point ->
            simulate(
                point,
                policy(settings.policy()),
                sampling,
                share -> pointsDone.accept(done + share)));
  }

  Policy policy(String name) {
    return policies.policy(name);
  }

  /** The paper's case under a policy that watches it. */
  void observe(Policy observer, Sampling own) {
    simulate(
        new Point(nsfnet, Catalogue.BUILT_IN, PAPER, Intensity.load(PAPER_LOAD)),
        observer,
        own,
        share -> {});
  }

  /** Whether the first BBR is lower by more than both confidence intervals together. */
  static boolean clearlyBelow(TrafficResult first, TrafficResult second) {
    return first.bbr() + requireNonNull(first.bbrCi95())
        < second.bbr() - requireNonNull(second.bbrCi95());
  }

  /** The number of loads at which the first curve is clearly below the second. */
  static long loadsClearlyBelow(List<TrafficResult> first, List<TrafficResult> second) {
    return IntStream.range(0, first.size())
        .filter(index -> clearlyBelow(first.get(index), second.get(index)))
        .count();
  }

  static String show(TrafficResult result) {
    return Numbers.fixed(result.bbr(), 4)
        + " ± "
        + Numbers.fixed(requireNonNull(result.bbrCi95()), 4);
  }

  /**
   * Whether a measurement is within a fifth of the paper's figure. Its link lengths are not
   * published.
   */
  static boolean near(double measured, double claimed) {
    return Math.abs(measured - claimed) <= 0.2 * claimed;
  }

  private TrafficResult simulate(
      Point point, Policy policy, Sampling own, DoubleConsumer progress) {
    Topology topology = new Topology(point.network);
    Traffic traffic =
        Traffic.of(
            topology, point.catalogue, point.intensity, new TrafficShape(Profile.numbered(1)));
    return simulator.simulate(
        new CandidateTable(topology, point.catalogue, point.settings, policy),
        traffic,
        own,
        progress);
  }
}
