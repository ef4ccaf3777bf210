package org.mixgrid.study.design;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;
import org.mixgrid.formats.Notices;
import org.mixgrid.formats.Numbers;
import org.mixgrid.formats.Words;
import org.mixgrid.formats.json.Fields;
import org.mixgrid.formats.json.IntentJson;
import org.mixgrid.formats.text.LightpathText;
import org.mixgrid.formats.text.TextTable;

/** A design as JSON and as text. */
public final class DesignOutput {
  private static final int SHOWN_ROWS = 10;

  private DesignOutput() {}

  public static Fields json(Design design) {
    return Fields.of("servedGbps", design.servedGbps())
        .put("unservedGbps", design.unservedGbps())
        .put("slotsNeeded", design.slotsNeeded())
        .put("lowerBound", design.lowerBound())
        .put("intents", design.intents().stream().map(IntentJson::write).iterator())
        .putEach(
            "unserved",
            design.unserved(),
            each -> IntentJson.write(each.request()).put("reason", each.reason()))
        .putEach(
            "fullLinks",
            design.fullLinks(),
            each ->
                Fields.of("link", each.link().id())
                    .put("utilisation", Numbers.rounded(each.utilisation(), 4))
                    .put("blockedGbps", each.blockedGbps()))
        .put(
            "equipment",
            new Fields()
                .putEach(
                    "transceivers",
                    design.transceivers(),
                    each ->
                        Fields.of("node", each.node())
                            .put("gbps", each.mode().gbps())
                            .put("format", each.mode().format())
                            .put("slots", each.mode().slots())
                            .put("count", each.count()))
                .putEach(
                    "regenerators",
                    design.regenerators().entrySet(),
                    each -> Fields.of("node", each.getKey()).put("count", each.getValue())))
        .putEach(
            "failures",
            design.cuts(),
            cut ->
                Fields.of(cut.isGroup() ? "srlg" : "link", cut.name())
                    .put("hitGbps", cut.hitGbps())
                    .put("protectedGbps", cut.protectedGbps())
                    .put("restoredGbps", cut.restoredGbps())
                    .put("lostGbps", cut.lostGbps())
                    .put("lostIntents", cut.lostIntents()));
  }

  public static String text(Design design) {
    List<String> parts =
        new ArrayList<>(
            List.of(
                Words.printable(fit(design))
                    + "\n"
                    + spectrum(design)
                    + "\n"
                    + equipment(design)
                    + "\n"));
    if (!design.unserved().isEmpty()) {
      TextTable table = new TextTable("UNSERVED", "FROM", "TO", ">RATE", "REASON");
      design.unserved().stream()
          .limit(SHOWN_ROWS)
          .forEach(
              each ->
                  table.add(
                      each.request().key(),
                      each.request().source(),
                      each.request().destination(),
                      LightpathText.amount(each.request()),
                      Words.of(each.reason())));
      parts.add(
          table.drain()
              + (design.unserved().size() > SHOWN_ROWS
                  ? "and " + Numbers.grouped(design.unserved().size() - SHOWN_ROWS) + " more\n"
                  : ""));
    }
    if (!design.transceivers().isEmpty()) {
      TextTable table = new TextTable("TRANSCEIVERS", ">COUNT");
      design.transceivers().stream()
          .sorted(Comparator.comparingDouble(each -> each.mode().gbps()))
          .collect(
              Collectors.groupingBy(
                  each -> each.mode().toString(),
                  LinkedHashMap::new,
                  Collectors.summingInt(Design.Transceivers::count)))
          .forEach((mode, count) -> table.add(mode, count));
      parts.add(table.drain());
    }
    TextTable cuts = new TextTable("WORST CUTS", ">GB/S HIT", ">PROTECTED", ">RESTORED", ">LOST");
    design.worstCuts(SHOWN_ROWS / 2).stream()
        .filter(cut -> cut.hitGbps() > 0)
        .forEach(
            cut ->
                cuts.add(
                    label(cut),
                    cut.hitGbps(),
                    cut.protectedGbps(),
                    cut.restoredGbps(),
                    cut.lostGbps()));
    if (cuts.pendingRows() > 1) {
      parts.add(cuts.drain());
    }
    return String.join("\n", parts);
  }

  static String label(Design.Cut cut) {
    return cut.isGroup() ? "group " + cut.name() : cut.name();
  }

  static String fit(Design design) {
    String served =
        "%s Gb/s in %s"
                .formatted(
                    Numbers.plain(design.servedGbps()),
                    Words.count(design.intents().size(), "intent"))
            + (design.live().isEmpty()
                ? ""
                : ", beside " + Words.count(design.live().size(), "live one"));
    if (design.unserved().isEmpty()) {
      return "All demands fit: " + served + ".";
    }
    return "Served: %s. Not served: %s Gb/s in %s."
            .formatted(
                served,
                Numbers.plain(design.unservedGbps()),
                Words.count(design.unserved().size(), "intent"))
        + (design.fullLinks().isEmpty()
            ? ""
            : " These links are full: "
                + Notices.some(design.fullLinks().stream().map(each -> each.link().id()).toList())
                + ".");
  }

  static String spectrum(Design design) {
    return "It needs %s. ".formatted(Words.count(design.slotsNeeded(), "slot"))
        + (design.slotsNeeded() == design.lowerBound()
            ? "No design of the same intents needs fewer."
            : "That is %s above the lower bound of %s."
                .formatted(
                    Numbers.percent((double) design.slotsNeeded() / design.lowerBound() - 1, 1),
                    Numbers.grouped(design.lowerBound())));
  }

  static String equipment(Design design) {
    return "It takes %s, those of its %s included."
        .formatted(
            Words.count(
                design.transceivers().stream().mapToInt(Design.Transceivers::count).sum(),
                "transceiver"),
            Words.count(
                design.regenerators().values().stream().mapToInt(Integer::intValue).sum(),
                "regenerator"));
  }
}
