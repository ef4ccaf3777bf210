package org.mixgrid.study.plan;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.DoubleConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.mixgrid.api.InvalidInputException;
import org.mixgrid.api.traffic.TrafficResult;
import org.mixgrid.emulator.Simulation;
import org.mixgrid.emulator.traffic.Traffic;
import org.mixgrid.formats.Numbers;
import org.mixgrid.pce.candidate.CandidateTable;
import org.mixgrid.study.LoadSearch;
import org.mixgrid.study.Sampling;
import org.mixgrid.study.Simulator;
import org.mixgrid.topology.Topology;

/** Makes plans, and then measures them on random numbers that had no part in making them. */
public final class Planner {
  /** Steps differ by little, and {@code rsaf} settles slowly, so their runs are long. */
  public static final long DEFAULT_REQUESTS = 500_000;

  private static final int GLANCES_IN_A_RUN = 4;

  /** In mean holding times. */
  private static final int GLANCE_WARMUP = 5;

  private static final double ONE_PERCENT = 0.01;

  private final Simulator simulator;
  private final CandidateTable start;
  private final Traffic traffic;
  private final Sampling sampling;
  private final Map<Set<Integer>, Plan.State> states = new HashMap<>();
  private final Map<Set<Integer>, Optional<Double>> capacities = new HashMap<>();

  public Planner(Simulator simulator, CandidateTable start, Traffic traffic, Sampling sampling) {
    this.simulator = simulator;
    this.start = start;
    this.traffic = traffic;
    this.sampling = sampling;
  }

  /** For searches, which need many runs: each is a fifth as long. */
  public static Sampling rough(Sampling sampling) {
    return new Sampling(
        (sampling.requests() + 4) / 5, sampling.warmup(), sampling.runs(), sampling.seed());
  }

  /** One plan for each strategy, in the order given. */
  public Comparison compare(Brief brief, List<Strategy> strategies, DoubleConsumer progress) {
    TrafficResult before = state(Set.of()).result();
    if (before.blockedRequests() == 0) {
      throw new InvalidInputException(
          "nothing is blocked at %s Erlangs, so no upgrade can help; raise --load or --erlangs, or try --target-bbr 0.05"
              .formatted(Numbers.fixed(traffic.erlangs(), 1)));
    }
    Sampling own =
        rough(
            new Sampling(
                sampling.requests(),
                sampling.warmup(),
                1,
                new SplittableRandom(sampling.seed()).nextLong()));
    MeritRules rules = new MeritRules(start.topology(), own.of(start, traffic).meterNodes(), brief);
    double searchShare = strategies.contains(Strategy.SEARCH) ? 0.8 : 0;
    List<Integer> found =
        searchShare == 0
            ? List.of()
            : new UpgradeSearch(
                    new Trials(simulator.runner(), glance(own), this::flexNodesAfter),
                    rules,
                    share -> progress.accept(searchShare * share))
                .order();
    List<Plan> plans = new ArrayList<>();
    for (Strategy strategy : strategies) {
      plans.add(measure(strategy, strategy == Strategy.SEARCH ? found : rules.order(strategy)));
      progress.accept(searchShare + (1 - searchShare) * plans.size() / strategies.size());
    }
    return new Comparison(state(Set.of()), capacity(Set.of()), plans);
  }

  /**
   * Most sets lose clearly, which a short run shows. What a short warm-up adds, it adds to all
   * alike.
   */
  private Simulation glance(Sampling own) {
    long warmup =
        Math.min(
            own.of(start, traffic).length().warmup(),
            Math.round(GLANCE_WARMUP * traffic.erlangs()));
    return new Sampling(own.requests() / GLANCES_IN_A_RUN + 1, warmup, 1, own.seed())
        .of(start, traffic);
  }

  private Plan measure(Strategy strategy, List<Integer> order) {
    List<Plan.Step> steps = new ArrayList<>();
    for (int node : order) {
      steps.add(
          new Plan.Step(
              start.topology().node(node), state(Set.copyOf(order.subList(0, steps.size() + 1)))));
    }
    return new Plan(strategy, steps, capacity(Set.copyOf(order)));
  }

  private Plan.State state(Set<Integer> upgrades) {
    return states.computeIfAbsent(
        upgrades,
        set -> {
          CandidateTable table = table(set);
          return new Plan.State(
              table.topology().network(),
              simulator.simulate(table, traffic, sampling, share -> {}));
        });
  }

  private @Nullable Double capacity(Set<Integer> upgrades) {
    return capacities.computeIfAbsent(upgrades, this::findCapacity).orElse(null);
  }

  private Optional<Double> findCapacity(Set<Integer> upgrades) {
    try {
      return Optional.ofNullable(
          new LoadSearch(simulator, table(upgrades), rough(sampling), share -> {})
              .find(traffic, ONE_PERCENT)
              .erlangs());
    } catch (InvalidInputException noLoadGivesIt) {
      return Optional.empty();
    }
  }

  private CandidateTable table(Set<Integer> upgrades) {
    return start.withFlexNodes(flexNodesAfter(upgrades));
  }

  private Set<String> flexNodesAfter(Set<Integer> upgrades) {
    Topology topology = start.topology();
    return IntStream.range(0, topology.nodeCount())
        .filter(node -> topology.isFlex(node) || upgrades.contains(node))
        .mapToObj(node -> topology.node(node).id())
        .collect(Collectors.toSet());
  }
}
