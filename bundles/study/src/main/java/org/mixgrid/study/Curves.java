package org.mixgrid.study;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.mixgrid.api.traffic.TrafficResult;
import org.mixgrid.formats.Numbers;
import org.mixgrid.study.report.Chart;

/** Turns results into charts. */
public final class Curves {
  public static final String LOAD = "Offered load";
  public static final String BBR = "Bandwidth blocking ratio";

  /** Up to this many rates stand evenly along the axis; more lie on a scale. */
  private static final int MOST_CATEGORIES = 8;

  private Curves() {}

  public static Chart.Point bbr(double x, TrafficResult result) {
    return new Chart.Point(x, result.bbr(), requireNonNullElse(result.bbrCi95(), 0.0));
  }

  public static double load(TrafficResult result) {
    return requireNonNull(result.load());
  }

  public static List<Chart.Series> series(
      Map<String, List<TrafficResult>> curves, Function<TrafficResult, Chart.Point> point) {
    return curves.entrySet().stream()
        .map(
            curve ->
                new Chart.Series(curve.getKey(), curve.getValue().stream().map(point).toList()))
        .toList();
  }

  public static Chart bbrByLoad(String name, Map<String, List<TrafficResult>> curves) {
    return new Chart(
        name, LOAD, BBR, true, List.of(), series(curves, result -> bbr(load(result), result)));
  }

  public static Chart blockingByRate(String name, Map<String, TrafficResult> results) {
    List<Double> rates =
        results.values().stream()
            .flatMap(result -> result.blockingByRate().keySet().stream())
            .distinct()
            .sorted()
            .toList();
    boolean few = rates.size() <= MOST_CATEGORIES;
    List<Chart.Series> series = new ArrayList<>();
    results.forEach(
        (label, result) ->
            series.add(
                new Chart.Series(
                    label,
                    result.blockingByRate().entrySet().stream()
                        .map(
                            rate ->
                                new Chart.Point(
                                    few ? rates.indexOf(rate.getKey()) : rate.getKey(),
                                    rate.getValue(),
                                    result.blockingByRateCi95().getOrDefault(rate.getKey(), 0.0)))
                        .toList())));
    return new Chart(
        name,
        "Requested rate (Gb/s)",
        "Blocked share of requests",
        true,
        few ? rates.stream().map(Numbers::plain).toList() : List.of(),
        series);
  }
}
