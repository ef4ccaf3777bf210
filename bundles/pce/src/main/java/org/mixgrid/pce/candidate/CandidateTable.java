package org.mixgrid.pce.candidate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mixgrid.api.intent.Alien;
import org.mixgrid.api.intent.Avoid;
import org.mixgrid.api.intent.BlockReason;
import org.mixgrid.api.intent.Via;
import org.mixgrid.api.network.Catalogue;
import org.mixgrid.api.network.Mode;
import org.mixgrid.api.network.Node;
import org.mixgrid.api.network.Rate;
import org.mixgrid.api.network.SlotRange;
import org.mixgrid.pce.mode.ModeRules;
import org.mixgrid.pce.path.CacheBudget;
import org.mixgrid.pce.path.PathFinder;
import org.mixgrid.pce.policy.Policy;
import org.mixgrid.pce.policy.PolicySettings;
import org.mixgrid.pce.policy.Reach;
import org.mixgrid.resource.SpectrumMap;
import org.mixgrid.topology.Topology;

/**
 * The candidates of every pair and rate under one policy, worked out on first use. It depends on
 * the topology and not on the spectrum, so threads and runs may share it.
 */
public final class CandidateTable {
  /**
   * The usable candidates: fewest segments first, and then best first if the routing never reads
   * the spectrum. The final fields let threads share an entry without a lock.
   */
  public record Shortlist(Candidate[] candidates, BlockReason ifNoneFits) {}

  /**
   * What one request asks beyond its ends and its rate.
   *
   * @param isAlien whether the catalogue is the one row of a width of bare spectrum
   */
  private record Wishes(boolean isAlien, @Nullable Integer firstSlot, Via via) {
    static final Wishes NONE = new Wishes(false, null, Via.ANYWHERE);
  }

  private final Wishes wishes;
  private final Topology topology;
  private final Catalogue catalogue;
  private final PolicySettings settings;
  private final Policy policy;
  private final PathFinder paths;

  /** Rows with equal channels and modes share one kind, and so their candidates. */
  private final int[] kindOfRow;

  private final ModeRules[] rulesOfKind;
  private final @Nullable Shortlist[] @Nullable [] bySource;
  private final CacheBudget budget = new CacheBudget();

  public CandidateTable(
      Topology topology, Catalogue catalogue, PolicySettings settings, Policy policy) {
    this(topology, catalogue, settings, policy, paths(topology, settings, policy), Wishes.NONE);
  }

  private static PathFinder paths(Topology topology, PolicySettings settings, Policy policy) {
    return new PathFinder(
        topology,
        settings.effectivePathOrder(),
        Math.min(settings.k(), policy.routing().candidateLimit()));
  }

  private CandidateTable(
      Topology topology,
      Catalogue catalogue,
      PolicySettings settings,
      Policy policy,
      PathFinder paths,
      Wishes wishes) {
    this.wishes = wishes;
    this.topology = topology;
    this.catalogue = catalogue;
    this.settings = settings;
    this.policy = policy;
    this.paths = paths;

    Map<List<?>, Integer> kinds = new HashMap<>();
    List<ModeRules> rules = new ArrayList<>();
    kindOfRow = new int[catalogue.rates().size()];
    for (int row = 0; row < kindOfRow.length; row++) {
      Rate rate = catalogue.rates().get(row);
      kindOfRow[row] =
          kinds.computeIfAbsent(List.of(rate.channels(), rate.modes()), unused -> rules.size());
      if (kindOfRow[row] == rules.size()) {
        rules.add(
            wishes.isAlien
                ? ModeRules.alien(topology, catalogue)
                : new ModeRules(topology, catalogue, rate, settings.modulation()));
      }
    }
    rulesOfKind = rules.toArray(ModeRules[]::new);
    bySource = new Shortlist[topology.nodeCount()][];
  }

  public Topology topology() {
    return topology;
  }

  public Catalogue catalogue() {
    return catalogue;
  }

  public PolicySettings settings() {
    return settings;
  }

  public Policy policy() {
    return policy;
  }

  /** The number of shortlists in a full table. */
  public long size() {
    return (long) topology.nodeCount() * topology.nodeCount() * rulesOfKind.length;
  }

  /** Works out every entry now, and not on first use. */
  public void fill() {
    for (int source = 0; source < topology.nodeCount(); source++) {
      for (int destination = 0; destination < topology.nodeCount(); destination++) {
        for (int row = 0; row < kindOfRow.length && source != destination; row++) {
          Stream.of(shortlist(source, destination, row).candidates)
              .forEach(Candidate::firstFootprint);
        }
      }
    }
  }

  /** This table with exactly the given nodes flex. Paths ignore grids, so the two share them. */
  public CandidateTable withFlexNodes(Set<String> ids) {
    Topology changed =
        new Topology(topology.network().withFlexNodes(ids)).withLinksDown(topology.linksDown());
    return new CandidateTable(changed, catalogue, settings, policy, paths, wishes);
  }

  /** A table for one request that must keep off some nodes and links. */
  public CandidateTable avoiding(Avoid avoid) {
    if (avoid.isEmpty()) {
      return this;
    }
    Topology left = topology.avoiding(avoid);
    return new CandidateTable(
        left, catalogue, settings, policy, paths(left, settings, policy), wishes);
  }

