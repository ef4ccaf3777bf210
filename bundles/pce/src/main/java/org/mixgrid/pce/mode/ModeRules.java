package org.mixgrid.pce.mode;

import static java.util.Objects.requireNonNull;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mixgrid.api.intent.Carrier;
import org.mixgrid.api.intent.Segment;
import org.mixgrid.api.network.Catalogue;
import org.mixgrid.api.network.LinkWindow;
import org.mixgrid.api.network.Mode;
import org.mixgrid.api.network.Rate;
import org.mixgrid.api.network.SlotRange;
import org.mixgrid.api.policy.Modulation;
import org.mixgrid.pce.policy.Reach;
import org.mixgrid.topology.Topology;

/** Chooses the mode of a run of links, for one row of the catalogue. */
public final class ModeRules {
  private final Rate rate;
  private final Modulation modulation;
  private final Choice fixedGrid;
  private final Choice base;

  /** Fewest slots first, then lowest OSNR, then shortest reach: the first that will do is taken. */
  private final Choice[] preferred;

  /** The one mode of bare spectrum, on any path. */
  private final @Nullable Choice alien;

  public ModeRules(Topology topology, Catalogue catalogue, Rate rate, Modulation modulation) {
    this(topology, catalogue, rate, modulation, null);
  }

  /** For a catalogue that holds one width of bare spectrum. */
  public static ModeRules alien(Topology topology, Catalogue bare) {
    return new ModeRules(
        topology, bare, bare.rates().get(0), Modulation.ADAPTIVE, Choice.alien(bare, topology));
  }

  private ModeRules(
      Topology topology,
      Catalogue catalogue,
      Rate rate,
      Modulation modulation,
      @Nullable Choice alien) {
    this.alien = alien;
    this.rate = rate;
    this.modulation = modulation;
    fixedGrid = Choice.fixedGrid(catalogue, rate, topology);
    base = Choice.of(rate.baseMode(), catalogue, rate, topology);
    preferred =
        rate.modes().stream()
            .map(mode -> Choice.of(mode, catalogue, rate, topology))
            .sorted(
                Comparator.comparingInt(Choice::slots)
                    .thenComparingDouble(Choice::osnrDb)
                    .thenComparingDouble(Choice::reachKm))
            .toArray(Choice[]::new);
  }

  /** Whether a link alone has a mode of this rate, in either direction. */
  public static boolean crosses(Topology topology, Catalogue catalogue, Rate rate, int link) {
    ModeRules rules = new ModeRules(topology, catalogue, rate, Modulation.ADAPTIVE);
    return IntStream.of(2 * link, 2 * link + 1)
        .anyMatch(arc -> rules.withinReach(Run.over(topology, new int[] {arc}, 0, 1)) != null);
  }

  /** Whether a mode reaches over a path. Grids play no part. */
  public static boolean reaches(
      Topology topology, Catalogue catalogue, Rate rate, Mode mode, int[] arcs) {
    return Choice.of(mode, catalogue, rate, topology)
        .reaches(Run.over(topology, arcs, 0, arcs.length));
  }

  /**
   * A segment as it is on this plant, under the mode that it has in this catalogue.
   *
   * @return empty if the catalogue has no such mode
   */
  public static Optional<Segment> judge(
      Topology topology, Catalogue catalogue, double gbps, Segment segment) {
    int[] arcs = topology.arcs(segment);
    return choiceOf(topology, catalogue, gbps, segment)
        .map(
            choice ->
                new Segment(
                    segment.nodes(),
                    segment.km(),
                    segment.format(),
                    choice.reachKm(),
                    segment.links(),
                    segment.conversions(),
                    choice.quality(topology, arcs, 0, arcs.length)));
  }

  /** A segment's carriers, with no units; none if the catalogue lacks its mode. */
  public static List<Carrier> carriers(
      Topology topology, Catalogue catalogue, double gbps, Segment segment) {
    return choiceOf(topology, catalogue, gbps, segment).stream()
        .flatMap(choice -> CarrierPlan.of(segment, choice, topology).stream())
        .map(plan -> plan.at(segment.firstSlot()))
        .toList();
  }

  private static Optional<Choice> choiceOf(
      Topology topology, Catalogue catalogue, double gbps, Segment segment) {
    double osnrDb =
        segment.quality() == null ? Double.POSITIVE_INFINITY : segment.quality().osnrDb();
    boolean allFixed =
        segment.nodes().stream().noneMatch(node -> topology.isFlex(topology.findNode(node)));
    // Of several that look alike, the one with the figures that the segment was made with.
    return catalogue.rates().stream()
        .filter(rate -> rate.gbps() >= gbps)
        .limit(1)
        .flatMap(
            rate -> new ModeRules(topology, catalogue, rate, Modulation.ADAPTIVE).fitting(segment))
        .min(
            Comparator.<Choice, Boolean>comparing(choice -> choice.osnrDb() != osnrDb)
                .thenComparing(choice -> choice.reachKm() != segment.reachKm())
                .thenComparing(choice -> choice.isFixedGrid() != allFixed));
  }

