package org.mixgrid.formats.text;

import static java.util.Objects.requireNonNullElse;

import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.mixgrid.api.device.DeviceStatus;
import org.mixgrid.api.device.MediaChannel;
import org.mixgrid.api.device.TransceiverReading;
import org.mixgrid.api.device.TransceiverReading.Figure;
import org.mixgrid.api.device.Tuning;
import org.mixgrid.api.intent.AuditProblem;
import org.mixgrid.api.network.Alarm;
import org.mixgrid.api.network.Link;
import org.mixgrid.api.network.LinkStatus;
import org.mixgrid.api.network.SlotRange;
import org.mixgrid.api.network.TransceiverStatus;
import org.mixgrid.formats.Notices;
import org.mixgrid.formats.Numbers;
import org.mixgrid.formats.Words;
import org.mixgrid.formats.json.StatusJson;

/** Links, devices, transceivers, alarms and the audit, for people. */
public final class StatusText {
  private StatusText() {}

  public static String links(List<LinkStatus> links) {
    TextTable table =
        new TextTable(
            "LINK",
            "FROM",
            "TO",
            ">KM",
            "STATE",
            ">SLOTS",
            "BAND",
            ">LIGHTPATHS",
            ">USED",
            "SRLGS?");
    for (LinkStatus status : links) {
      Link link = status.link();
      SlotRange band = new SlotRange(0, link.slots());
      table.add(
          link.id(),
          link.from(),
          link.to(),
          link.km(),
          status.up() ? "up" : status.cause() == LinkStatus.Cause.LOS ? "down (los)" : "down",
          link.slots(),
          LightpathText.band(band.lowerMHz(), band.upperMHz()),
          status.holdings().size(),
          Numbers.percent(status.utilisation(), 1),
          link.srlgs().isEmpty() ? null : String.join(", ", link.srlgs()));
    }
    return table.drain();
  }

  public static String devices(List<DeviceStatus> devices) {
    TextTable table =
        new TextTable("DEVICE", "NAME", "GRID", "DRIVER", "CONNECTION", ">MEDIA CHANNELS", "STATE");
    for (DeviceStatus device : devices) {
      table.add(
          device.node().id(),
          device.node().name(),
          Words.of(device.node().grid()),
          device.driver(),
          Words.of(device.connection().state()),
          device.error() == null ? (Object) device.mediaChannels().size() : null,
          requireNonNullElse(device.error(), "ok"));
    }
    return table.drain();
  }

  public static String channels(DeviceStatus device) {
    TextTable table =
        new TextTable("IN", "OUT", "FREQUENCIES", ">WIDTH", "INTENT", "STATUS?", ">DBM?");
    for (MediaChannel channel : device.mediaChannels()) {
      table.add(
          channel.in(),
          channel.out(),
          LightpathText.band(channel.lowerMHz(), channel.upperMHz()),
          Numbers.plain((channel.upperMHz() - channel.lowerMHz()) / 1000.0) + " GHz",
          channel.intent(),
          Optional.ofNullable(device.operStatus().get(channel)).map(Words::of).orElse(null),
          device.targetDbm().get(channel));
    }
    String title =
        "device %s (%s grid): %s"
            .formatted(
                device.node().id(),
                Words.of(device.node().grid()),
                Words.count(device.mediaChannels().size(), "media channel"));
    return Words.printable(title)
        + "\n"
        + (device.mediaChannels().isEmpty() ? "" : table.drain())
        + readings(device);
  }

  private static String readings(DeviceStatus device) {
    TextTable table =
        new TextTable(
            "TRANSCEIVER",
            "LASER",
            ">THZ",
            ">MODE",
            "LINK?",
            ">IN, DBM?",
            ">OUT, DBM?",
            ">OSNR?",
            ">ESNR?",
            ">PRE-FEC BER?");
    for (TransceiverReading each : device.transceivers()) {
      Optional<Tuning> tuning = Optional.ofNullable(each.tuning());
      Map<Figure, Double> figures = each.figures();
      table.add(
          each.id(),
          each.enabled() ? "on" : "off",
          tuning.map(set -> terahertz(set.centreMHz())).orElse(null),
          tuning.map(Tuning::operationalMode).orElse(null),
          each.linkState() == null ? null : Words.of(each.linkState()),
          figures.get(Figure.INPUT_POWER_DBM),
          figures.get(Figure.OUTPUT_POWER_DBM),
          figures.get(Figure.OSNR_DB),
          figures.get(Figure.ESNR_DB),
          Optional.ofNullable(figures.get(Figure.PRE_FEC_BER))
              .map(ratio -> String.format(Locale.ROOT, "%.1e", ratio))
              .orElse(null));
    }
    return (device.transceivers().isEmpty() ? "" : "\n" + table.drain())
        + device.unreadTransceivers().entrySet().stream()
            .map(
                each ->
                    Words.printable("transceiver " + each.getKey() + ": " + each.getValue()) + "\n")
            .collect(Collectors.joining());
  }

  static String terahertz(long mhz) {
    return String.format(Locale.ROOT, "%.5f", mhz / 1e6);
  }

  public static String transceivers(List<TransceiverStatus> all) {
    TextTable table = new TextTable("NODE", "TRANSCEIVER", "PORT?", "INTENT", ">THZ", "MODES");
    all.forEach(
        each ->
            table.add(
                each.node(),
                each.transceiver().id(),
                each.transceiver().port(),
                each.intent(),
                each.centreMHz() == null ? null : terahertz(each.centreMHz()),
                each.transceiver().modes().stream()
                    .map(
                        mode ->
                            Numbers.plain(mode.gbps()) + "G " + mode.format() + "/" + mode.slots())
                    .collect(Collectors.joining(", "))));
    return all.isEmpty()
        ? "no node lists its transceivers, so they never run out\n"
        : table.drain();
  }

  public static String alarms(List<Alarm> alarms) {
    TextTable table = new TextTable("DEVICE", "LINK", "ALARM", "SINCE", "CAUSE", "DETAIL");
    alarms.forEach(
        alarm ->
            table.add(
                alarm.device(),
                alarm.link(),
                "los",
                alarm.since().truncatedTo(ChronoUnit.SECONDS),
                Words.of(alarm.cause()),
                StatusJson.detail(alarm)));
    return alarms.isEmpty() ? "no alarms\n" : table.drain();
  }

  public static String audit(List<AuditProblem> problems, List<AuditProblem> warnings) {
    Notices notices = new Notices();
    notices.warnings(warnings);
    return problems(problems)
        + notices.lines().stream()
            .map(line -> Words.printable(line) + "\n")
            .collect(Collectors.joining());
  }

  private static String problems(List<AuditProblem> problems) {
    if (problems.isEmpty()) {
      return "consistent: intents, held spectrum and devices agree\n";
    }
    TextTable table = new TextTable("PROBLEM", "DEVICE", "LINK", "INTENT", "DETAIL");
    problems.forEach(
        problem ->
            table.add(
                Words.of(problem.kind()),
                problem.device(),
                problem.link(),
                problem.intent(),
                problem.detail()));
    return table.drain();
  }
}
