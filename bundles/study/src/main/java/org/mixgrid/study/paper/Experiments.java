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
import org.mixgrid.emulator.traffic.Traffic;
import org.mixgrid.emulator.traffic.TrafficShape;
import org.mixgrid.formats.Numbers;
import org.mixgrid.formats.network.Networks;
import org.mixgrid.pce.candidate.CandidateTable;
import org.mixgrid.pce.policy.Policy;
import org.mixgrid.pce.policy.PolicyRegistry;
import org.mixgrid.pce.policy.PolicySettings;
import org.mixgrid.pce.policy.Reach;
import org.mixgrid.study.Sample;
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
    return at(
        LOADS.stream()
            .map(load -> new Point(network, Catalogue.BUILT_IN, settings, Intensity.load(load)))
            .toList());
  }

  TrafficResult atPaperLoad(Network network, PolicySettings settings) {
    return at(network, Catalogue.BUILT_IN, settings, Intensity.load(PAPER_LOAD));
  }

  TrafficResult at(
      Network network, Catalogue catalogue, PolicySettings settings, Intensity intensity) {
    return at(List.of(new Point(network, catalogue, settings, intensity))).get(0);
  }

  /** For points that differ only in their intensity. */
  private List<TrafficResult> at(List<Point> points) {
    int done = results.size();
    List<Point> open = points.stream().filter(point -> !results.containsKey(point)).toList();
    CandidateTable table = table(points.get(0), policy(points.get(0).settings.policy()));
    List<Sample> samples =
        simulator.sample(
            open.stream().map(point -> sampling.of(table, traffic(table, point))).toList(),
            sampling,
            share -> pointsDone.accept(done + share * open.size()));
    IntStream.range(0, open.size())
        .forEach(index -> results.put(open.get(index), samples.get(index).result()));
    return points.stream().map(point -> requireNonNull(results.get(point))).toList();
  }

  Policy policy(String name) {
    return policies.policy(name);
  }

  /** The paper's case under a policy that watches it, and so in this process. */
  void observe(Policy observer, Sampling own) {
    Point point = new Point(nsfnet, Catalogue.BUILT_IN, PAPER, Intensity.load(PAPER_LOAD));
    CandidateTable table = table(point, observer);
    IntStream.range(0, own.runs())
        .forEach(run -> own.of(table, traffic(table, point)).run(run, decided -> {}));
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

  private static CandidateTable table(Point point, Policy policy) {
    return new CandidateTable(new Topology(point.network), point.catalogue, point.settings, policy);
  }

  private static Traffic traffic(CandidateTable table, Point point) {
    return Traffic.of(
        table.topology(), point.catalogue, point.intensity, new TrafficShape(Profile.numbered(1)));
  }
}
