package org.mixgrid.study;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mixgrid.api.intent.BlockReason;
import org.mixgrid.api.traffic.TrafficResult;
import org.mixgrid.formats.Numbers;
import org.mixgrid.formats.Words;
import org.mixgrid.formats.text.ResultText;
import org.mixgrid.study.report.Chart;
import org.mixgrid.study.report.DataTable;
import org.mixgrid.study.report.Report;
import org.mixgrid.study.report.Section;

/** The report of a simulation or a replay. */
public final class SweepReport {
  private SweepReport() {}

  /** With Erlangs or load along the x axes. */
  public static Report of(String title, List<TrafficResult> results, boolean byErlangs) {
    Map<String, List<TrafficResult>> curves =
        results.stream()
            .collect(
                Collectors.groupingBy(ResultText::label, LinkedHashMap::new, Collectors.toList()));
    boolean erlangs = byErlangs || results.get(0).load() == null;
    ToDoubleFunction<TrafficResult> amount =
        result -> requireNonNullElse(erlangs ? result.erlangs() : result.load(), 0.0);
    List<Double> amounts = results.stream().map(amount::applyAsDouble).distinct().toList();
    boolean trace = results.get(0).erlangs() == null;
    List<String> categories =
        amounts.size() > 1
            ? List.of()
            : List.of(trace ? "the trace" : Numbers.plain(amounts.get(0)));
    ToDoubleFunction<TrafficResult> x =
        result -> categories.isEmpty() ? amount.applyAsDouble(result) : 0;
    String xLabel = trace ? "Traffic" : erlangs ? "Offered traffic (Erlangs)" : Curves.LOAD;

    Map<String, TrafficResult> busiest = new LinkedHashMap<>();
    curves.forEach(
        (label, curve) ->
            busiest.put(label, Collections.max(curve, Comparator.comparingDouble(amount))));
    List<Chart> blocking =
        List.of(
            new Chart(
                "bbr",
                xLabel,
                Curves.BBR,
                true,
                categories,
                Curves.series(curves, result -> Curves.bbr(x.applyAsDouble(result), result))),
            new Chart(
                "blocking",
                xLabel,
                "Blocked share of requests",
                true,
                categories,
                Curves.series(
                    curves,
                    result ->
                        new Chart.Point(
                            x.applyAsDouble(result),
                            result.blocking(),
                            requireNonNullElse(result.blockingCi95(), 0.0)))),
            Curves.blockingByRate("blocking-by-rate", busiest));
    List<Chart> use =
        List.of(
            new Chart(
                "utilisation",
                xLabel,
                "Utilisation",
                false,
                categories,
                Curves.series(
                    curves,
                    result ->
                        new Chart.Point(
                            x.applyAsDouble(result),
                            requireNonNullElse(result.utilisation(), 0.0),
                            0))),
            new Chart(
                "hops",
                xLabel,
                "Mean hops",
                false,
                categories,
                Curves.series(
                    curves,
                    result ->
                        new Chart.Point(
                            x.applyAsDouble(result),
                            requireNonNullElse(result.meanHops(), 0.0),
                            0))));
    return new Report(
        title,
        "Error bars are 95% confidence intervals from independent runs, where there are several.",
        List.of(
            new Section(
                "Blocking",
                amounts.size() > 1
                    ? List.of("Blocking by rate is for the highest traffic of each curve.")
                    : List.of(),
                blocking,
                List.of(),
                List.of()),
            new Section("Use of the network", List.of(), use, List.of(), List.of()),
            new Section(
                "All figures",
                List.of("These are in results.csv, with all their digits."),
                List.of(),
                List.of(),
                List.of(table(results)))));
  }

  private static DataTable table(List<TrafficResult> results) {
    List<Double> rates =
        results.stream()
            .flatMap(result -> result.blockingByRate().keySet().stream())
            .distinct()
            .sorted()
            .toList();
    List<String> headings =
        new ArrayList<>(
            List.of(
                "policy",
                "modulation",
                "load",
                "erlangs",
                "requests",
                "bbr",
                "bbrCi95",
                "blocking",
                "blockingCi95",
                "meanHops",
                "utilisation",
                "movesPerRequest"));
    Stream.of(BlockReason.values()).forEach(reason -> headings.add(Words.of(reason)));
    rates.forEach(rate -> headings.add("blocking" + Numbers.plain(rate) + "G"));
    List<List<@Nullable Object>> rows = new ArrayList<>();
    for (TrafficResult result : results) {
      List<@Nullable Object> row =
          new ArrayList<>(
              Arrays.asList(
                  result.policy(),
                  Words.of(result.modulation()),
                  result.load(),
                  result.erlangs(),
                  result.requests(),
                  result.bbr(),
                  result.bbrCi95(),
                  result.blocking(),
                  result.blockingCi95(),
                  result.meanHops(),
                  result.utilisation(),
                  result.movesPerRequest()));
      row.addAll(result.blockedByReason().values());
      rates.forEach(rate -> row.add(result.blockingByRate().get(rate)));
      rows.add(row);
    }
    return new DataTable("results", headings, rows, true);
  }
}
