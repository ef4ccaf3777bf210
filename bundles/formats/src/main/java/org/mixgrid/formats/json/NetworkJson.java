package org.mixgrid.formats.json;

import org.mixgrid.api.network.Link;
import org.mixgrid.api.network.Network;
import org.mixgrid.api.network.Node;
import org.mixgrid.api.network.SlotRange;

/** Writes the native network format. */
public final class NetworkJson {
  private NetworkJson() {}

  public static Fields write(Network network) {
    return Fields.of("name", network.name())
        .put("slots", network.slots())
        .put("lightpaths", network.lightpaths())
        .put("physical", PhysicalJson.write(network.physical()))
        .putEach("nodes", network.nodes(), NetworkJson::write)
        .putEach("links", network.links(), link -> write(link, network.slots()));
  }

  private static Fields write(Node node) {
    Fields fields = Fields.of("id", node.id()).put("name", node.name()).put("grid", node.grid());
    if (node.position() != null) {
      fields.put("lon", node.position().lon()).put("lat", node.position().lat());
    }
    return fields.putAll(EquipmentJson.write(node));
  }

  private static Fields write(Link link, int defaultSlots) {
    return Fields.of("id", link.id())
        .put("from", link.from())
        .put("to", link.to())
        .put("km", link.km())
        .put("slots", link.slots() == defaultSlots ? null : (Integer) link.slots())
        .putIfAny("reserved", link.reserved().stream().map(NetworkJson::write).toList())
        .putIfAny("srlgs", link.srlgs())
        .put("physical", PhysicalJson.write(link.physical()))
        .put("physicalBack", PhysicalJson.write(link.physicalBack()));
  }

  static Fields write(SlotRange range) {
    return Fields.of("firstSlot", range.firstSlot()).put("slots", range.slots());
  }
}
