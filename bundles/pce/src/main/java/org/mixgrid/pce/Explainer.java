package org.mixgrid.pce;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mixgrid.api.intent.CandidateReport;
import org.mixgrid.api.intent.CandidateReport.Verdict;
import org.mixgrid.api.intent.Lightpath;
import org.mixgrid.api.intent.Quality;
import org.mixgrid.api.network.LinkWindow;
import org.mixgrid.pce.candidate.Candidate;
import org.mixgrid.pce.candidate.PolicyState;
import org.mixgrid.pce.candidate.SegmentPlan;
import org.mixgrid.pce.candidate.Serving;
import org.mixgrid.pce.choice.Chooser;
import org.mixgrid.pce.mode.CarrierPlan;
import org.mixgrid.pce.mode.ModeRules;
import org.mixgrid.pce.policy.Reach;
import org.mixgrid.resource.Footprint;
import org.mixgrid.resource.SpectrumMap;
import org.mixgrid.resource.Units;

/** Says why each candidate of one decision won or lost. */
final class Explainer {
  private final Chooser chooser;
  private final Chooser willing;
  private final SpectrumMap map;
  private final @Nullable Units units;
  private final List<Candidate> candidates;
  private final @Nullable Candidate winner;
  private final boolean needsBackup;
  private final ModeRules rules;
  private final Reach reach;
  private final @Nullable Integer firstSlot;

  /** With a chooser that takes whatever fits. */
  Explainer(
      Chooser chooser,
      Chooser willing,
      PolicyState state,
      Demand demand,
      @Nullable Lightpath chosen,
      boolean needsBackup) {
    this.chooser = chooser;
    this.willing = willing;
    map = state.map();
    units = state.units();
    candidates = demand.table().candidates(demand.source(), demand.destination(), demand.row());
    rules = demand.table().rules(demand.row());
    reach = demand.table().settings().reach();
    firstSlot = demand.table().firstSlot();
    this.needsBackup = needsBackup;
    List<String> links =
        chosen == null ? List.of() : chosen.links().stream().map(LinkWindow::link).toList();
    winner = candidates.stream().filter(each -> links(each).equals(links)).findFirst().orElse(null);
  }

  List<CandidateReport> reports() {
    return candidates.stream().map(this::report).toList();
  }

  private CandidateReport report(Candidate candidate) {
    if (!candidate.isUsable()) {
      Optional<Shortfall> shortfall =
          reach == Reach.REGENERATE
              ? Shortfall.ofWorstLink(candidate, rules)
              : Shortfall.ofWhole(candidate, rules);
      return report(
          candidate,
          Verdict.OUT_OF_REACH,
          "no allowed mode reaches that far"
              + shortfall.map(each -> ": " + each.inWords()).orElse(""),
          shortfall.map(Shortfall::quality),
          null);
    }
    Footprint full = withoutRoom(candidate);
    if (candidate == winner) {
      return report(
          candidate,
          Verdict.CHOSEN,
          full == null ? whyWon(candidate) : "has room once others have moved");
    }
    CarrierPlan unserved = full == null ? unserved(candidate) : null;
    if (unserved != null) {
      boolean transceiver =
          candidate.topology.inventory().takesTransceiver(unserved.node(), unserved.mode());
      return report(
          candidate,
          Verdict.NO_TRANSCEIVER,
          "node "
              + unserved.nodeId()
              + (transceiver
                  ? " has no free transceiver for "
                      + unserved.mode()
                      + (candidate.topology.inventory().tunesAnywhere()
                          ? ""
                          : " at a frequency that has room")
                  : " has no free add/drop port"),
          leastMargin(candidate),
          unserved.nodeId());
    }
    return full == null
        ? report(candidate, Verdict.OUTRANKED, whyLost(candidate))
        : report(candidate, Verdict.NO_SPECTRUM, whyNoRoom(candidate, full));
  }

  private @Nullable Footprint withoutRoom(Candidate candidate) {
    return Stream.of(candidate.segments)
        .map(segment -> segment.footprint())
        .filter(
            footprint ->
                firstSlot != null
                    ? !map.fitsInBand(footprint, firstSlot)
                    : map.lowestFit(footprint) == SpectrumMap.NONE)
        .findFirst()
        .orElse(null);
  }

