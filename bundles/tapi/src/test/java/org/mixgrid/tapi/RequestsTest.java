package org.mixgrid.tapi;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mixgrid.api.device.Fault;
import org.mixgrid.api.intent.Alien;
import org.mixgrid.api.intent.IntentRequest;
import org.mixgrid.harness.Reply;
import org.mixgrid.harness.RestClient;

class RequestsTest {
  private final Bench bench =
      new Bench(
          "{'name': 'pair', 'nodes': [{'id': 'A'}, {'id': 'B'}], 'links': [{'from': 'A', 'to': 'B', 'km': 450, 'slots': 8}]}");

  @AfterEach
  void close() {
    bench.close();
  }

  private static String error(Reply reply) {
    return reply.status()
        + " "
        + Stream.of("error-tag", "error-app-tag")
            .flatMap(tag -> reply.json().findValuesAsText(tag).stream())
            .collect(Collectors.joining(" "));
  }

  @Test
  void itTakesWhatTeraFlowSdnSends() {
    Reply made =
        bench
            .post(
                "a b",
                "A",
                "B",
                ", 'layer-protocol-name': 'PHOTONIC_MEDIA', 'layer-protocol-qualifier': 'tapi-photonic-media:PHOTONIC_LAYER_QUALIFIER_MC', 'include-link': [], 'route-objective-function': 10,"
                    + " 'connectivity-constraint': {'requested-capacity': {'total-size': {'value': 37.5, 'unit': 'GHz'}}, 'connectivity-direction': 'UNIDIRECTIONAL'}",
                ", 'direction:': 'UNIDIRECTIONAL'")
            .expect(201);
    assertThat(bench.intent("a b").request().alien()).isEqualTo(new Alien(37.5, null));
    Reply read = bench.admin.withHeader("Accept", "*/*").follow(made.header("Location"));
    assertThat(read.header("Content-Type")).isEqualTo("application/yang-data+json");
    assertThat(read.body())
        .contains("{\"value\":\"37500\",\"unit\":\"MHz\"}", "QUALIFIER_MC")
        .doesNotContain("connectivity-constraint", "route-objective");
  }

  @Test
  void itAnswersAsOnosExpects() {
    RestClient onos =
        bench
            .admin
            .withHeader("Accept", "application/json")
            .withHeader("Content-Type", "application/json");
    Reply sip =
        onos.get(Bench.CONTEXT + "/service-interface-point=" + bench.uuids.interfacePoint("A"));
    assertThat(sip.header("Content-Type")).isEqualTo("application/json");
    assertThat(sip.json().get(ContextTree.INTERFACE_POINT_SPEC))
        .isNotNull()
        .isEqualTo(
            sip.json()
                .at("/tapi-common:service-interface-point/0/" + ContextTree.INTERFACE_POINT_SPEC));
    bench
        .post(
            "s",
            "A",
            "B",
            ", 'service-layer': 'PHOTONIC_MEDIA', 'service-type': 'POINT_TO_POINT_CONNECTIVITY'",
            "")
        .expect(201);
    assertThat(bench.intent("s").request().alien()).isEqualTo(new Alien(50, null));
    assertThat(
            onos.get(Bench.SERVICES + "/")
                .json()
                .at("/tapi-connectivity:connectivity-context/connectivity-service"))
        .hasSize(1);
    assertThat(bench.anonymous.get("/.well-known/host-meta").expect(200).body())
        .contains("href=\"/restconf\"");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      'colour': 'red' | 400 unknown-element
      'max-allowed-hops': {'value': '3'} | 400 invalid-value
      'administrative-state': 'LOCKED' | 400 invalid-value
      'exclude-node': ['nobody'] | 400 invalid-value
      'diversity-policy': 'SNG' | 400 invalid-value
      'name': [{'value-name': '\\u0001'}] | 400 invalid-value
      'requested-capacity': {'total-size': {'value': 1, 'unit': 'GB'}} | 400 invalid-value
      'requested-capacity': {'total-size': {'value': 1e30, 'unit': 'GBPS'}} | 400 invalid-value
      'requested-capacity': {'total-size': {'value': 0.3001, 'unit': 'TBPS'}} | 409 resource-denied no-spectrum
      'resilience-type': {'protection-type': 'ONE_PLUS_ONE_PROTECTION'} | 409 resource-denied no-route
      ]] | 400 malformed-message
      """)
  void noConstraintIsDroppedInSilence(String member, String error) {
    assertThat(error(bench.post("s", "A", "B", ", " + member, ""))).isEqualTo(error);
    assertThat(bench.controller.intents().intents(null, 1)).isEmpty();
  }

  @Test
  void everyRefusalHasItsTag() {
    bench.controller.intents().submit(IntentRequest.of("A", "B", 100).withKey("other"), "test");
    bench.controller.devices().inject("B", Fault.REJECT, "test");
    assertThat(error(bench.post("s", "A", "B", "", ""))).isEqualTo("500 operation-failed");
    bench.controller.devices().inject("B", Fault.NONE, "test");
    bench.post("s", "A", "B", "", "").expect(201);
    assertThat(
            Stream.of(bench.post("s", "A", "B", "", ""), bench.post("other", "A", "B", "", ""))
                .map(RequestsTest::error))
        .containsOnly("409 resource-denied exists");
    assertThat(
            Stream.of(
                    bench.admin.delete(Bench.SERVICES + "/connectivity-service=other"),
                    bench.admin.get(Bench.SERVICES + "/connectivity-service=other"),
                    bench.admin.get(Bench.CONTEXT + "/uuid/x"),
                    bench.admin.get("/x"))
                .map(RequestsTest::error))
        .containsOnly("404 invalid-value");
    assertThat(
            Stream.of(
                    bench.admin.delete(Bench.SERVICES),
                    bench.admin.put(Bench.SERVICES + "/connectivity-service=s", "{}"),
                    bench.admin.post("/operations/tapi-common:x", "{}"))
                .map(RequestsTest::error))
        .containsOnly("405 operation-not-supported");
    assertThat(
            Stream.of("?depth=0", "?fields=a(", "?x=1", "/name/value")
                .map(tail -> error(bench.admin.get(Bench.CONTEXT + tail))))
        .containsOnly("400 invalid-value");
    assertThat(error(bench.anonymous.get("/restconf"))).isEqualTo("401 access-denied");
    assertThat(
            error(
                bench
                    .admin
                    .withHeader("Role", "viewer")
                    .delete(Bench.SERVICES + "/connectivity-service=s")))
        .isEqualTo("403 access-denied");
    bench.services.intents = null;
    assertThat(error(bench.admin.get(Bench.CONTEXT))).isEqualTo("503 operation-failed");
  }
}
