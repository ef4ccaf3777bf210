package org.mixgrid.study.design;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mixgrid.api.intent.Intent;
import org.mixgrid.api.intent.IntentRequest;
import org.mixgrid.api.intent.Lightpath;
import org.mixgrid.api.intent.Segment;
import org.mixgrid.api.network.LinkWindow;
import org.mixgrid.formats.Words;
import org.mixgrid.study.report.DataTable;
import org.mixgrid.study.report.LoadMap;
import org.mixgrid.study.report.Report;
import org.mixgrid.study.report.Section;
import org.mixgrid.study.report.SpectrumChart;
import org.mixgrid.study.report.StackedBars;
import org.mixgrid.topology.Topology;

/** A design as a report. */
public final class DesignReport {
  private static final int SHOWN_CUTS = 15;
  private static final int MOST_SHOWN_ROWS = 60;

  private DesignReport() {}

  public static Report of(Design design) {
    return new Report(
        "A design for " + design.network().name(),
        DesignOutput.fit(design),
        List.of(
            new Section(
                "Does it fit?",
                List.of(DesignOutput.spectrum(design)),
                List.of(
                    new LoadMap(
                        "map",
                        design.network(),
                        design.links().stream()
                            .map(
                                each ->
                                    new LoadMap.Load(
                                        each.link(), each.utilisation(), each.blockedGbps()))
                            .toList()),
                    spectrum(design)),
                List.of(),
                List.of(
                    table(
                        "full-links",
                        "link utilisation blockedGbps",
                        design.fullLinks().stream()
                            .map(
                                each ->
                                    DataTable.row(
                                        each.link().id(), each.utilisation(), each.blockedGbps()))),
                    table(
                        "unserved",
                        "key source destination gbps reason",
                        design.unserved().stream()
                            .map(
                                each ->
                                    DataTable.row(
                                        each.request().key(),
                                        each.request().source(),
                                        each.request().destination(),
                                        each.request().gbps(),
                                        Words.of(each.reason())))))),
            new Section(
                "What must be bought?",
                List.of(
                    DesignOutput.equipment(design)
                        + " The tables are transceivers.csv and regenerators.csv."),
                List.of(),
                List.of(),
                List.of(
                    table(
                        "transceivers",
                        "node gbps format slots count",
                        design.transceivers().stream()
                            .map(
                                each ->
                                    DataTable.row(
                                        each.node(),
                                        each.mode().gbps(),
                                        each.mode().format(),
                                        each.mode().slots(),
                                        each.count()))),
                    table(
                        "regenerators",
                        "node regenerators",
                        design.regenerators().entrySet().stream()
                            .map(each -> DataTable.row(each.getKey(), each.getValue()))))),
            new Section(
                "What does a cut take down?",
                List.of("The worst cuts, of one link or one risk group. All are in failures.csv."),
                List.of(
                    new StackedBars(
                        "worst-cuts",
                        "Cut",
                        List.of("Gb/s lost", "Gb/s restored", "Gb/s protected"),
                        design.worstCuts(SHOWN_CUTS).stream()
                            .map(
                                cut ->
                                    new StackedBars.Bar(
                                        DesignOutput.label(cut),
                                        List.of(
                                            cut.lostGbps(),
                                            cut.restoredGbps(),
                                            cut.protectedGbps())))
                            .toList())),
                List.of(),
                List.of(
                    new DataTable(
                        "failures",
                        List.of(
                            "link",
                            "srlg",
                            "hitGbps",
                            "protectedGbps",
                            "restoredGbps",
                            "lostGbps",
                            "lostIntents"),
                        design.cuts().stream()
                            .map(
                                cut ->
                                    DataTable.row(
                                        cut.isGroup() ? null : cut.name(),
                                        cut.isGroup() ? cut.name() : null,
                                        cut.hitGbps(),
                                        cut.protectedGbps(),
                                        cut.restoredGbps(),
                                        cut.lostGbps(),
                                        cut.lostIntents()))
                            .toList(),
                        false))),
            new Section(
                "Lightpaths",
                List.of("Each is a row of intents.csv."),
                List.of(),
                List.of(),
                List.of(
                    table(
                        "intents",
                        "key source destination gbps role nodes links km formats firstSlots regenerators",
                        design.intents().stream()
                            .flatMap(
                                intent ->
                                    Design.lit(intent)
                                        .map(lightpath -> row(intent, lightpath))))))));
  }

  private static DataTable table(
      String name, String headings, Stream<List<@Nullable Object>> rows) {
    List<List<@Nullable Object>> all = rows.toList();
    return new DataTable(
        name,
        List.of(headings.split(" ", -1)),
        all,
        !all.isEmpty() && all.size() <= MOST_SHOWN_ROWS);
  }

  private static List<@Nullable Object> row(Intent intent, Lightpath lightpath) {
    IntentRequest request = intent.request();
    return DataTable.row(
        intent.key(),
        request.source(),
        request.destination(),
        request.gbps(),
        Words.of(role(intent, lightpath)),
        joined(lightpath.nodes(), node -> node),
        joined(lightpath.links(), LinkWindow::link),
        lightpath.km(),
        joined(lightpath.segments(), Segment::format),
        joined(lightpath.segments(), Segment::firstSlot),
        joined(lightpath.regenerators(), node -> node));
  }

  private static <T> String joined(List<T> items, Function<T, Object> word) {
    return items.stream().map(word).map(String::valueOf).collect(Collectors.joining(" | "));
  }

  private static SpectrumChart.Role role(Intent intent, Lightpath lightpath) {
    return lightpath.equals(intent.backup())
        ? SpectrumChart.Role.BACKUP
        : SpectrumChart.Role.LIGHTPATH;
  }

  private static SpectrumChart spectrum(Design design) {
    Topology topology = new Topology(design.network());
    SortedMap<Integer, List<SpectrumChart.Block>> bySpectrum = new TreeMap<>();
    Set<String> live = design.live().stream().map(Intent::key).collect(Collectors.toSet());
    Stream.concat(design.live().stream(), design.intents().stream())
        .forEach(
            intent ->
                Stream.concat(Design.lit(intent), Stream.ofNullable(intent.home()))
                    .forEach(
                        lightpath -> {
                          for (LinkWindow window : lightpath.links()) {
                            bySpectrum
                                .computeIfAbsent(
                                    topology.spectrumOf(window), unused -> new ArrayList<>())
                                .add(
                                    new SpectrumChart.Block(
                                        window.link()
                                            + (topology.isBidirectional()
                                                ? ""
                                                : " from " + window.from()),
                                        window.held(),
                                        intent.key(),
                                        live.contains(intent.key())
                                            ? SpectrumChart.Role.LIVE
                                            : role(intent, lightpath)));
                          }
                        }));
    return new SpectrumChart(
        "spectrum",
        design.slotsNeeded(),
        bySpectrum.values().stream()
            .flatMap(
                row ->
                    row.stream().sorted(Comparator.comparingInt(block -> block.held().firstSlot())))
            .toList());
  }
}
