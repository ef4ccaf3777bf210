package org.mixgrid.formats.json;

import java.util.List;
import org.mixgrid.api.device.DeviceStatus;
import org.mixgrid.api.device.MediaChannel;
import org.mixgrid.api.intent.AuditProblem;
import org.mixgrid.api.network.Holding;
import org.mixgrid.api.network.Link;
import org.mixgrid.api.network.LinkStatus;
import org.mixgrid.api.network.LinkWindow;

/** Links, devices and the audit. */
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
    return device.error() != null
        ? fields.put("error", device.error())
        : fields.putEach(
            "mediaChannels",
            device.mediaChannels(),
            channel -> write(channel).put("operStatus", device.operStatus().get(channel)));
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
