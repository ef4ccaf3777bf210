package org.mixgrid.study;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.mixgrid.api.traffic.TrafficResult;
import org.mixgrid.formats.Numbers;
import org.mixgrid.formats.json.Fields;
import org.mixgrid.formats.text.ResultText;
import org.mixgrid.formats.text.TextTable;
import org.mixgrid.study.report.DataTable;
import org.mixgrid.study.report.Section;

/**
 * How much more one policy blocks than another on the same requests. Pairing takes out the chance
 * of the traffic.
 */
public record Difference(TrafficResult result, TrafficResult against, int runs, Estimate bbr) {
  /**
   * Of each policy against the first, at each load. The samples come policy by policy, with the
   * same loads.
   */
  public static List<Difference> of(List<Sample> samples, int loads) {
    return IntStream.range(loads, samples.size())
        .mapToObj(
            index -> {
              Sample first = samples.get(index % loads);
              Sample other = samples.get(index);
              return new Difference(
                  other.result(), first.result(), other.commonRuns(first), other.bbrAbove(first));
            })
        .toList();
  }

  public Fields json() {
    return Fields.of("policy", result.policy())
        .put("modulation", result.modulation())
        .put(
            "against",
            Fields.of("policy", against.policy()).put("modulation", against.modulation()))
        .put("load", result.load())
        .put("erlangs", result.erlangs())
        .put("runs", runs)
        .put("bbrDifference", bbr.mean())
        .put("bbrDifferenceCi95", bbr.ci95());
  }

  /** Empty if there are none. */
  public static String text(List<Difference> differences) {
    TextTable table =
        new TextTable(
            "ON THE SAME REQUESTS", "AGAINST", ">ERLANGS", ">BBR DIFFERENCE", ">±95%", "VERDICT?");
    differences.forEach(
        each ->
            table.add(
                ResultText.label(each.result),
                ResultText.label(each.against),
                Numbers.fixed(requireNonNull(each.result.erlangs()), 1),
                (each.bbr.mean() < 0 ? "-" : "+") + ResultText.share(Math.abs(each.bbr.mean())),
                ResultText.share(each.bbr.ci95()),
                each.verdict()));
    return differences.isEmpty() ? "" : "\n" + table.drain();
  }

  public static Section section(List<Difference> differences) {
    return new Section(
        "Paired differences",
        List.of("Each against the first policy, over runs that met the same requests."),
        List.of(),
        List.of(),
        List.of(
            new DataTable(
                "differences",
                List.of("policy", "against", "erlangs", "runs", "bbrDifference", "ci95"),
                differences.stream()
                    .map(
                        each ->
                            DataTable.row(
                                ResultText.label(each.result),
                                ResultText.label(each.against),
                                each.result.erlangs(),
                                each.runs,
                                each.bbr.mean(),
                                each.bbr.ci95()))
                    .toList(),
                true)));
  }

  private @Nullable String verdict() {
    return bbr.ci95() == null
        ? null
        : Math.abs(bbr.mean()) <= bbr.ci95()
            ? "within chance"
            : bbr.mean() < 0 ? "blocks less" : "blocks more";
  }
}
