package org.mixgrid.formats.text;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.mixgrid.api.device.DeviceStatus;
import org.mixgrid.api.device.MediaChannel;
import org.mixgrid.api.intent.AuditProblem;
import org.mixgrid.api.network.Link;
import org.mixgrid.api.network.LinkStatus;
import org.mixgrid.api.network.SlotRange;
import org.mixgrid.formats.Notices;
import org.mixgrid.formats.Numbers;
import org.mixgrid.formats.Words;

/** Links, devices and the audit, for people. */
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
          status.up() ? "up" : "down",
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
    TextTable table = new TextTable("IN", "OUT", "FREQUENCIES", ">WIDTH", "INTENT", "STATUS?");
    for (MediaChannel channel : device.mediaChannels()) {
      table.add(
          channel.in(),
          channel.out(),
          LightpathText.band(channel.lowerMHz(), channel.upperMHz()),
          Numbers.plain((channel.upperMHz() - channel.lowerMHz()) / 1000.0) + " GHz",
          channel.intent(),
          Optional.ofNullable(device.operStatus().get(channel)).map(Words::of).orElse(null));
    }
    String title =
        "device %s (%s grid): %s"
            .formatted(
                device.node().id(),
                Words.of(device.node().grid()),
                Words.count(device.mediaChannels().size(), "media channel"));
    return Words.printable(title) + "\n" + (device.mediaChannels().isEmpty() ? "" : table.drain());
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
