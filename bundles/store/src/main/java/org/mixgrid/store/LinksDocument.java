package org.mixgrid.store;

import java.time.Instant;
import java.util.List;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.mixgrid.formats.json.Fields;
import org.mixgrid.formats.json.JsonValue;
import org.mixgrid.intent.model.LinkStates;

/** The links' states as they are stored. Times are milliseconds since 1970. */
final class LinksDocument {
  private LinksDocument() {}

  static Fields write(LinkStates links) {
    Fields upSince = new Fields();
    new TreeMap<>(links.upSince()).forEach((link, time) -> upSince.put(link, time.toEpochMilli()));
    return Fields.of("down", new TreeSet<>(links.down())).put("upSince", upSince);
  }

  static LinkStates read(JsonValue document) {
    return new LinkStates(
        document.listOrEmpty("down").stream().map(JsonValue::text).collect(Collectors.toSet()),
        document.find("upSince").map(JsonValue::fields).orElse(List.of()).stream()
            .collect(
                Collectors.toMap(
                    JsonValue::name, time -> Instant.ofEpochMilli(time.longInteger()))));
  }
}
