package org.mixgrid.api.intent;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One candidate path of a dry run.
 *
 * @param formats one for each segment; none if the path is out of reach
 * @param widths the window on each link, in slots; none if the path is out of reach
 * @param why the verdict as a sentence
 * @param quality of the segment with the least margin; if it is out of reach, of the mode that
 *     comes closest
 * @param node the one that lacks a transceiver or a port
 */
public record CandidateReport(
    List<String> nodes,
    List<String> links,
    double km,
    List<String> formats,
    List<Integer> widths,
    List<String> regenerators,
    Verdict verdict,
    String why,
    @Nullable Quality quality,
    @Nullable String node) {

  /** What became of a candidate. */
  public enum Verdict {
    CHOSEN,
    /** It has room, but the policy prefers another. */
    OUTRANKED,
    NO_SPECTRUM,
    OUT_OF_REACH,
    NO_TRANSCEIVER
  }

  public CandidateReport {
    nodes = List.copyOf(nodes);
    links = List.copyOf(links);
    formats = List.copyOf(formats);
    widths = List.copyOf(widths);
    regenerators = List.copyOf(regenerators);
  }

  public CandidateReport(
      List<String> nodes,
      List<String> links,
      double km,
      List<String> formats,
      List<Integer> widths,
      List<String> regenerators,
      Verdict verdict,
      String why) {
    this(nodes, links, km, formats, widths, regenerators, verdict, why, null, null);
  }

  /** The sum of the widths, in slots. */
  public int cost() {
    return widths.stream().mapToInt(Integer::intValue).sum();
  }
}
