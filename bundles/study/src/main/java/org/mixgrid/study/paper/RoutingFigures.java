package org.mixgrid.study.paper;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.BiPredicate;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.mixgrid.api.traffic.TrafficResult;
import org.mixgrid.formats.Numbers;
import org.mixgrid.study.Curves;
import org.mixgrid.study.report.Chart;
import org.mixgrid.study.report.Finding;
import org.mixgrid.study.report.Section;

/** Figs. 5, 7 and 8: the four routings, each with RSAF. */
final class RoutingFigures {
  private static final int PAPER_LOAD = Experiments.LOADS.indexOf(Experiments.PAPER_LOAD);

  private final Map<String, List<TrafficResult>> curves = new LinkedHashMap<>();

  RoutingFigures(Experiments experiments) {
    curves.put("MDRA", experiments.byLoad(experiments.nsfnet, Experiments.PAPER));
    for (String routing : List.of("SPF", "LSoHF", "MSF")) {
      curves.put(
          routing,
          experiments.byLoad(
              experiments.nsfnet,
              Experiments.PAPER.withPolicy(routing.toLowerCase(Locale.ROOT) + "+rsaf")));
    }
  }

  Section blocking() {
    long lowest =
        others()
            .mapToLong(other -> Experiments.loadsClearlyBelow(curve("MDRA"), curve(other)))
            .min()
            .orElseThrow();
    double ratio = atPaperLoad("MDRA").bbr() / atPaperLoad("SPF").bbr();
    return section(
        "Fig. 5: blocking by routing",
        Curves.bbrByLoad("fig5", curves),
        new Finding(
            "MDRA has the lowest BBR",
            "below each of the others at %s of %s loads"
                .formatted(lowest, Experiments.LOADS.size()),
            lowest == Experiments.LOADS.size()),
        new Finding(
            "At load 0.5, MDRA blocks half as much as SPF",
            "%s against %s: %s of it"
                .formatted(
                    Experiments.show(atPaperLoad("MDRA")),
                    Experiments.show(atPaperLoad("SPF")),
                    Numbers.fixed(ratio, 2)),
            Experiments.near(ratio, 0.5)),
        new Finding(
            "LSoHF blocks less than MSF",
            "%s against %s at load 0.5"
                .formatted(
                    Experiments.show(atPaperLoad("LSoHF")), Experiments.show(atPaperLoad("MSF"))),
            Experiments.clearlyBelow(atPaperLoad("LSoHF"), atPaperLoad("MSF"))));
  }

  Section hops() {
    List<String> order = List.of("SPF", "MDRA", "LSoHF", "MSF");
    List<Double> claimed = List.of(2.3, 2.56, 4.3, 6.0);
    List<Double> measured =
        order.stream()
            .map(name -> meanHops(curve(name).get(Experiments.LOADS.size() - 1)))
            .toList();
    String shown =
        measured.stream().map(hops -> Numbers.fixed(hops, 2)).collect(Collectors.joining(", "))
            + " at the highest load";
    double spfAtFirst = meanHops(curve("SPF").get(0));
    Chart chart =
        new Chart(
            "fig7",
            Curves.LOAD,
            "Mean hops",
            false,
            List.of(),
            Curves.series(
                curves, result -> new Chart.Point(Curves.load(result), meanHops(result), 0)));
    return section(
        "Fig. 7: path length by routing",
        chart,
        new Finding(
            "Paths lengthen in the order SPF, MDRA, LSoHF, MSF",
            shown,
            measured.equals(measured.stream().sorted().toList())),
        new Finding(
            "SPF's paths shorten as the load rises",
            "from %s to %s"
                .formatted(Numbers.fixed(spfAtFirst, 2), Numbers.fixed(measured.get(0), 2)),
            measured.get(0) < spfAtFirst),
        new Finding(
            "They reach 2.3, 2.56, 4.3 and 6 hops",
            shown,
            IntStream.range(0, order.size())
                .allMatch(index -> Experiments.near(measured.get(index), claimed.get(index)))));
  }

  Section blockingByRate() {
    Map<String, TrafficResult> results = new LinkedHashMap<>();
    curves.keySet().forEach(name -> results.put(name, atPaperLoad(name)));
    Map<Double, Double> mdra = atPaperLoad("MDRA").blockingByRate();
    long rising = results.values().stream().filter(RoutingFigures::risesWithRate).count();
    long lowest =
        mdra.keySet().stream()
            .filter(
                rate ->
                    others()
                        .allMatch(
                            other ->
                                mdra.getOrDefault(rate, 0.0)
                                    <= atPaperLoad(other).blockingByRate().getOrDefault(rate, 0.0)))
            .count();
    String shares =
        mdra.entrySet().stream()
            .map(
                rate ->
                    Numbers.percent(rate.getValue(), 2)
                        + " of "
                        + Numbers.plain(rate.getKey())
                        + "G")
            .collect(Collectors.joining(", "));
    return section(
        "Fig. 8: blocking by rate, at load 0.5",
        Curves.blockingByRate("fig8", results),
        new Finding(
            "Higher rates are blocked more",
            "so for %s of %s routings; MDRA blocks %s".formatted(rising, results.size(), shares),
            rising == results.size()),
        new Finding(
            "MDRA blocks the least at each rate",
            "so at %s of %s rates".formatted(lowest, mdra.size()),
            lowest == mdra.size()));
  }

  /**
   * Whether the highest rate is clearly blocked more than the lowest, and no step is clearly down.
   */
  private static boolean risesWithRate(TrafficResult result) {
    List<Double> rates = List.copyOf(result.blockingByRate().keySet());
    ToDoubleBiFunction<Integer, Integer> bound =
        (index, side) ->
            result.blockingByRate().getOrDefault(rates.get(index), 0.0)
                + side * result.blockingByRateCi95().getOrDefault(rates.get(index), 0.0);
    BiPredicate<Integer, Integer> clearlyBelow =
        (first, second) -> bound.applyAsDouble(first, 1) < bound.applyAsDouble(second, -1);
    return clearlyBelow.test(0, rates.size() - 1)
        && IntStream.range(1, rates.size()).noneMatch(index -> clearlyBelow.test(index, index - 1));
  }

  private static Section section(String title, Chart chart, Finding... findings) {
    return new Section(title, List.of(), List.of(chart), List.of(findings), List.of());
  }

  private Stream<String> others() {
    return curves.keySet().stream().skip(1);
  }

  private List<TrafficResult> curve(String name) {
    return requireNonNull(curves.get(name));
  }

  private TrafficResult atPaperLoad(String name) {
    return curve(name).get(PAPER_LOAD);
  }

  private static double meanHops(TrafficResult result) {
    return requireNonNullElse(result.meanHops(), 0.0);
  }
}
