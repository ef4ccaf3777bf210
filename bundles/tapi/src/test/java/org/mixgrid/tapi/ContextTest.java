package org.mixgrid.tapi;

import static java.util.Objects.requireNonNullElse;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.mixgrid.api.intent.IntentRequest;

class ContextTest {
  private static final String RING =
      """
      {'name': 'ring', 'lightpaths': '%s', 'nodes': [{'id': 'Malmö', 'grid': 'flex'}, {'id': 'a,b', 'grid': 'fixed'}, {'id': 'c/d', 'grid': 'flex'}, {'id': 'far', 'grid': 'flex'}, {'id': 'alone'}],
       'links': [{'id': 'x/1', 'from': 'Malmö', 'to': 'a,b', 'km': 100.3, 'srlgs': ['duct'], 'reserved': [{'firstSlot': 8, 'slots': 3}]}, {'id': 'y,2', 'from': 'a,b', 'to': 'c/d', 'km': 100},
         {'id': 'é', 'from': 'Malmö', 'to': 'far', 'km': 3000}, {'id': 'z', 'from': 'far', 'to': 'c/d', 'km': 3000}]}
      """;
  private static final String RATE =
      ", 'requested-capacity': {'total-size': {'value': '100', 'unit': 'GBPS'}}";

  @ParameterizedTest
  @ValueSource(strings = {"bidirectional", "unidirectional"})
  void itIsValidInEveryState(String lightpaths) throws IOException {
    try (Bench bench = new Bench(RING.formatted(lightpaths))) {
      assertThat(
              ContextCheck.of(bench.admin.get(Bench.CONTEXT))
                  .at("/tapi-connectivity:connectivity-context")
                  .toString())
          .isEqualTo("{\"connectivity-service\":[]}");
      bench
          .post(
              "plain/é,1",
              "Malmö",
              "c/d",
              RATE
                  + ", 'name': [{'value-name': 'n', 'value': '<&>'}], 'exclude-node': ['"
                  + bench.uuids.node("alone")
                  + "']",
              ", 'direction': 'OUTPUT', 'role': 'SYMMETRIC'")
          .expect(201);
      bench
          .post(
              "safe",
              "Malmö",
              "c/d",
              RATE
                  + ", 'resilience-type': {'protection-type': 'ONE_FOR_ONE_PROTECTION'}, 'diversity-policy': 'NODE', 'include-node': ['"
                  + bench.uuids.node("a,b")
                  + "']",
              "")
          .expect(201);
      bench
          .post(
              "bare",
              "Malmö",
              "a,b",
              "",
              ", 'tapi-photonic-media:media-channel-connectivity-service-end-point-spec': {'mc-config': {'spectrum': {'lower-frequency': 191325000, 'upper-frequency': '191362500'}}}")
          .expect(201);
      bench
          .controller
          .intents()
          .submit(IntentRequest.of("far", "c/d", 100).withKey("hidden"), "test");
      assertThat(bench.intent("plain/é,1").request().source()).isEqualTo("c/d");
      assertThat(bench.intent("safe").backup().regenerators()).containsExactly("far");
      JsonNode context = ContextCheck.of(bench.admin.get(Bench.CONTEXT));
      assertThat(context.toString()).doesNotContain("hidden");
      assertThat(context.at("/tapi-topology:topology-context/topology/0/link"))
          .hasSize(lightpaths.startsWith("bi") ? 4 : 8);
      String port =
          Bench.CONTEXT
              + "/tapi-topology:topology-context/topology=%s/node=%s/owned-node-edge-point=%s"
                  .formatted(
                      bench.uuids.topology,
                      bench.uuids.node("Malmö"),
                      bench.uuids.edgePoint("Malmö", "x/1"));
      assertThat(
              bench
                  .admin
                  .get(
                      port
                          + "/tapi-photonic-media:media-channel-node-edge-point-spec/mc-pool/available-spectrum")
                  .json()
                  .findValuesAsText("lower-frequency"))
          .endsWith("191262500", "191375000");

      JsonNode connection = bench.service("plain/é,1").get("connection");
      bench.controller.network().setLinkState("y,2", false, "test");
      ContextCheck.of(bench.admin.get(Bench.CONTEXT));
      assertThat(bench.service("plain/é,1").get("connection")).isEqualTo(connection);
      bench.controller.network().setLinkState("z", false, "test");
      ContextCheck.of(bench.admin.get(Bench.CONTEXT));
      assertThat(bench.service("safe").has("connection")).isFalse();
      assertThat(bench.service("safe").get("operational-state").asText()).isEqualTo("DISABLED");
    }
  }

  @Test
  void theUuidsFollowFromTheNameThatTheFirstServiceFound() {
    String pair =
        "{'name': '%s', 'nodes': [{'id': 'A'}, {'id': 'B'}], 'links': [{'from': 'A', 'to': 'B', 'km': 450}]}";
    try (Bench bench = new Bench(pair.formatted("pair"))) {
      bench
          .post(
              "wide",
              "A",
              "B",
              ", 'requested-capacity': {'total-size': {'value': 100, 'unit': 'GHz'}}",
              "")
          .expect(409);
      assertThat(bench.notes("")).isEmpty();
      bench.post("first", "A", "B", "", "").expect(201);
      bench.admin.delete(Bench.SERVICES + "/connectivity-service=first").expect(204);
      bench.controller.network().replace(Bench.network(pair.formatted("renamed")), "test");
      assertThat(
              bench
                  .admin
                  .get(Bench.CONTEXT + "?fields=uuid;service-interface-point/uuid")
                  .json()
                  .findValuesAsText("uuid"))
          .containsExactly(
              "dae9c732-3009-5855-bd6f-6a995a2697ed",
              "098676c1-1a65-5dab-b38c-606946037184",
              "07befda5-f9f4-50ca-b731-633436223967");
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      | {"ietf-restconf:restconf":{"data":{},"operations":{},"yang-library-version":"2016-06-21"}}
      /data/tapi-common:context?depth=1 | {"tapi-common:context":{}}
      /data/tapi-common:context/name=local-name/value | {"tapi-common:value":"ring"}
      /data/tapi-common:context/name?fields=value | {"tapi-common:name":[{"value":"ring"}]}
      /data/tapi-common:context/tapi-topology:topology-context?depth=2 | {"tapi-topology:topology-context":{"topology":[{}]}}
      /data/tapi-common:context?depth=1&fields=name(value;value-name);topology-context/topology/name | {"tapi-common:context":{"name":[{"value-name":"local-name","value":"ring"}],"tapi-topology:topology-context":{"topology":[{"name":[{}]}]}}}
      /data/ietf-yang-library:modules-state/module=tapi-topology,2020-04-23/namespace | {"ietf-yang-library:namespace":"urn:onf:otcc:yang:tapi-topology"}
      """)
  void anyPartCanBeRead(String path, String reply) {
    try (Bench bench = new Bench(RING.formatted("bidirectional"))) {
      assertThat(bench.admin.get(requireNonNullElse(path, "")).expect(200).body()).isEqualTo(reply);
    }
  }
}
