package org.mixgrid.formats.network.reader;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.mixgrid.api.network.Directionality;
import org.mixgrid.api.network.Grid;
import org.mixgrid.api.network.Position;
import org.mixgrid.api.network.SlotRange;
import org.mixgrid.formats.Words;
import org.mixgrid.formats.json.EquipmentJson;
import org.mixgrid.formats.json.JsonValue;
import org.mixgrid.formats.json.PhysicalJson;
import org.mixgrid.formats.network.draft.Draft;

/** Reads the native format, and refuses unknown fields. */
final class NativeReader {
  private NativeReader() {}

  /** Also with a slip in the name of a list, so that the slip is reported. */
  static boolean recognises(Source source) {
    return source.json().isObject()
        && source.json().fields().stream()
            .anyMatch(
                field ->
                    field.name().equals("lightpaths")
                        || (field.isList()
                            && Words.nearest(field.name(), List.of("nodes", "links")).isPresent()));
  }

  static Draft read(Source source) {
    JsonValue root = source.json();
    root.allowing("name", "slots", "lightpaths", "physical", "nodes", "links", "notices");
    Draft draft = source.draft("native");
    draft.name = optionalText(root, "name");
    draft.physical = root.find("physical").map(PhysicalJson::read).orElse(null);
    draft.slots = root.find("slots").map(JsonValue::integer).orElse(draft.slots);
    draft.lightpaths =
        root.find("lightpaths")
            .map(value -> value.word(Directionality.class))
            .orElse(draft.lightpaths);
    root.get("nodes").list().forEach(node -> readNode(node, draft));
    root.get("links").list().forEach(link -> readLink(link, draft));
    return draft;
  }

  private static void readNode(JsonValue node, Draft draft) {
    node.allowing("id", "name", "grid", "lon", "lat", "device", "addDropPorts", "transceivers");
    Draft.Site site = draft.addSite(node.place(), node.get("id").text());
    site.name = optionalText(node, "name");
    site.grid =
        node.find("grid")
            .map(grid -> grid.check(() -> Vocabulary.grid(grid.text())))
            .orElse(Grid.FIXED);
    site.device = node.find("device").map(EquipmentJson::readDevice).orElse(null);
    site.addDropPorts =
        node.find("addDropPorts")
            .map(ports -> ports.list().stream().map(EquipmentJson::readPort).toList())
            .orElse(null);
    site.transceivers =
        node.find("transceivers")
            .map(all -> all.list().stream().map(EquipmentJson::readTransceiver).toList())
            .orElse(null);
    if (node.find("lon").isPresent() || node.find("lat").isPresent()) {
      Position position =
          node.check(() -> new Position(node.get("lon").number(), node.get("lat").number()));
      site.lon = position.lon();
      site.lat = position.lat();
    }
  }

  private static void readLink(JsonValue link, Draft draft) {
    link.allowing(
        "id", "from", "to", "km", "slots", "reserved", "srlgs", "physical", "physicalBack");
    Draft.Span span =
        draft.addSpan(
            link.place(), link.get("from").text(), link.get("to").text(), Draft.Listing.LINKS);
    span.id = optionalText(link, "id");
    span.km = link.find("km").map(JsonValue::number).orElse(null);
    span.slots = link.find("slots").map(JsonValue::integer).orElse(null);
    span.reserved = link.listOrEmpty("reserved").stream().map(NativeReader::range).toList();
    span.physical = link.find("physical").map(PhysicalJson::read).orElse(null);
    span.physicalBack = link.find("physicalBack").map(PhysicalJson::read).orElse(null);
    link.listOrEmpty("srlgs").forEach(group -> span.srlgs.add(group.text()));
  }

  private static SlotRange range(JsonValue range) {
    range.allowing("firstSlot", "slots");
    return range.check(
        () -> new SlotRange(range.get("firstSlot").integer(), range.get("slots").integer()));
  }

  private static @Nullable String optionalText(JsonValue object, String field) {
    return object.find(field).map(JsonValue::text).orElse(null);
  }
}
