package org.mixgrid.formats.json;

import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.mixgrid.api.device.DeviceStatus;
import org.mixgrid.api.device.MediaChannel;
import org.mixgrid.api.device.TransceiverReading;
import org.mixgrid.api.device.Tuning;
import org.mixgrid.api.intent.AuditProblem;
import org.mixgrid.api.network.Alarm;
import org.mixgrid.api.network.Holding;
import org.mixgrid.api.network.Link;
import org.mixgrid.api.network.LinkStatus;
import org.mixgrid.api.network.LinkWindow;
import org.mixgrid.api.network.TransceiverStatus;

/** Links, devices, transceivers, alarms and the audit. */
public final class StatusJson {
  private StatusJson() {}

  public static Fields write(LinkStatus status) {
    Link link = status.link();
    return Fields.of("id", link.id())
        .put("from", link.from())
        .put("to", link.to())
        .put("km", link.km())
        .put("slots", link.slots())
        .putIfAny("srlgs", link.srlgs())
        .put("gsnrDb", status.gsnrDb() == null ? null : LightpathJson.decibels(status.gsnrDb()))
        .put("up", status.up())
        .put("cause", status.cause())
        .put("utilisation", status.utilisation())
        .putEach("reserved", link.reserved(), NetworkJson::write)
        .putEach("held", status.holdings(), StatusJson::write);
  }

  private static Fields write(Holding holding) {
    LinkWindow link = holding.window();
    return Fields.of("intent", holding.intent())
        .put("from", link.from())
        .putAll(NetworkJson.write(link.held()))
        .put("windowSlots", link.window().slots())
        .put("narrow", link.narrow())
        .put("lowerMHz", link.held().lowerMHz())
        .put("upperMHz", link.held().upperMHz());
  }

  public static Fields write(DeviceStatus device) {
    Fields fields =
        Fields.of("id", device.node().id())
            .put("name", device.node().name())
            .put("grid", device.node().grid())
            .put("driver", device.driver())
            .put("connection", device.connection().state());
    if (device.node().transceivers() != null) {
      Map<String, TransceiverReading> readings =
          device.transceivers().stream()
              .collect(Collectors.toMap(TransceiverReading::id, each -> each));
      fields.putEach(
          "transceivers",
          device.node().transceivers(),
          each ->
              Fields.of("id", each.id())
                  .putAll(write(readings.get(each.id())))
                  .put("error", device.unreadTransceivers().get(each.id())));
    }
    return device.error() != null
        ? fields.put("error", device.error())
        : fields.putEach(
            "mediaChannels",
            device.mediaChannels(),
            channel ->
                write(channel)
                    .put("operStatus", device.operStatus().get(channel))
                    .put("targetPowerDbm", device.targetDbm().get(channel)));
  }

  private static Fields write(@Nullable TransceiverReading reading) {
    if (reading == null) {
      return new Fields();
    }
    Fields fields = Fields.of("enabled", reading.enabled());
    Tuning tuning = reading.tuning();
    if (tuning != null) {
      fields
          .put("centreMHz", tuning.centreMHz())
          .put("operationalMode", tuning.operationalMode())
          .put("targetPowerDbm", tuning.powerDbm());
    }
    fields.put("linkState", reading.linkState());
    reading
        .figures()
        .forEach(
            (figure, value) ->
                fields.put(
                    switch (figure) {
                      case INPUT_POWER_DBM -> "inputPowerDbm";
                      case OUTPUT_POWER_DBM -> "outputPowerDbm";
                      case OSNR_DB -> "osnrDb";
                      case ESNR_DB -> "esnrDb";
                      case PRE_FEC_BER -> "preFecBer";
                    },
                    value));
    return fields;
  }

  public static Fields write(TransceiverStatus status) {
    return Fields.of("node", status.node())
        .putAll(EquipmentJson.write(status.transceiver().withDevice(null)))
        .put("free", status.intent() == null)
        .put("intent", status.intent())
        .put("centreMHz", status.centreMHz());
  }

  public static Fields write(Alarm alarm) {
    return Fields.of("device", alarm.device())
        .put("link", alarm.link())
        .put("type", "los")
        .put("since", alarm.since().truncatedTo(ChronoUnit.MILLIS).toString())
        .put("cause", alarm.cause())
        .put("cutLink", alarm.cutLink())
        .put("detail", detail(alarm));
  }

  /** An alarm's cause as a sentence. */
  public static String detail(Alarm alarm) {
    return switch (alarm.cause()) {
      case PENDING -> "it has not lasted the hold-off";
      case CUT -> "the fibre is cut";
      case DARK ->
          alarm.cutLink() == null
              ? "no light is sent into the link"
              : "its light is lost upstream, on link " + alarm.cutLink();
    };
  }

  private static Fields write(MediaChannel channel) {
    return Fields.of("in", channel.in())
        .put("out", channel.out())
        .put("lowerMHz", channel.lowerMHz())
        .put("upperMHz", channel.upperMHz())
        .put("intent", channel.intent());
  }

  public static Fields writeAudit(List<AuditProblem> problems, List<AuditProblem> warnings) {
    return Fields.of("consistent", problems.isEmpty())
        .putEach("problems", problems, StatusJson::write)
        .putEach("warnings", warnings, StatusJson::write);
  }

  private static Fields write(AuditProblem problem) {
    return Fields.of("kind", problem.kind())
        .put("device", problem.device())
        .put("link", problem.link())
        .put("intent", problem.intent())
        .put("detail", problem.detail());
  }
}
