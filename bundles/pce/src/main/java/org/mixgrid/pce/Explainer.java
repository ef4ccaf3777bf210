package org.mixgrid.pce;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.mixgrid.api.intent.CandidateReport;
import org.mixgrid.api.intent.CandidateReport.Verdict;
import org.mixgrid.resource.Footprint;
import org.mixgrid.resource.SpectrumMap;

/** Says why each candidate of one decision won or lost. */
final class Explainer {
  private final Chooser chooser;
  private final SpectrumMap map;
  private final @Nullable Candidate chosen;

  Explainer(Chooser chooser, SpectrumMap map, @Nullable Candidate chosen) {
    this.chooser = chooser;
    this.map = map;
    this.chosen = chosen;
  }

  CandidateReport report(Candidate candidate) {
    if (!candidate.isUsable()) {
      return report(candidate, Verdict.OUT_OF_REACH, "no allowed mode reaches that far");
    }
    for (SegmentPlan segment : candidate.segments) {
      if (map.lowestFit(segment.footprint) == SpectrumMap.NONE) {
        return report(candidate, Verdict.NO_SPECTRUM, whyNoRoom(candidate, segment.footprint));
      }
    }
    Candidate winner = requireNonNull(chosen, "a feasible candidate means that one was chosen");
    String rank = chooser.describe(chooser.rank(candidate));
    if (winner.index() == candidate.index()) {
      return report(candidate, Verdict.CHOSEN, "best under " + chooser.name() + ": " + rank);
    }
    String why;
    if (candidate.segmentCount() > winner.segmentCount()) {
      why = "needs more regenerators";
    } else if (chooser.rank(candidate) == chooser.rank(winner)) {
      why = "ties with an earlier candidate: " + rank;
    } else {
      why = rank + ", against " + chooser.describe(chooser.rank(winner));
    }
    return report(candidate, Verdict.OUTRANKED, why);
  }

  private static CandidateReport report(Candidate candidate, Verdict verdict, String why) {
    List<SegmentPlan> segments = List.of(candidate.segments);
    return new CandidateReport(
        candidate.nodes(),
        IntStream.range(0, candidate.hops()).mapToObj(candidate::link).toList(),
        candidate.km(),
        segments.stream().map(SegmentPlan::format).toList(),
        segments.stream()
            .flatMap(segment -> IntStream.range(0, segment.hops()).mapToObj(segment::width))
            .toList(),
        segments.stream().skip(1).map(SegmentPlan::source).toList(),
        verdict,
        why);
  }

  private String whyNoRoom(Candidate candidate, Footprint footprint) {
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
