package org.mixgrid.tapi;

import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.mixgrid.tapi.restconf.TreeWriter;

/** The datastore: TAPI's context, and the list of its modules. */
final class ContextTree {
  static final String CONTEXT = "tapi-common:context";
  static final String CONNECTIVITY = "tapi-connectivity:connectivity-context";
  static final String INTERFACE_POINT_SPEC =
      Common.PHOTONIC + "media-channel-service-interface-point-spec";

  private static final NavigableMap<String, String> REVISIONS =
      new TreeMap<>(
          Map.of(
              "tapi-common",
              "2020-04-23",
              "tapi-connectivity",
              "2020-06-16",
              "tapi-path-computation",
              "2020-04-23",
              "tapi-photonic-media",
              "2020-06-16",
              "tapi-topology",
              "2020-04-23"));

  private ContextTree() {}

  static void write(TreeWriter out, Supplier<Reading> controller) {
    out.container(CONTEXT, () -> context(out, controller.get()));
    out.container(
        "ietf-yang-library:modules-state",
        () -> {
          out.leaf("module-set-id", "tapi-2.1.3");
          out.list(
              "module",
              REVISIONS::entrySet,
              module -> List.of(module.getKey(), module.getValue()),
              module -> {
                out.leaf("name", module.getKey());
                out.leaf("revision", module.getValue());
                out.leaf("namespace", "urn:onf:otcc:yang:" + module.getKey());
                out.leaf("conformance-type", "implement");
              });
        });
  }

  private static void context(TreeWriter out, Reading reading) {
    TopologyTree topology = new TopologyTree(out, reading);
    out.leaf("uuid", reading.uuids.of("context"));
    new Common(out)
        .single(
            "name", "value-name", "local-name", () -> out.leaf("value", reading.network().name()));
    topology.interfacePoints();
    out.container("tapi-topology:topology-context", topology::topologies);
    out.container(CONNECTIVITY, () -> new ConnectivityTree(out, reading).write());
  }
}
