package org.mixgrid.store;

import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.mixgrid.api.network.LinkStatus;
import org.mixgrid.formats.json.Fields;
import org.mixgrid.formats.json.JsonValue;
import org.mixgrid.intent.model.LinkStates;

/** The links' states as they are stored. Times are milliseconds since 1970. */
final class LinksDocument {
  private LinksDocument() {}

  static Fields write(LinkStates links) {
    Fields upSince = new Fields();
    new TreeMap<>(links.upSince()).forEach((link, time) -> upSince.put(link, time.toEpochMilli()));
    return Fields.of("down", new TreeSet<>(links.down().keySet()))
        .putIfAny(
            "los",
            links.down().keySet().stream()
                .filter(link -> links.down().get(link) == LinkStatus.Cause.LOS)
                .sorted()
                .toList())
        .put("upSince", upSince);
  }

  static LinkStates read(JsonValue document) {
    Map<String, LinkStatus.Cause> down = new HashMap<>();
    document.listOrEmpty("down").forEach(link -> down.put(link.text(), LinkStatus.Cause.OPERATOR));
    document.listOrEmpty("los").forEach(link -> down.put(link.text(), LinkStatus.Cause.LOS));
    return new LinkStates(
        down,
        document.find("upSince").map(JsonValue::fields).orElse(List.of()).stream()
            .collect(
                Collectors.toMap(
                    JsonValue::name, time -> Instant.ofEpochMilli(time.longInteger()))));
  }
}
