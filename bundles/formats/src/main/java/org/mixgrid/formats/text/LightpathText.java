package org.mixgrid.formats.text;

import static java.util.Objects.requireNonNull;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mixgrid.api.intent.CandidateReport;
import org.mixgrid.api.intent.Carrier;
import org.mixgrid.api.intent.Intent;
import org.mixgrid.api.intent.IntentRequest;
import org.mixgrid.api.intent.Lightpath;
import org.mixgrid.api.intent.Move;
import org.mixgrid.api.intent.PathReport;
import org.mixgrid.api.intent.Quality;
import org.mixgrid.api.intent.Segment;
import org.mixgrid.api.intent.Signal;
import org.mixgrid.api.intent.Submission;
import org.mixgrid.api.network.LinkWindow;
import org.mixgrid.api.network.SlotRange;
import org.mixgrid.formats.Numbers;
import org.mixgrid.formats.Words;

/** Lightpaths, intents and dry runs, for people. */
public final class LightpathText {
  private LightpathText() {}

  public static String band(long lowerMHz, long upperMHz) {
    return String.format(Locale.ROOT, "%.4f-%.4f THz", lowerMHz / 1e6, upperMHz / 1e6);
  }

  public static String gigahertz(int slots) {
    return Numbers.plain(slots * SlotRange.SLOT_MHZ / 1000.0) + " GHz";
  }

  public static String slots(SlotRange range) {
    return range.slots() == 1
        ? Integer.toString(range.firstSlot())
        : range.firstSlot() + "-" + (range.end() - 1);
  }

  /** Its rate, or its width of bare spectrum. */
  public static String amount(IntentRequest request) {
    return request.alien() == null
        ? Numbers.plain(request.gbps()) + " Gb/s"
        : Numbers.plain(request.alien().widthGHz()) + " GHz";
  }

  public static String route(List<String> nodes) {
    return String.join(" > ", nodes);
  }

  public static String formats(Lightpath lightpath) {
    return lightpath.segments().stream()
        .map(segment -> segment.format() + (segment.withinReach() ? "" : " (beyond reach)"))
        .collect(Collectors.joining(" + "));
  }

  public static String firstSlots(Lightpath lightpath) {
    return lightpath.segments().stream()
        .map(segment -> Integer.toString(segment.firstSlot()))
        .collect(Collectors.joining(" + "));
  }

  /** The route, and the window on each link. */
  public static String describe(Lightpath lightpath) {
    TextTable table =
        new TextTable(
            "LINK", "FORMAT", "SLOTS", ">WIDTH", "FREQUENCIES", ">N", ">M", ">GSNR?", ">MARGIN?");
    for (Segment segment : lightpath.segments()) {
      for (LinkWindow link : segment.links()) {
        SlotRange window = link.window();
        Quality ending =
            link.equals(segment.links().get(segment.links().size() - 1)) ? segment.quality() : null;
        table.add(
            link.link(),
            segment.format() + (segment.withinReach() ? "" : " (beyond reach)"),
            slots(window),
            gigahertz(window.slots()),
            band(window.lowerMHz(), window.upperMHz()),
            window.n(),
            window.slots(),
            gsnr(ending),
            margin(ending));
      }
    }
    String summary =
        "route "
            + route(lightpath.nodes())
            + ", "
            + Numbers.plain(lightpath.km())
            + " km"
            + listed(", regenerated at ", lightpath.regenerators())
            + listed(", converted at ", lightpath.conversions());
    return Words.printable(summary) + "\n" + table.drain() + carriers(lightpath);
  }

  private static String carriers(Lightpath lightpath) {
    TextTable table = new TextTable("NODE", "TRANSCEIVER?", "PORT?", ">THZ");
    lightpath.carriers().stream()
        .filter(Carrier::isEquipped)
        .forEach(
            each ->
                table.add(
                    each.node(),
                    each.transceiver(),
                    each.port(),
                    StatusText.terahertz(each.centreMHz())));
    return table.pendingRows() > 1 ? table.drain() : "";
  }