  /** For a candidate that has room: a carrier that keeps it from being taken, if there is one. */
  private @Nullable CarrierPlan unserved(Candidate candidate) {
    if (units == null || willing.place(candidate)) {
      return null;
    }
    try (Serving serving = new Serving(units)) {
      for (SegmentPlan segment : candidate.segments) {
        int slot = SpectrumMap.nextSetBit(serving.allowedSlots(segment, map), 0);
        if (slot == SpectrumMap.NONE) {
          return segment.carriers().stream()
              .filter(each -> units.find(each.node(), each.mode(), null) == Units.NONE)
              .findFirst()
              .orElseGet(() -> serving.unserved(segment, map.lowestFit(segment.footprint())));
        }
        serving.add(segment, slot);
      }
      return null;
    }
  }

  private String whyWon(Candidate candidate) {
    return needsBackup
            && candidates.stream()
                .anyMatch(
                    other ->
                        other.isUsable()
                            && withoutRoom(other) == null
                            && unserved(other) == null
                            && isBetter(other, candidate))
        ? "the best that has a backup"
        : "best under " + chooser.name() + ": " + rank(candidate);
  }

  private String whyLost(Candidate candidate) {
    if ((chooser != willing && !chooser.place(candidate)) || (winner == null && !needsBackup)) {
      return chooser.name() + " refuses it";
    }
    if (winner == null
        || (needsBackup && (withoutRoom(winner) != null || isBetter(candidate, winner)))) {
      return "it leaves no disjoint backup";
    }
    if (candidate.segmentCount() > winner.segmentCount()) {
      return "needs more regenerators"
          + Shortfall.ofWhole(candidate, rules)
              .map(each -> ": without any, " + each.inWords())
              .orElse("");
    }
    if (Double.isNaN(chooser.rank(candidate))) {
      return chooser.name() + " prefers another";
    }
    return chooser.rank(candidate) == chooser.rank(winner)
        ? "ties with an earlier candidate: " + rank(candidate)
        : rank(candidate) + ", against " + rank(winner);
  }

  private boolean isBetter(Candidate one, Candidate other) {
    return Comparator.comparingInt(Candidate::segmentCount)
            .thenComparingDouble(chooser::rank)
            .thenComparingInt(Candidate::index)
            .compare(one, other)
        < 0;
  }

  private String rank(Candidate candidate) {
    return chooser.describe(chooser.rank(candidate));
  }

  private static List<String> links(Candidate candidate) {
    return IntStream.range(0, candidate.hops()).mapToObj(candidate::link).toList();
  }

  private static CandidateReport report(Candidate candidate, Verdict verdict, String why) {
    return report(candidate, verdict, why, leastMargin(candidate), null);
  }

  private static Optional<Quality> leastMargin(Candidate candidate) {
    return Stream.of(candidate.segments)
        .flatMap(segment -> Stream.ofNullable(segment.quality()))
        .min(Comparator.comparingDouble(Quality::marginDb));
  }

  private static CandidateReport report(
      Candidate candidate,
      Verdict verdict,
      String why,
      Optional<Quality> quality,
      @Nullable String node) {
    List<SegmentPlan> segments = List.of(candidate.segments);
    return new CandidateReport(
        candidate.nodes(),
        links(candidate),
        candidate.km(),
        segments.stream().map(SegmentPlan::format).toList(),
        segments.stream()
            .flatMap(segment -> IntStream.range(0, segment.hops()).mapToObj(segment::width))
            .toList(),
        segments.stream().skip(1).map(SegmentPlan::source).toList(),
        verdict,
        why,
        quality.orElse(null),
        node);
  }

  private String whyNoRoom(Candidate candidate, Footprint footprint) {
    if (firstSlot != null) {
      return firstSlot % footprint.step() != 0
          ? "it has a fixed node, and slot " + firstSlot + " is off the 50 GHz grid"
          : "it has no room at slot " + firstSlot;
    }
    int hopsBefore = 0;
    for (int segment = 0; !candidate.footprint(segment).equals(footprint); segment++) {
      hopsBefore += candidate.footprint(segment).hops();
    }
    for (int hop = 0; hop < footprint.hops(); hop++) {
      Footprint alone =
          new Footprint(
              new int[] {footprint.spectrum(hop)},
              new int[] {footprint.width(hop)},
              footprint.isAligned());
      if (map.lowestFit(alone) == SpectrumMap.NONE) {
        return "link %s has no free window of %s slots%s"
            .formatted(
                candidate.link(hopsBefore + hop),
                footprint.width(hop),
                footprint.isAligned() ? " on the 50 GHz grid" : "");
      }
    }
    return "each link has room, but not from the same first slot";
  }
}
