package org.mixgrid.study.plan;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.mixgrid.topology.Topology;

/**
 * Guesses the BBR of a set of upgrades from those already simulated: a sum of one effect for each
 * flex node, and one for each link between two. It pools the noise of many runs.
 */
final class Surrogate {
  private static final int EPOCHS = 60;
  private static final double STEP = 0.5;
  private static final double SHRINK = 0.01;

  private final Topology topology;
  private final double[] effects;

  /** Fits by least squares, with steps that shrink so that no late sample has the last word. */
  Surrogate(Topology topology, Map<Set<Integer>, Double> bbrBySet) {
    this.topology = topology;
    effects = new double[topology.nodeCount() + topology.linkCount()];
    List<int[]> terms = bbrBySet.keySet().stream().map(this::terms).toList();
    double[] bbrs = bbrBySet.values().stream().mapToDouble(Double::doubleValue).toArray();
    double mean = Arrays.stream(bbrs).average().orElse(0);
    for (int epoch = 1; epoch <= EPOCHS; epoch++) {
      for (int sample = 0; sample < bbrs.length; sample++) {
        int[] present = terms.get(sample);
        double error = bbrs[sample] - mean - sum(present);
        for (int term : present) {
          effects[term] +=
              STEP / Math.sqrt(epoch) * (error - SHRINK * effects[term]) / present.length;
        }
      }
    }
  }

  /** Against the mean of the sets that it was fitted to. */
  double guess(Set<Integer> set) {
    return sum(terms(set));
  }

  private double sum(int[] terms) {
    double sum = 0;
    for (int term : terms) {
      sum += effects[term];
    }
    return sum;
  }

  private int[] terms(Set<Integer> set) {
    IntStream links =
        set.stream()
            .flatMapToInt(node -> IntStream.of(topology.arcsFrom(node)))
            .filter(arc -> topology.isFlex(topology.head(arc)) || set.contains(topology.head(arc)))
            .map(arc -> topology.nodeCount() + arc / 2);
    return IntStream.concat(set.stream().mapToInt(Integer::intValue), links)
        .sorted()
        .distinct()
        .toArray();
  }
}
