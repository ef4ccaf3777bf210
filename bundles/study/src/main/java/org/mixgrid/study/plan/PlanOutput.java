package org.mixgrid.study.plan;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.mixgrid.api.network.Node;
import org.mixgrid.api.traffic.TrafficResult;
import org.mixgrid.formats.Notices;
import org.mixgrid.formats.Numbers;
import org.mixgrid.formats.Words;
import org.mixgrid.formats.json.Fields;
import org.mixgrid.formats.json.TrafficJson;
import org.mixgrid.formats.text.ResultText;
import org.mixgrid.formats.text.TextTable;
import org.mixgrid.study.Curves;
import org.mixgrid.study.report.Chart;
import org.mixgrid.study.report.DataTable;
import org.mixgrid.study.report.Report;
import org.mixgrid.study.report.Section;
import org.mixgrid.study.report.UpgradeMap;

/** Plans as JSON, as text and as a report. */
public final class PlanOutput {
  private PlanOutput() {}

  public static Fields json(Comparison comparison) {
    return Fields.of("erlangs", comparison.start().result().erlangs())
        .put(
            "start",
            json(comparison.start()).put("erlangsAtOnePercent", comparison.erlangsAtOnePercent()))
        .putEach(
            "plans",
            comparison.plans(),
            plan ->
                Fields.of("strategy", plan.strategy())
                    .putEach(
                        "steps",
                        plan.steps(),
                        step ->
                            Fields.of("node", step.node().id())
                                .put("name", step.node().name())
                                .putAll(json(step.after())))
                    .put("erlangsAtOnePercent", plan.erlangsAtOnePercent())
                    .put("extraTraffic", comparison.extraTraffic(plan)));
  }

  private static Fields json(Plan.State state) {
    return Fields.of("bbr", state.result().bbr())
        .put("bbrCi95", state.result().bbrCi95())
        .put("blockedByReason", state.result().blockedByReason())
        .putAll(TrafficJson.peaks(state.result()))
        .put("flexIslands", state.flexIslands());
  }

  public static String text(Comparison comparison) {
    List<String> parts = new ArrayList<>();
    for (Plan plan : comparison.plans()) {
      TextTable table = new TextTable(">STEP", "NODE", "NAME", ">BBR", ">±95%", "FLEX ISLANDS");
      addRow(table, 0, null, comparison.start());
      for (int step = 0; step < plan.steps().size(); step++) {
        addRow(table, step + 1, plan.steps().get(step).node(), plan.steps().get(step).after());
      }
      parts.add(
          "%s, at %s\n%s%s\n"
                  .formatted(
                      Words.of(plan.strategy()),
                      traffic(comparison),
                      table.drain(),
                      gain(comparison, plan))
              + equipment(plan.end().result()));
    }
    return String.join("\n", parts);
  }

  private static String equipment(TrafficResult end) {
    return end.peakTransceivers().isEmpty()
        ? ""
        : "Blocked at the end: %s.\nPeak transceivers: %s.\n"
            .formatted(
                end.blockedRequests() == 0 ? "none" : ResultText.reasons(end),
                Words.printable(ResultText.peaks(end)));
  }

  private static void addRow(TextTable table, int step, @Nullable Node node, Plan.State state) {
    table.add(
        step,
        node == null ? null : node.id(),
        node == null ? null : node.name(),
        ResultText.share(state.result().bbr()),
        ResultText.share(state.result().bbrCi95()),
        state.flexIslands().isEmpty() ? null : islands(state));
  }

  private static String islands(Plan.State state) {
    return Notices.some(
        state.flexIslands().stream().map(island -> "[" + Notices.some(island) + "]").toList());
  }

  private static String traffic(Comparison comparison) {
    return Numbers.fixed(requireNonNull(comparison.start().result().erlangs()), 1) + " Erlangs";
  }

  private static String gain(Comparison comparison, Plan plan) {
    Double extra = comparison.extraTraffic(plan);
    return extra == null
        ? "No load gives a BBR of 1% both before and after."
        : "At a BBR of 1%% it then carries %s Erlangs in place of %s: %s %s."
            .formatted(
                Numbers.fixed(requireNonNull(plan.erlangsAtOnePercent()), 1),
                Numbers.fixed(requireNonNull(comparison.erlangsAtOnePercent()), 1),
                Numbers.percent(Math.abs(extra), 1),
                extra < 0 ? "less" : "more");
  }

  public static Report report(Comparison comparison) {
    List<Chart.Series> curves = new ArrayList<>();
    List<Section> sections = new ArrayList<>();
    for (Plan plan : comparison.plans()) {
      String name = Words.of(plan.strategy());
      List<Chart.Point> points =
          new ArrayList<>(List.of(Curves.bbr(0, comparison.start().result())));
      List<List<@Nullable Object>> rows = new ArrayList<>();
      for (Plan.Step step : plan.steps()) {
        TrafficResult result = step.after().result();
        rows.add(
            Arrays.asList(
                points.size(),
                step.node().id(),
                step.node().name(),
                result.bbr(),
                result.bbrCi95(),
                islands(step.after())));
        points.add(Curves.bbr(points.size(), result));
      }
      curves.add(new Chart.Series(name, points));
      sections.add(
          new Section(
              name,
              List.of(gain(comparison, plan)),
              List.of(
                  new UpgradeMap(
                      "map-" + name,
                      plan.end().network(),
                      plan.steps().stream().map(step -> step.node().id()).toList())),
              List.of(),
              List.of(
                  new DataTable(
                      "plan-" + name,
                      List.of("step", "node", "name", "bbr", "bbrCi95", "flexIslands"),
                      rows,
                      true))));
    }
    sections.add(
        0,
        new Section(
            "Blocking after each upgrade",
            List.of(),
            List.of(new Chart("bbr", "Nodes upgraded", Curves.BBR, false, List.of(), curves)),
            List.of(),
            List.of()));
    return new Report(
        "Upgrade plans for " + comparison.start().network().name(),
        "Every step meets the same requests, at "
            + traffic(comparison)
            + ", and none of those had a part in choosing the nodes. Error bars are 95% confidence intervals.",
        sections);
  }
}
