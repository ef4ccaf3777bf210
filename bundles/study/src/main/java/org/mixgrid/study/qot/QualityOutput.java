package org.mixgrid.study.qot;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mixgrid.formats.Numbers;
import org.mixgrid.formats.Words;
import org.mixgrid.formats.json.Fields;
import org.mixgrid.formats.text.LightpathText;
import org.mixgrid.formats.text.TextTable;
import org.mixgrid.study.report.Chart;
import org.mixgrid.study.report.DataTable;
import org.mixgrid.study.report.Report;
import org.mixgrid.study.report.Section;
import org.mixgrid.topology.physical.Receiver;

/** The quality of routes as JSON, text and a report. */
public final class QualityOutput {
  private static final int MOST_DRAWN = 20;

  private QualityOutput() {}

  public static Fields json(RouteQuality route) {
    return Fields.of("nodes", route.nodes())
        .put("km", route.km())
        .put("gsnrDb", rounded(route.gsnrDb()))
        .put("gsnrBackDb", rounded(route.gsnrBackDb()))
        .put("cdPsNm", rounded(route.there().cdPsNm()))
        .put("pmdPs", rounded(route.there().pmdPs()))
        .put("pdlDb", rounded(route.there().pdlDb()))
        .put("links", route.steps().stream().map(step -> step.link().id()).toList())
        .put("gsnrAlongDb", route.steps().stream().map(step -> rounded(step.afterDb())).toList())
        .putEach("modes", route.modes(), QualityOutput::json);
  }

  private static Fields json(RouteQuality.Judged judged) {
    Fields fields = Fields.of("gbps", judged.gbps()).put("format", judged.mode().format());
    Receiver.Verdict verdict = judged.verdict();
    if (verdict != null) {
      fields
          .put("gsnrDb", rounded(verdict.gsnrDb()))
          .put("penaltyDb", rounded(verdict.penaltyDb()))
          .put("marginDb", rounded(verdict.marginDb()));
    }
    return fields.put("reaches", judged.reaches());
  }

  private static @Nullable Double rounded(double value) {
    return Numbers.rounded(value, 3);
  }

  public static String text(RouteQuality route) {
    TextTable links =
        new TextTable(
            "LINK",
            ">KM",
            ">GSNR ALONE",
            ">OF THE NOISE",
            ">GSNR SO FAR",
            ">CD, PS/NM",
            ">PMD, PS");
    route
        .steps()
        .forEach(
            step ->
                links.add(
                    step.link().id(),
                    step.link().km(),
                    LightpathText.decibels(step.aloneDb()),
                    Numbers.percent(route.noiseShare(step), 0),
                    LightpathText.decibels(step.afterDb()),
                    Numbers.fixed(step.adds().cdPsNm(), 0),
                    Numbers.fixed(step.adds().pmdPs(), 2)));
    TextTable modes =
        new TextTable(">RATE", "FORMAT", ">SLOTS", ">GSNR?", ">PENALTY?", ">MARGIN?", "REACHES");
    for (RouteQuality.Judged judged : route.modes()) {
      Optional<Receiver.Verdict> verdict = Optional.ofNullable(judged.verdict());
      modes.add(
          Numbers.plain(judged.gbps()) + " Gb/s",
          judged.mode().format(),
          judged.mode().slots(),
          verdict.map(each -> LightpathText.decibels(each.gsnrDb())).orElse(null),
          verdict
              .map(
                  each ->
                      Double.isFinite(each.penaltyDb())
                          ? LightpathText.decibels(each.penaltyDb())
                          : "infinite")
              .orElse(null),
          verdict.map(each -> LightpathText.decibels(each.marginDb())).orElse(null),
          judged.reaches() ? "yes" : "no");
    }
    return Words.printable(
            "route "
                + LightpathText.route(route.nodes())
                + ", "
                + Numbers.plain(route.km())
                + " km")
        + "\n"
        + figures(route)
        + "\n\n"
        + links.drain()
        + "\n"
        + modes.drain();
  }

  private static String figures(RouteQuality route) {
    return "GSNR %s, and %s back; dispersion %s ps/nm, PMD %s ps, PDL %s"
        .formatted(
            LightpathText.decibels(route.gsnrDb()),
            LightpathText.decibels(route.gsnrBackDb()),
            Numbers.fixed(route.there().cdPsNm(), 0),
            Numbers.fixed(route.there().pmdPs(), 2),
            LightpathText.decibels(route.there().pdlDb()));
  }

