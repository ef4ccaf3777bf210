package org.mixgrid.formats.text;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mixgrid.api.intent.BlockReason;
import org.mixgrid.api.traffic.TrafficResult;
import org.mixgrid.formats.Numbers;
import org.mixgrid.formats.Words;

/** Traffic results, for people. */
public final class ResultText {
  private static final int MOST_RATES_SHOWN = 8;
  private static final int MOST_RATE_COLUMNS = 5;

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
    table.add(
        "blocking",
        Numbers.fixed(result.blocking(), 4)
            + (result.blockedRequests() == 0 ? "" : " (" + reasons(result) + ")"));
    if (result.blockingByRate().size() <= MOST_RATES_SHOWN) {
      result
          .blockingByRate()
          .forEach(
              (gbps, share) ->
                  table.add("  " + Numbers.plain(gbps) + " Gb/s", Numbers.fixed(share, 4)));
    }
    if (result.movesPerRequest() > 0) {
      table.add("moves", share(result.movesPerRequest()) + " a request");
    }
    if (!result.peakTransceivers().isEmpty()) {
      table.add("peak transceivers", peaks(result));
    }
    table.add("mean hops", result.meanHops() == null ? null : Numbers.fixed(result.meanHops(), 2));
    table.add(
        "utilisation",
        result.utilisation() == null ? null : Numbers.percent(result.utilisation(), 1));
    return table.drain();
  }

  /**
   * Several results, one to a line. A reason for blocking has a column if it is not the only one.
   */
  public static String table(List<TrafficResult> results) {
    Set<Double> allRates =
        results.stream()
            .flatMap(result -> result.blockingByRate().keySet().stream())
            .collect(Collectors.toCollection(TreeSet::new));
    Set<Double> rates = allRates.size() <= MOST_RATE_COLUMNS ? allRates : Set.of();
    List<BlockReason> seen =
        Stream.of(BlockReason.values())
            .filter(
                reason ->
                    reason == BlockReason.NO_SPECTRUM
                        || results.stream()
                            .anyMatch(
                                result -> result.blockedByReason().getOrDefault(reason, 0L) > 0))
            .toList();
    List<BlockReason> reasons = seen.size() > 1 ? seen : List.of();
    List<String> headings =
        new ArrayList<>(
            List.of("POLICY", "MODULATION", ">LOAD", ">ERLANGS", ">BBR", ">±95%", ">BLOCKING"));
    reasons.forEach(reason -> headings.add(">" + Words.of(reason).toUpperCase(Locale.ROOT)));
    rates.forEach(rate -> headings.add(">" + Numbers.plain(rate) + "G"));
    headings.addAll(List.of(">HOPS", ">USED"));
    if (results.stream().anyMatch(result -> result.movesPerRequest() > 0)) {
      headings.add(">MOVES");
    }
    TextTable table = new TextTable(headings.toArray(String[]::new));
    for (TrafficResult result : results) {
      List<@Nullable Object> row =
          new ArrayList<>(
              Arrays.asList(
                  result.policy(),
                  Words.of(result.modulation()),
                  fixed(result.load(), 3),
                  fixed(result.erlangs(), 1),
                  share(result.bbr()),
                  share(result.bbrCi95()),
                  share(result.blocking())));
      reasons.forEach(
          reason ->
              row.add(
                  share(
                      (double) result.blockedByReason().getOrDefault(reason, 0L)
                          / result.requests())));
      rates.forEach(rate -> row.add(share(result.blockingByRate().get(rate))));
      row.add(fixed(result.meanHops(), 2));
      row.add(result.utilisation() == null ? null : Numbers.percent(result.utilisation(), 1));
      row.add(share(result.movesPerRequest()));
      table.add(row.subList(0, headings.size()).toArray());
    }
    return table.drain()
        + results.stream()
            .filter(result -> !result.peakTransceivers().isEmpty())
            .map(
                result ->
                    Words.printable(
                            "peak transceivers under "
                                + label(result)
                                + " at "
                                + fixed(result.erlangs(), 1)
                                + " Erlangs: "
                                + peaks(result))
                        + "\n")
            .collect(Collectors.joining());
  }

  public static String peaks(TrafficResult result) {
    return result.peakTransceivers().entrySet().stream()
        .map(each -> each.getValue() + " at " + each.getKey())
        .collect(Collectors.joining(", "));
  }

  public static String label(TrafficResult result) {
    return result.policy() + " (" + Words.of(result.modulation()) + ")";
  }

  /** How many requests were blocked for each reason. */
  public static String reasons(TrafficResult result) {
    return result.blockedByReason().entrySet().stream()
        .filter(entry -> entry.getValue() > 0)
        .map(entry -> Numbers.grouped(entry.getValue()) + " " + Words.of(entry.getKey()))
        .collect(Collectors.joining(", "));
  }

  private static @Nullable String fixed(@Nullable Double value, int decimals) {
    return value == null ? null : Numbers.fixed(value, decimals);
  }

  /** A share too small for four decimals must not look like zero. */
  public static @Nullable String share(@Nullable Double value) {
    return value != null && value > 0 && value < 0.0001
        ? String.format(Locale.ROOT, "%.0e", value)
        : fixed(value, 4);
  }
}