  public static String describe(Intent intent) {
    IntentRequest request = intent.request();
    String title =
        "intent %s is %s: %s from %s to %s"
            .formatted(
                intent.key(),
                intent.state(),
                amount(request),
                request.source(),
                request.destination());
    return Words.printable(title)
        + (intent.signal() == Signal.UNKNOWN ? "" : ", signal " + Words.of(intent.signal()))
        + "\n"
        + (intent.lightpath() == null ? "" : describe(intent.lightpath()))
        + backup(intent.backup())
        + (intent.home() == null ? "" : "will revert to " + describe(intent.home()))
        + (intent.failure() == null ? "" : Words.printable(intent.failure().detail()) + "\n");
  }

  public static String describe(Submission submission) {
    return describe(submission.intent()) + moves("moved", submission.moves());
  }

  public static String describe(PathReport report) {
    TextTable table =
        new TextTable(
            "ROUTE", ">KM", "FORMAT", ">SPECTRUM", ">GSNR?", ">MARGIN?", "VERDICT", "WHY");
    for (CandidateReport candidate : report.candidates()) {
      boolean usable = !candidate.formats().isEmpty();
      table.add(
          route(candidate.nodes()),
          candidate.km(),
          usable ? String.join(" + ", candidate.formats()) : null,
          usable ? gigahertz(candidate.cost()) : null,
          gsnr(candidate.quality()),
          margin(candidate.quality()),
          Words.of(candidate.verdict()),
          candidate.why());
    }
    String outcome =
        report.lightpath() != null
            ? " would take " + describe(report.lightpath())
            : " would block this request: " + Words.of(requireNonNull(report.reason())) + "\n";
    return (report.candidates().isEmpty() ? "" : table.drain() + "\n")
        + report.policy()
        + outcome
        + backup(report.backup())
        + moves("would move", report.moves());
  }

  public static String table(List<Intent> intents) {
    TextTable table =
        new TextTable(
            "KEY",
            "STATE",
            "SIGNAL?",
            ">RATE",
            "ROUTE",
            "FORMAT",
            "FIRST SLOT",
            ">SPECTRUM",
            ">MARGIN?");
    for (Intent intent : intents) {
      Lightpath lightpath = intent.lightpath();
      String rate = amount(intent.request());
      if (lightpath == null) {
        table.add(
            intent.key(),
            intent.state(),
            null,
            rate,
            intent.request().source() + " to " + intent.request().destination(),
            null,
            null,
            null,
            null);
      } else {
        table.add(
            intent.key(),
            intent.state(),
            intent.signal() == Signal.UNKNOWN ? null : Words.of(intent.signal()),
            rate,
            route(lightpath.nodes()),
            formats(lightpath),
            firstSlots(lightpath),
            Numbers.plain(lightpath.spectrumGHz()) + " GHz",
            margin(lightpath));
      }
    }
    return table.drain();
  }

  public static String decibels(double value) {
    return Double.isFinite(value) ? Numbers.fixed(value, 2) + " dB" : "none";
  }

  /** The least of its segments; absent if none is judged by GSNR. */
  public static @Nullable String margin(Lightpath lightpath) {
    return margin(
        lightpath.segments().stream()
            .flatMap(segment -> Stream.ofNullable(segment.quality()))
            .min(Comparator.comparingDouble(Quality::marginDb))
            .orElse(null));
  }

  private static @Nullable String gsnr(@Nullable Quality quality) {
    return quality == null ? null : decibels(quality.gsnrDb());
  }

  private static @Nullable String margin(@Nullable Quality quality) {
    return quality == null ? null : decibels(quality.marginDb());
  }

  private static String listed(String prefix, List<String> nodes) {
    return nodes.isEmpty() ? "" : prefix + String.join(", ", nodes);
  }

  private static String backup(@Nullable Lightpath backup) {
    return backup == null ? "" : "backup " + describe(backup);
  }

  public static String moves(String verb, List<Move> moves) {
    return moves.stream()
        .map(
            move ->
                "%s intent %s from %s at slot %s to %s at slot %s%s"
                    .formatted(
                        verb,
                        move.intent(),
                        route(move.from().nodes()),
                        firstSlots(move.from()),
                        route(move.to().nodes()),
                        firstSlots(move.to()),
                        move.hitless() ? "" : ", not hitless"))
        .map(line -> Words.printable(line) + "\n")
        .collect(Collectors.joining());
  }
}