  /** A line for each route. */
  public static String table(Stream<RouteQuality> routes) {
    TextTable table =
        new TextTable(">KM", ">GSNR", ">BACK", ">CD, PS/NM", ">PMD, PS", ">HIGHEST RATE", "ROUTE");
    routes.forEach(
        route ->
            table.add(
                route.km(),
                LightpathText.decibels(route.gsnrDb()),
                LightpathText.decibels(route.gsnrBackDb()),
                Numbers.fixed(route.there().cdPsNm(), 0),
                Numbers.fixed(route.there().pmdPs(), 2),
                highestRate(route).map(gbps -> Numbers.plain(gbps) + " Gb/s").orElse(null),
                LightpathText.route(route.nodes())));
    return table.drain();
  }

  private static Optional<Double> highestRate(RouteQuality route) {
    return route.modes().stream()
        .filter(RouteQuality.Judged::reaches)
        .map(RouteQuality.Judged::gbps)
        .max(Double::compare);
  }

  public static Report report(String network, List<RouteQuality> routes) {
    List<Section> sections = new ArrayList<>();
    for (RouteQuality route : routes.subList(0, Math.min(MOST_DRAWN, routes.size()))) {
      sections.add(section(route, routes.size() == 1 ? "" : "-" + (sections.size() + 1)));
    }
    sections.add(
        new Section(
            "All routes",
            List.of("These are in routes.csv."),
            List.of(),
            List.of(),
            List.of(
                new DataTable(
                    "routes",
                    List.of(
                        "route", "km", "gsnrDb", "gsnrBackDb", "cdPsNm", "pmdPs", "highestGbps"),
                    routes.stream()
                        .map(
                            route ->
                                DataTable.row(
                                    String.join("|", route.nodes()),
                                    route.km(),
                                    rounded(route.gsnrDb()),
                                    rounded(route.gsnrBackDb()),
                                    rounded(route.there().cdPsNm()),
                                    rounded(route.there().pmdPs()),
                                    highestRate(route).orElse(null)))
                        .toList(),
                    routes.size() <= MOST_DRAWN))));
    return new Report(
        "Quality of transmission on " + network,
        "GSNR is that of a load carrier in a full band, in 0.1 nm."
            + (routes.size() > MOST_DRAWN ? " The first " + MOST_DRAWN + " routes are drawn." : ""),
        sections);
  }

  private static Section section(RouteQuality route, String suffix) {
    List<Chart.Point> along = new ArrayList<>();
    List<Chart.Point> shares = new ArrayList<>();
    double km = 0;
    for (RouteQuality.Step step : route.steps()) {
      km += step.link().km();
      along.add(new Chart.Point(km, step.afterDb(), 0));
      shares.add(new Chart.Point(km, 100 * route.noiseShare(step), 0));
    }
    return new Section(
        LightpathText.route(route.nodes()),
        List.of(figures(route) + "."),
        List.of(
            new Chart(
                "gsnr" + suffix,
                "km from the source",
                "GSNR (dB)",
                false,
                List.of(),
                List.of(new Chart.Series("at the end of each link", along))),
            new Chart(
                "noise" + suffix,
                "km from the source",
                "Share of the noise (%)",
                false,
                List.of(),
                List.of(new Chart.Series("of the link that ends there", shares)))),
        List.of(),
        List.of(
            new DataTable(
                "links" + suffix,
                List.of("link", "km", "aloneDb", "gsnrSoFarDb", "cdPsNm", "pmdPs"),
                route.steps().stream()
                    .map(
                        step ->
                            DataTable.row(
                                step.link().id(),
                                step.link().km(),
                                rounded(step.aloneDb()),
                                rounded(step.afterDb()),
                                rounded(step.adds().cdPsNm()),
                                rounded(step.adds().pmdPs())))
                    .toList(),
                true),
            new DataTable(
                "modes" + suffix,
                List.of("gbps", "format", "marginDb", "reaches"),
                route.modes().stream()
                    .map(
                        judged ->
                            DataTable.row(
                                judged.gbps(),
                                judged.mode().format(),
                                judged.verdict() == null
                                    ? null
                                    : rounded(judged.verdict().marginDb()),
                                judged.reaches() ? "yes" : "no"))
                    .toList(),
                true)));
  }
}