  /**
   * A table whose one row is a width of bare spectrum. What is wider than a channel keeps off fixed
   * nodes.
   */
  public CandidateTable alien(int slots) {
    Catalogue bare =
        new Catalogue(
            0,
            List.of(
                new Rate(1, 1, List.of(new Mode(Alien.FORMAT, slots, Mode.UNLIMITED_KM, true)))));
    Set<String> barred =
        topology.network().nodes().stream()
            .filter(node -> !node.isFlex() && slots > SlotRange.SLOTS_PER_CHANNEL)
            .map(Node::id)
            .collect(Collectors.toSet());
    return new CandidateTable(
            topology,
            bare,
            settings.withReach(Reach.BLOCK),
            policy,
            paths,
            new Wishes(true, null, wishes.via))
        .avoiding(new Avoid(barred, Set.of()));
  }

  /** This table under a policy that takes whatever fits. */
  public CandidateTable withoutJoint() {
    return new CandidateTable(topology, catalogue, settings, policy.withoutJoint(), paths, wishes);
  }

  /** An alien table in which every lightpath has one first slot. */
  public CandidateTable atSlot(@Nullable Integer slot) {
    return with(new Wishes(wishes.isAlien, slot, wishes.via));
  }

  public CandidateTable through(Via via) {
    return with(new Wishes(wishes.isAlien, wishes.firstSlot, via));
  }

  private CandidateTable with(Wishes other) {
    return other.equals(wishes)
        ? this
        : new CandidateTable(topology, catalogue, settings, policy, paths, other);
  }

  public boolean isAlien() {
    return wishes.isAlien;
  }

  public @Nullable Integer firstSlot() {
    return wishes.firstSlot;
  }

  public Via via() {
    return wishes.via;
  }

  public Waypoints waypoints() {
    return new Waypoints(topology, wishes.via);
  }

  /** Whether a usable candidate fits at a first slot that this table allows. */
  public boolean hasRoom(Candidate candidate, SpectrumMap map) {
    return wishes.firstSlot == null
        ? candidate.hasRoomIn(map)
        : map.fitsInBand(candidate.firstFootprint(), wishes.firstSlot);
  }

  /** Every candidate, usable or not, in candidate order. */
  public List<Candidate> candidates(int source, int destination, int row) {
    List<int[]> found = paths.paths(source, destination);
    if (!wishes.via.isEmpty()) {
      found = waypoints().among(found, source, destination);
    }
    List<Candidate> candidates = new ArrayList<>(found.size());
    for (int index = 0;
        index < Math.min(found.size(), policy.routing().candidateLimit());
        index++) {
      candidates.add(
          new Candidate(topology, found.get(index), index, rules(row), settings.reach()));
    }
    return candidates;
  }

  /** Any loop-free path as a candidate, usable or not. The caller must not change its arcs. */
  public Candidate along(int[] arcs, int row) {
    return new Candidate(topology, arcs, 0, rules(row), settings.reach());
  }

  public ModeRules rules(int row) {
    return rulesOfKind[kindOfRow[row]];
  }

  public Shortlist shortlist(int source, int destination, int row) {
    Shortlist known = known(source, destination, row);
    return known != null ? known : buildShortlist(source, destination, row);
  }

  /** Null if it would have to be worked out. */
  public @Nullable Shortlist known(int source, int destination, int row) {
    Shortlist[] ofSource = bySource[source];
    return ofSource == null ? null : ofSource[destination * rulesOfKind.length + kindOfRow[row]];
  }

  private Shortlist buildShortlist(int source, int destination, int row) {
    List<Candidate> all = candidates(source, destination, row);
    Candidate[] usable = bestFirst(all);
    BlockReason reason =
        all.isEmpty()
            ? BlockReason.NO_ROUTE
            : usable.length == 0 ? BlockReason.OUT_OF_REACH : BlockReason.NO_SPECTRUM;
    Shortlist shortlist = new Shortlist(usable, reason);
    remember(source, destination * rulesOfKind.length + kindOfRow[row], shortlist);
    return shortlist;
  }

  /** An insertion sort, since there are few, and each is to be ranked only once. */
  private Candidate[] bestFirst(List<Candidate> all) {
    Candidate[] sorted = new Candidate[all.size()];
    double[] ranks = new double[sorted.length];
    int count = 0;
    for (Candidate candidate : all) {
      if (candidate.isUsable()) {
        double rank =
            policy.routing().readsSpectrum()
                ? 0
                : policy.routing().rank(candidate, MapView.FORBIDDEN);
        int at = count++;
        for (;
            at > 0
                && (sorted[at - 1].segmentCount() == candidate.segmentCount()
                    ? ranks[at - 1] > rank
                    : sorted[at - 1].segmentCount() > candidate.segmentCount());
            at--) {
          sorted[at] = sorted[at - 1];
          ranks[at] = ranks[at - 1];
        }
        sorted[at] = candidate;
        ranks[at] = rank;
      }
    }
    return count == sorted.length ? sorted : Arrays.copyOf(sorted, count);
  }

  private void remember(int source, int index, Shortlist shortlist) {
    long bytes = 48;
    for (Candidate candidate : shortlist.candidates) {
      bytes +=
          80
              + (topology.inventory().isUnlimited() ? 130L : 250L) * candidate.segmentCount()
              + 12L * candidate.hops();
    }
    Shortlist[] ofSource = bySource[source];
    int entries = topology.nodeCount() * rulesOfKind.length;
    if (budget.admit(ofSource == null ? bytes + 4L * entries : bytes)) {
      if (ofSource == null) {
        ofSource = new Shortlist[entries];
        bySource[source] = ofSource;
      }
      ofSource[index] = shortlist;
    }
  }
}
