package org.mixgrid.formats.text;

import java.util.List;
import org.mixgrid.api.traffic.TrafficResult;
import org.mixgrid.formats.Numbers;
import org.mixgrid.formats.Words;

/** Traffic results, for people. */
public final class ResultText {
  private static final int MOST_RATES_SHOWN = 8;

  private ResultText() {}

  /** One result, a figure to a line. */
  public static String describe(TrafficResult result) {
    TextTable table =
        new TextTable(
            "policy", result.policy() + ", " + Words.of(result.modulation()) + " modulation");
    if (result.erlangs() != null) {
      table.add(
          "traffic",
          Numbers.fixed(result.erlangs(), 1)
              + " Erlangs"
              + (result.load() == null ? "" : ", load " + Numbers.fixed(result.load(), 3)));
    }
    table.add(
        "requests",
        Numbers.grouped(result.requests())
            + ", at "
            + Numbers.fixed(result.requestsPerSecond(), 0)
            + " a second");
    table.add("BBR", Numbers.fixed(result.bbr(), 4));
    table.add("blocking", Numbers.fixed(result.blocking(), 4) + reasons(result));
    if (result.blockingByRate().size() <= MOST_RATES_SHOWN) {
      result
          .blockingByRate()
          .forEach(
              (gbps, share) ->
                  table.add("  " + Numbers.plain(gbps) + " Gb/s", Numbers.fixed(share, 4)));
    }
    table.add("mean hops", result.meanHops() == null ? null : Numbers.fixed(result.meanHops(), 2));
    table.add(
        "utilisation",
        result.utilisation() == null ? null : Numbers.percent(result.utilisation(), 1));
    return table.drain();
  }

  private static String reasons(TrafficResult result) {
    List<String> counts =
        result.blockedByReason().entrySet().stream()
            .filter(entry -> entry.getValue() > 0)
            .map(entry -> Numbers.grouped(entry.getValue()) + " " + Words.of(entry.getKey()))
            .toList();
    return counts.isEmpty() ? "" : " (" + String.join(", ", counts) + ")";
  }
}
