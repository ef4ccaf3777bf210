package org.mixgrid.pce;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.mixgrid.api.network.Catalogue;
import org.mixgrid.api.network.Mode;
import org.mixgrid.api.network.Rate;
import org.mixgrid.api.network.SlotRange;
import org.mixgrid.api.policy.Modulation;
import org.mixgrid.topology.Topology;

/** Chooses the mode of a run of links, for one row of the catalogue. */
public final class ModeRules {
  private final Rate rate;
  private final Modulation modulation;
  private final Choice fixedGrid;
  private final Choice base;

  /** Fewest slots first, then shortest reach: the first one that will do is the one to take. */
  private final Choice[] preferred;

  /** A mode, with its reach as a topology length. */
  record Choice(Mode mode, long reach, boolean isFixedGrid) {
    Choice(Mode mode, boolean isFixedGrid) {
      this(mode, Topology.lengthOf(mode.reachKm()), isFixedGrid);
    }
  }

  /** What the rules need to know of a run of links. It grows one link at a time. */
  static final class Run {
    final boolean flexSource;
    boolean anyFlex;
    boolean anyFixed;
    boolean anyNarrow;
    long length;

    Run(Topology topology, int source) {
      flexSource = topology.isFlex(source);
      anyFlex = flexSource;
      anyFixed = !flexSource;
    }

    void extend(Topology topology, int arc) {
      boolean flexHead = topology.isFlex(topology.head(arc));
      anyFlex |= flexHead;
      anyFixed |= !flexHead;
      anyNarrow |= isNarrow(topology, arc, flexSource);
      length += topology.length(arc);
    }
  }

  ModeRules(Catalogue catalogue, Rate rate, Modulation modulation) {
    this.rate = rate;
    this.modulation = modulation;
    fixedGrid = new Choice(new Mode("QPSK", wideSlots(), catalogue.fixedReachKm(), false), true);
    base = new Choice(rate.baseMode(), false);
    preferred =
        rate.modes().stream()
            .sorted(Comparator.comparingInt(Mode::slots).thenComparingDouble(Mode::reachKm))
            .map(mode -> new Choice(mode, false))
            .toArray(Choice[]::new);
  }

  /** The rates, in Gb/s, for which a link alone has no mode in either direction. */
  public static List<Double> ratesOutOfReach(Topology topology, Catalogue catalogue, int link) {
    List<Double> rates = new ArrayList<>();
    for (Rate rate : catalogue.rates()) {
      ModeRules rules = new ModeRules(catalogue, rate, Modulation.ADAPTIVE);
      if (!rules.crosses(topology, 2 * link) && !rules.crosses(topology, 2 * link + 1)) {
        rates.add(rate.gbps());
      }
    }
    return rates;
  }

  /** The paper's Algorithm 3: whether a link carries the mode's own width. */
  static boolean isNarrow(Topology topology, int arc, boolean flexSource) {
    return topology.isFlex(topology.tail(arc))
        && (flexSource || topology.isFlex(topology.head(arc)));
  }

  int wideSlots() {
    return SlotRange.SLOTS_PER_CHANNEL * rate.channels();
  }

  /** The mode under {@code block}, if there is one. */
  @Nullable Choice withinReach(Run run) {
    Choice best = bestAllowed(run);
    return best == null && fixedGrid.reach >= run.length ? fixedGrid : best;
  }

  /** The mode under {@code ignore}. */
  Choice ignoringReach(Run run) {
    Choice best = bestAllowed(run);
    if (best != null) {
      return best;
    }
    return hasOnlyFixedGrid(run) || !passesFilters(base, run) ? fixedGrid : base;
  }

  /** No run longer than this has a mode under {@code block}. */
  long longestReach() {
    long longest = fixedGrid.reach;
    for (Choice choice : preferred) {
      longest = Math.max(longest, choice.reach);
    }
    return longest;
  }

  private boolean crosses(Topology topology, int arc) {
    Run run = new Run(topology, topology.tail(arc));
    run.extend(topology, arc);
    return withinReach(run) != null;
  }

  private @Nullable Choice bestAllowed(Run run) {
    if (hasOnlyFixedGrid(run)) {
      return null;
    }
    boolean anyMode =
        modulation == Modulation.ADAPTIVE
            || (modulation == Modulation.FLEX_SOURCE && run.flexSource);
    for (Choice choice : preferred) {
      if (choice.reach >= run.length
          && (anyMode || choice.mode.base())
          && passesFilters(choice, run)) {
        return choice;
      }
    }
    return null;
  }

  private boolean hasOnlyFixedGrid(Run run) {
    return !run.anyFlex || (rate.channels() > 1 && !run.anyNarrow);
  }

  private boolean passesFilters(Choice choice, Run run) {
    return !run.anyFixed || choice.mode.slots() <= wideSlots();
  }
}
