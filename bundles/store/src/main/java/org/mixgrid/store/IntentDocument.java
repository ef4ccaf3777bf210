package org.mixgrid.store;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.mixgrid.api.device.MediaChannel;
import org.mixgrid.api.intent.Carrier;
import org.mixgrid.api.intent.Lightpath;
import org.mixgrid.api.intent.Origin;
import org.mixgrid.api.intent.Quality;
import org.mixgrid.api.intent.Segment;
import org.mixgrid.api.network.CarrierMode;
import org.mixgrid.api.network.LinkWindow;
import org.mixgrid.api.network.SlotRange;
import org.mixgrid.formats.json.Fields;
import org.mixgrid.formats.json.IntentJson;
import org.mixgrid.formats.json.JsonOutput;
import org.mixgrid.formats.json.JsonValue;
import org.mixgrid.intent.store.Store;

/**
 * An intent as it is stored. A window is [link, first slot, slots, held slots, narrow], and a
 * channel is [in, out, lower MHz, upper MHz]: as lists, since a restart reads hundreds of thousands
 * of them.
 */
final class IntentDocument {
  private IntentDocument() {}

  static String write(Store.SavedIntent intent) {
    Origin origin = intent.request().origin();
    return JsonOutput.compact(
        Fields.of("request", IntentJson.write(intent.request()))
            .put(
                "origin",
                origin == null
                    ? null
                    : Fields.of("front", origin.front()).put("document", origin.document()))
            .put("laserSlot", intent.laserSlot())
            .put("working", write(intent.working()))
            .put("backup", write(intent.backup()))
            .put("home", write(intent.home()))
            .putIfAny("kept", intent.kept().stream().map(IntentDocument::write).toList()));
  }

  private static @Nullable Fields write(Store.@Nullable SavedPath path) {
    if (path == null) {
      return null;
    }
    Fields channels = new Fields();
    path.channelsByNode()
        .forEach(
            (node, ofNode) ->
                channels.putEach(
                    node,
                    ofNode,
                    channel ->
                        List.of(
                            channel.in(), channel.out(), channel.lowerMHz(), channel.upperMHz())));
    return new Fields()
        .putEach("segments", path.lightpath().segments(), IntentDocument::write)
        .put("channels", channels)
        // Otherwise they follow from the segments.
        .put(
            "carriers",
            path.lightpath().carriers().stream()
                    .anyMatch(each -> each.isEquipped() || each.mode() == null)
                ? path.lightpath().carriers().stream().map(IntentDocument::write).toList()
                : null);
  }

  private static Fields write(Carrier carrier) {
    CarrierMode mode = carrier.mode();
    return Fields.of("node", carrier.node())
        .put("link", carrier.link())
        .put("centreMHz", carrier.centreMHz())
        .put(
            "mode",
            mode == null
                ? null
                : List.of(mode.gbps(), mode.format(), mode.slots(), mode.orFaster()))
        .put("transceiver", carrier.transceiver())
        .put("port", carrier.port());
  }

  private static List<Carrier> readCarriers(JsonValue object, String field) {
    return object.listOrEmpty(field).stream()
        .map(
            each ->
                new Carrier(
                    each.get("node").text(),
                    each.get("link").text(),
                    each.get("centreMHz").longInteger(),
                    each.find("mode")
                        .map(JsonValue::list)
                        .map(
                            mode ->
                                new CarrierMode(
                                    mode.get(0).number(),
                                    mode.get(1).text(),
                                    mode.get(2).integer(),
                                    mode.get(3).bool()))
                        .orElse(null),
                    each.find("transceiver").map(JsonValue::text).orElse(null),
                    each.find("port").map(JsonValue::text).orElse(null)))
        .toList();
  }

  private static Fields write(Segment segment) {
    return Fields.of("nodes", segment.nodes())
        .put("format", segment.format())
        .put("reachKm", segment.reachKm())
        .put("osnrDb", segment.quality() == null ? null : (Double) segment.quality().osnrDb())
        .put("conversions", segment.conversions())
        .putEach(
            "windows",
            segment.links(),
            link ->
                List.of(
                    link.link(),
                    link.window().firstSlot(),
                    link.window().slots(),
                    link.heldSlots(),
                    link.narrow()));
  }

  static Store.SavedIntent read(JsonValue document) {
    String key = document.get("request").get("key").text();
    Function<String, Store.@Nullable SavedPath> path =
        name -> document.find(name).map(found -> readPath(found, key)).orElse(null);
    return new Store.SavedIntent(
        IntentJson.readRequest(document.get("request"))
            .withOrigin(
                document
                    .find("origin")
                    .map(
                        origin ->
                            new Origin(origin.get("front").text(), origin.get("document").text()))
                    .orElse(null)),
        path.apply("working"),
        path.apply("backup"),
        path.apply("home"),
        readCarriers(document, "kept"),
        document.find("laserSlot").map(JsonValue::integer).orElse(null));
  }

  private static Store.SavedPath readPath(JsonValue path, String key) {
    Map<String, List<MediaChannel>> channels = new LinkedHashMap<>();
    for (JsonValue node : path.get("channels").fields()) {
      channels.put(
          node.name(),
          node.list().stream()
              .map(JsonValue::list)
              .map(
                  channel ->
                      new MediaChannel(
                          channel.get(0).text(),
                          channel.get(1).text(),
                          channel.get(2).longInteger(),
                          channel.get(3).longInteger(),
                          key))
              .toList());
    }
    return new Store.SavedPath(
        new Lightpath(
            path.get("segments").list().stream().map(IntentDocument::readSegment).toList(),
            readCarriers(path, "carriers")),
        channels);
  }

  private static Segment readSegment(JsonValue segment) {
    List<String> nodes = texts(segment.get("nodes"));
    List<LinkWindow> windows = new ArrayList<>();
    for (JsonValue window : segment.get("windows").list()) {
      List<JsonValue> parts = window.list();
      windows.add(
          new LinkWindow(
              parts.get(0).text(),
              nodes.get(windows.size()),
              new SlotRange(parts.get(1).integer(), parts.get(2).integer()),
              parts.get(3).integer(),
              parts.get(4).bool()));
    }
    return new Segment(
        nodes,
        0,
        segment.get("format").text(),
        segment.get("reachKm").number(),
        windows,
        texts(segment.get("conversions")),
        // It tells modes of one name apart. The rest is worked out on the plant.
        segment
            .find("osnrDb")
            .map(osnr -> new Quality(0, 0, osnr.number(), List.of()))
            .orElse(null));
  }

  private static List<String> texts(JsonValue list) {
    return list.list().stream().map(JsonValue::text).toList();
  }
}
