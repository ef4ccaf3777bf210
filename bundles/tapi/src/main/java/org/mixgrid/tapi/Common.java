package org.mixgrid.tapi;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.mixgrid.api.intent.IntentState;
import org.mixgrid.api.network.Directionality;
import org.mixgrid.api.network.Network;
import org.mixgrid.api.network.SlotRange;
import org.mixgrid.tapi.restconf.TreeWriter;

/** The members that many of TAPI's objects share. */
record Common(TreeWriter out) {
  static final String LAYER = "PHOTONIC_MEDIA";
  static final String PHOTONIC = "tapi-photonic-media:";
  static final String QUALIFIER = PHOTONIC + "PHOTONIC_LAYER_QUALIFIER_NMC";

  static String direction(Network network) {
    return network.lightpaths() == Directionality.BIDIRECTIONAL
        ? "BIDIRECTIONAL"
        : "UNIDIRECTIONAL";
  }

  /** A list of one entry, whose first leaf is its key. */
  void single(String list, String keyName, String key, Runnable rest) {
    out.list(
        list,
        () -> List.of(key),
        List::of,
        same -> {
          out.leaf(keyName, key);
          rest.run();
        });
  }

  /** A list whose entries have their key alone. */
  void references(String list, String keyName, Supplier<List<String>> uuids) {
    out.list(list, uuids, List::of, uuid -> out.leaf(keyName, uuid));
  }

  /** A list of objects that have a UUID. */
  <T> void objects(
      String list,
      Supplier<? extends Iterable<T>> entries,
      Function<T, String> uuidOf,
      Consumer<T> rest) {
    out.list(
        list,
        entries,
        entry -> List.of(uuidOf.apply(entry)),
        entry -> {
          out.leaf("uuid", uuidOf.apply(entry));
          rest.accept(entry);
        });
  }

  void name(String value) {
    single("name", "value-name", "local-name", () -> out.leaf("value", value));
  }

  /** Of what is part of the network. */
  void states(boolean isEnabled) {
    out.leaf("administrative-state", "UNLOCKED");
    out.leaf("operational-state", isEnabled ? "ENABLED" : "DISABLED");
    out.leaf("lifecycle-state", "INSTALLED");
  }

  /** Of what is part of a service. */
  void states(IntentState state) {
    out.leaf("operational-state", state == IntentState.INSTALLED ? "ENABLED" : "DISABLED");
    out.leaf(
        "lifecycle-state",
        state == IntentState.INSTALLING
            ? "PLANNED"
            : state == IntentState.WITHDRAWING ? "PENDING_REMOVAL" : "INSTALLED");
  }

  void edgePoint(Uuids uuids, String node, String port) {
    out.leaf("topology-uuid", uuids.topology);
    out.leaf("node-uuid", uuids.node(node));
    out.leaf("node-edge-point-uuid", uuids.edgePoint(node, port));
  }

  void band(SlotRange slots) {
    out.leaf("lower-frequency", Long.toString(slots.lowerMHz()));
    out.leaf("upper-frequency", Long.toString(slots.upperMHz()));
  }

  void bands(String list, List<SlotRange> bands, boolean isFlex) {
    out.list(
        list,
        () -> bands,
        each -> List.of(Long.toString(each.upperMHz()), Long.toString(each.lowerMHz())),
        each -> {
          band(each);
          out.container(
              "frequency-constraint",
              () -> {
                out.leaf("grid-type", isFlex ? "FLEX" : "DWDM");
                out.leaf("adjustment-granularity", isFlex ? "G_6_25GHZ" : "G_50GHZ");
              });
        });
  }
}
