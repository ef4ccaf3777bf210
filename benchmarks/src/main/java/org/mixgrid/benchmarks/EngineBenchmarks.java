package org.mixgrid.benchmarks;

import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.jgrapht.alg.shortestpath.YenKShortestPath;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.graph.SimpleWeightedGraph;
import org.mixgrid.api.network.Catalogue;
import org.mixgrid.api.traffic.Intensity;
import org.mixgrid.api.traffic.Profile;
import org.mixgrid.emulator.Simulation;
import org.mixgrid.emulator.Tally;
import org.mixgrid.emulator.traffic.RunLength;
import org.mixgrid.emulator.traffic.Traffic;
import org.mixgrid.emulator.traffic.TrafficShape;
import org.mixgrid.formats.network.Networks;
import org.mixgrid.pce.candidate.CandidateTable;
import org.mixgrid.pce.path.PathFinder;
import org.mixgrid.pce.policy.PathOrder;
import org.mixgrid.pce.policy.PolicyRegistry;
import org.mixgrid.pce.policy.PolicySettings;
import org.mixgrid.topology.Topology;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** JMH benchmarks of the engine's parts. */
@BenchmarkMode(Mode.AverageTime)
@Fork(
    value = 1,
    jvmArgs = {"-XX:+UseParallelGC", "-Xmx2g"})
@Warmup(iterations = 2, time = 2)
@Measurement(iterations = 3, time = 2)
public class EngineBenchmarks {
  private static final int REQUESTS = 1_000_000;
  private static final int K = 10;

  /** NSFNET at load 0.5. */
  @State(Scope.Thread)
  public static class Nsfnet {
    @Param({"sedra+ff", "mdra", "msf+rsaf"})
    public String policy;

    Simulation simulation;

    @Setup
    public void setUp() {
      Topology topology = new Topology(Networks.builtIn("nsfnet"));
      CandidateTable table =
          new CandidateTable(
              topology,
              Catalogue.BUILT_IN,
              PolicySettings.DEFAULT,
              new PolicyRegistry().policy(policy));
      table.fill();
      simulation =
          new Simulation(
              table,
              Traffic.of(
                  topology,
                  Catalogue.BUILT_IN,
                  Intensity.load(0.5),
                  new TrafficShape(Profile.numbered(1))),
              new RunLength(0, REQUESTS),
              1);
    }
  }

  /** Random pairs of a 750-node network. */
  @State(Scope.Thread)
  public static class Continental {
    final Topology topology = new Topology(Generated.continental(750, 900));
    final SimpleWeightedGraph<Integer, DefaultWeightedEdge> graph =
        new SimpleWeightedGraph<>(DefaultWeightedEdge.class);
    final SplittableRandom random = new SplittableRandom(1);
    PathFinder finder;

    /** A new finder each time, so that few pairs come from its cache. */
    @Setup(org.openjdk.jmh.annotations.Level.Iteration)
    public void setUp() {
      finder = new PathFinder(topology, PathOrder.KM, K);
      IntStream.range(0, topology.nodeCount()).forEach(graph::addVertex);
      for (int arc = 2 * graph.edgeSet().size(); arc < 2 * topology.linkCount(); arc += 2) {
        graph.setEdgeWeight(
            graph.addEdge(topology.tail(arc), topology.head(arc)), topology.linkOfArc(arc).km());
      }
    }

    int[] pair() {
      return random.ints(0, topology.nodeCount()).distinct().limit(2).toArray();
    }
  }

  @Benchmark
  @OperationsPerInvocation(REQUESTS)
  @OutputTimeUnit(TimeUnit.NANOSECONDS)
  public Tally request(Nsfnet state) {
    return state.simulation.run(0, decided -> {});
  }

  @Benchmark
  @OutputTimeUnit(TimeUnit.MICROSECONDS)
  public List<?> tenPathsByLazyYen(Continental state) {
    int[] pair = state.pair();
    return state.finder.paths(pair[0], pair[1]);
  }

  @Benchmark
  @OutputTimeUnit(TimeUnit.MICROSECONDS)
  public List<?> tenPathsByJGraphT(Continental state) {
    int[] pair = state.pair();
    return new YenKShortestPath<>(state.graph).getPaths(pair[0], pair[1], K);
  }
}