  private Stream<Choice> fitting(Segment segment) {
    boolean anyNarrow = segment.links().stream().anyMatch(LinkWindow::narrow);
    return Stream.concat(
            Stream.of(preferred)
                .filter(
                    choice -> anyNarrow || (rate.channels() == 1 && choice.slots() <= wideSlots())),
            Stream.of(fixedGrid).filter(choice -> segment.conversions().isEmpty()))
        .filter(
            choice ->
                choice.format().equals(segment.format())
                    && segment.links().stream()
                        .allMatch(
                            link ->
                                link.window().slots()
                                    == (link.narrow() ? choice.slots() : wideSlots())));
  }

  /** The paper's Algorithm 3: whether a link carries the mode's own width. */
  public static boolean isNarrow(Topology topology, int arc, boolean flexSource) {
    return topology.isFlex(topology.tail(arc))
        && (flexSource || topology.isFlex(topology.head(arc)));
  }

  public int wideSlots() {
    return fixedGrid.slots();
  }

  /**
   * The slots that a link holds of a mode of some width, in a segment from a flex or a fixed node.
   */
  public int heldSlots(Topology topology, int arc, boolean flexSource, int modeSlots) {
    int width = isNarrow(topology, arc, flexSource) ? modeSlots : wideSlots();
    int channel = SlotRange.SLOTS_PER_CHANNEL;
    return topology.isFlex(topology.tail(arc)) && topology.isFlex(topology.head(arc))
        ? width
        : (width + channel - 1) / channel * channel;
  }

  /** No segment that crosses an arc, and is of some length at least, holds fewer slots there. */
  public int leastHeldSlots(Topology topology, int arc, long length, Reach reach) {
    if (alien != null) {
      return heldSlots(topology, arc, true, alien.slots());
    }
    Run run = Run.over(topology, new int[] {arc}, 0, 1);
    run.length = Math.max(run.length, length);
    int least = reach == Reach.IGNORE ? Math.min(wideSlots(), base.slots()) : wideSlots();
    for (Choice choice : preferred) {
      if ((modulation != Modulation.BASE || choice.kind() == Choice.Kind.BASE)
          && !choice.isHopeless(run)) {
        least = Math.min(least, choice.slots());
      }
    }
    return heldSlots(topology, arc, true, least);
  }

  /** No path of up to this length gets a regenerator. */
  public long unregeneratedLength() {
    return fixedGrid.receiver() == null ? fixedGrid.reach() : 0;
  }

  /** The mode under {@code block}, if there is one. */
  public @Nullable Choice withinReach(Run run) {
    if (alien != null) {
      return run.anyFixed && alien.slots() > wideSlots() ? null : alien;
    }
    Choice best = bestAllowed(run);
    return best == null && fixedGrid.reaches(run) ? fixedGrid : best;
  }

  /** The mode under {@code ignore}. */
  public Choice ignoringReach(Run run) {
    Choice best = bestAllowed(run);
    return best != null ? best : isAllowed(base, run) ? base : fixedGrid;
  }

  /** Whether no run that goes on from this one has a mode under {@code block}. */
  public boolean isHopeless(Run run) {
    boolean hopeless = fixedGrid.isHopeless(run);
    for (int index = 0; hopeless && index < preferred.length; index++) {
      hopeless = preferred[index].isHopeless(run);
    }
    return hopeless;
  }

  /** Of the choices that fail on GSNR alone, the one that comes closest. */
  public Optional<Choice> closest(Run run) {
    return Stream.concat(
            Stream.of(preferred).filter(choice -> isAllowed(choice, run)), Stream.of(fixedGrid))
        .filter(choice -> choice.receiver() != null && run.length <= choice.reach())
        .max(
            Comparator.comparingDouble(
                choice -> requireNonNull(choice.receiver()).judge(run.transmission()).marginDb()));
  }

  private @Nullable Choice bestAllowed(Run run) {
    for (Choice choice : preferred) {
      if (isAllowed(choice, run) && choice.reaches(run)) {
        return choice;
      }
    }
    return null;
  }

  private boolean isAllowed(Choice choice, Run run) {
    boolean onlyFixedGrid = !run.anyFlex || (rate.channels() > 1 && !run.anyNarrow);
    boolean anyMode =
        modulation == Modulation.ADAPTIVE
            || (modulation == Modulation.FLEX_SOURCE && run.flexSource);
    return !onlyFixedGrid
        && (anyMode || choice.kind() == Choice.Kind.BASE)
        && (!run.anyFixed || choice.slots() <= wideSlots());
  }
}
