package org.mixgrid.study.plan;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.DoubleConsumer;
import java.util.function.Predicate;
import java.util.random.RandomGenerator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.mixgrid.topology.Topology;

/**
 * Finds the set first and the order after. A flex node gains little without flex neighbours, so
 * greedy steps also try pairs. Their result and the merit rules' are only the first generation.
 * Each later one swaps nodes in the best sets so far, and simulates what a {@link Surrogate} likes
 * best.
 */
final class UpgradeSearch {
  /** Greedy steps try only this many nodes: those the island rule likes best. */
  private static final int MOST_CHOICES = 16;

  private static final int MOST_PAIRS = 128;
  private static final int KEPT_PAIRS = 10;

  private static final int MOST_GENERATIONS = 20;
  private static final int PARENTS = 6;
  private static final int CHILDREN = 600;
  private static final int MOST_SWAPS = 4;

  // Of the children, these many are simulated: the most promising, and some that are just new.
  private static final int PROMISING = 10;
  private static final int WILD = 4;

  private static final int FINALISTS = 8;

  private final RandomGenerator random = new SplittableRandom(0);
  private final Trials trials;
  private final MeritRules rules;
  private final Brief brief;
  private final DoubleConsumer progress;
  private List<Set<Integer>> pairs = List.of();

  UpgradeSearch(Trials trials, MeritRules rules, DoubleConsumer progress) {
    this.trials = trials;
    this.rules = rules;
    brief = rules.brief();
    this.progress = progress;
  }

  List<Integer> order() {
    pairs = brief.count() < brief.must().size() + 2 ? List.of() : bestPairs();
    List<Set<Integer>> starts = new ArrayList<>(List.of(greedy()));
    Stream.of(Strategy.values())
        .filter(rule -> rule != Strategy.SEARCH)
        .forEach(rule -> starts.add(Set.copyOf(rules.order(rule))));
    List<Set<Integer>> bestStarts = trials.best(starts, FINALISTS / 2);
    int generations =
        Math.min(
            MOST_GENERATIONS, brief.count() * (brief.allowed().size() - brief.count()) / 2 + 1);
    for (int generation = 1; generation <= generations; generation++) {
      breed();
      progress.accept(0.25 + 0.65 * generation / generations);
    }
    return ordered(
        trials.decide(
            Stream.concat(trials.leaders(brief.count(), FINALISTS).stream(), bestStarts.stream())
                .toList()));
  }

  /** Each size's best is the best of one less with a node, or of two less with a pair. */
  private Set<Integer> greedy() {
    Set<Integer> set = Set.copyOf(brief.must());
    Set<Integer> smaller = null;
    while (set.size() < brief.count()) {
      List<Set<Integer>> choices = new ArrayList<>(grown(set));
      if (smaller != null) {
        choices.addAll(grownByAPair(smaller));
      }
      smaller = set;
      set = trials.sprint(choices);
      progress.accept(0.25 * set.size() / brief.count());
    }
    return set;
  }

  /** The neighbours that gain most when only those two are upgraded. */
  private List<Set<Integer>> bestPairs() {
    Topology topology = rules.topology();
    List<Integer> free =
        brief.allowed().stream().filter(node -> !brief.must().contains(node)).toList();
    List<Set<Integer>> all =
        rules.ranked(Strategy.CARRIED, free, Set.of()).stream()
            .flatMap(
                node ->
                    IntStream.of(topology.arcsFrom(node))
                        .map(topology::head)
                        .boxed()
                        .filter(free::contains)
                        .map(other -> Set.of(node, other)))
            .distinct()
            .limit(MOST_PAIRS)
            .map(pair -> union(pair, brief.must()))
            .toList();
    return trials.best(all, KEPT_PAIRS);
  }

  private List<Set<Integer>> grownByAPair(Set<Integer> set) {
    return pairs.stream()
        .map(pair -> union(set, pair))
        .filter(larger -> larger.size() == set.size() + 2)
        .toList();
  }

  private void breed() {
    Map<Set<Integer>, Double> known = trials.bbrs(brief.count());
    List<Set<Integer>> parents = trials.leaders(brief.count(), PARENTS);
    List<Set<Integer>> children =
        Stream.generate(() -> mutated(any(parents)))
            .limit(CHILDREN)
            .distinct()
            .filter(child -> !known.containsKey(child))
            .toList();
    Surrogate surrogate = new Surrogate(rules.topology(), known);
    Map<Set<Integer>, Double> guesses =
        children.stream().collect(Collectors.toMap(child -> child, surrogate::guess));
    trials.screen(
        Stream.concat(
                children.stream().sorted(Comparator.comparing(guesses::get)).limit(PROMISING),
                children.stream().limit(WILD))
            .toList());
  }

  private Set<Integer> mutated(Set<Integer> parent) {
    Set<Integer> set = parent;
    for (int swaps = 1 + random.nextInt(MOST_SWAPS);
        swaps > 0 && set.size() > brief.must().size();
        swaps--) {
      set =
          without(
              set, any(sorted(set).stream().filter(node -> !brief.must().contains(node)).toList()));
    }
    if (!pairs.isEmpty() && random.nextInt(3) == 0) {
      Set<Integer> larger = union(set, any(pairs));
      set = larger.size() <= brief.count() ? larger : set;
    }
    while (set.size() < brief.count()) {
      Set<Integer> taken = set;
      List<Integer> choices = brief.choicesAfter(taken);
      List<Integer> adjoining =
          choices.stream().filter(node -> rules.touchesIsland(node, taken)).toList();
      set = with(set, any(adjoining.isEmpty() || random.nextInt(4) == 0 ? choices : adjoining));
    }
    return set;
  }

  private <T> T any(List<T> list) {
    return list.get(random.nextInt(list.size()));
  }

  private List<Set<Integer>> grown(Set<Integer> set) {
    List<Integer> others = brief.allowed().stream().filter(node -> !set.contains(node)).toList();
    return rules.ranked(Strategy.ISLAND, others, set).stream()
        .limit(MOST_CHOICES)
        .map(node -> with(set, node))
        .toList();
  }

  /** Backwards: the node that is missed least goes last. */
  private List<Integer> ordered(Set<Integer> chosen) {
    Deque<Integer> order = new ArrayDeque<>();
    for (Set<Integer> set = chosen; !set.isEmpty(); ) {
      Set<Integer> larger = set;
      set = trials.sprint(sorted(set).stream().map(node -> without(larger, node)).toList());
      larger.stream().filter(Predicate.not(set::contains)).forEach(order::addFirst);
    }
    return List.copyOf(order);
  }

  private static List<Integer> sorted(Set<Integer> set) {
    return set.stream().sorted().toList();
  }

  private static Set<Integer> with(Set<Integer> set, int node) {
    return union(set, Set.of(node));
  }

  private static Set<Integer> union(Set<Integer> one, Set<Integer> other) {
    return Stream.concat(one.stream(), other.stream()).collect(Collectors.toUnmodifiableSet());
  }

  private static Set<Integer> without(Set<Integer> set, int node) {
    return set.stream().filter(each -> each != node).collect(Collectors.toUnmodifiableSet());
  }
}
