package org.mixgrid.pce;

import static java.util.Objects.requireNonNull;

import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.mixgrid.api.intent.Quality;
import org.mixgrid.pce.candidate.Candidate;
import org.mixgrid.pce.mode.ModeRules;
import org.mixgrid.pce.mode.Run;

/**
 * By how much a run of links is out of reach: the mode that comes closest by GSNR, and its figures
 * there.
 */
record Shortfall(String where, String format, Quality quality) {
  /** Without a regenerator. Empty if no mode fails on GSNR alone. */
  static Optional<Shortfall> ofWhole(Candidate candidate, ModeRules rules) {
    return of(candidate, rules, 0, candidate.hops(), "");
  }

  /** At the link that no regenerator can get an unusable candidate over. */
  static Optional<Shortfall> ofWorstLink(Candidate candidate, ModeRules rules) {
    return IntStream.range(0, candidate.hops())
        .filter(
            hop ->
                rules.withinReach(Run.over(candidate.topology, candidate.arcs, hop, hop + 1))
                    == null)
        .mapToObj(
            hop ->
                of(candidate, rules, hop, hop + 1, "on link " + candidate.link(hop) + " alone, "))
        .flatMap(Optional::stream)
        .min(Comparator.comparingDouble(each -> each.quality.marginDb()));
  }

  private static Optional<Shortfall> of(
      Candidate candidate, ModeRules rules, int start, int end, String where) {
    return rules
        .closest(Run.over(candidate.topology, candidate.arcs, start, end))
        .map(
            choice ->
                new Shortfall(
                    where,
                    choice.format(),
                    requireNonNull(
                        choice.quality(candidate.topology, candidate.arcs, start, end))));
  }

  String inWords() {
    return where
        + (Double.isFinite(quality.marginDb())
            ? String.format(
                Locale.ROOT, "%s is %.2f dB short", format, Math.max(0.01, -quality.marginDb()))
            : "dispersion, PMD or PDL is beyond what any mode tolerates");
  }
}
