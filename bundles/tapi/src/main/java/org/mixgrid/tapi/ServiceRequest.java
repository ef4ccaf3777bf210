package org.mixgrid.tapi;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.mixgrid.api.intent.Alien;
import org.mixgrid.api.intent.Avoid;
import org.mixgrid.api.intent.Intent;
import org.mixgrid.api.intent.IntentRequest;
import org.mixgrid.api.intent.Origin;
import org.mixgrid.api.intent.Protection;
import org.mixgrid.api.intent.Via;
import org.mixgrid.api.network.Directionality;
import org.mixgrid.api.network.Link;
import org.mixgrid.api.network.Network;
import org.mixgrid.api.network.Node;
import org.mixgrid.api.network.SlotRange;
import org.mixgrid.formats.Input;
import org.mixgrid.formats.Text;
import org.mixgrid.formats.Words;
import org.mixgrid.formats.json.Fields;
import org.mixgrid.formats.json.JsonOutput;
import org.mixgrid.formats.json.JsonValue;

/**
 * Turns a requested connectivity service into an intent, which carries that request in standard
 * form.
 */
final class ServiceRequest {
  static final String MODULE = "tapi-connectivity:";

  private static final String FRONT = "tapi";
  private static final String RESTORED = "DYNAMIC_RESTORATION";
  private static final long USUAL_MHZ = 50_000;
  private static final String UNSUPPORTED =
      """
      connection service-level schedule coroute-inclusion diversity-exclusion connection-exclusion connection-inclusion cost-characteristic
      latency-characteristic risk-diversity-characteristic route-direction is-exclusive max-allowed-cost max-allowed-hops max-allowed-delay
      include-topology avoid-topology include-path exclude-path preferred-transport-layer restoration-coordinate-type restore-priority
      reversion-mode wait-to-revert-time hold-off-time is-lock-out is-frozen is-coordinated-switching-both-ends max-switch-times
      preferred-restoration-layer operational-state lifecycle-state
      """;

  private final Network network;
  private final Uuids uuids;
  private final JsonValue service;
  private final Members members;
  private final Fields form = new Fields();

  private ServiceRequest(JsonValue service, Network network, Uuids uuids) {
    this.service = service;
    this.network = network;
    this.uuids = uuids;
    members = new Members(service, MODULE);
    // TeraFlowSDN nests these, as TAPI did before 2.1.
    members.take("connectivity-constraint").ifPresent(nested -> members.add(nested, MODULE));
  }

  static IntentRequest read(JsonValue body, Network network, Uuids uuids) {
    Members root = new Members(body, MODULE);
    Optional<JsonValue> services = root.take(ConnectivityTree.SERVICE);
    root.refuseTheRest("connection");
    if (services.filter(each -> each.isList() && each.list().size() == 1).isEmpty()) {
      throw body.error(
          "it must hold a list \"" + MODULE + ConnectivityTree.SERVICE + "\" of exactly one");
    }
    JsonValue service = services.orElseThrow().list().get(0);
    return service.check(new ServiceRequest(service, network, uuids)::intent);
  }

  static boolean isService(Intent intent) {
    return intent.request().origin() != null && intent.request().origin().front().equals(FRONT);
  }

  static JsonValue storedWith(Intent service) {
    return JsonValue.parse(
        new Text(
            Input.of(service.key(), requireNonNull(service.request().origin()).document()),
            UTF_8,
            0));
  }

  private IntentRequest intent() {
    Optional<JsonValue> uuid = members.take("uuid");
    Optional<JsonValue> ends = members.take("end-point");
    String qualifier = EndPoint.qualifier(members).orElse(Common.QUALIFIER);
    Optional<Capacity> capacity = members.take("requested-capacity").flatMap(Capacity::read);
    readKept();
    Protection protection = protection();
    Avoid avoid =
        new Avoid(
            Set.copyOf(ids("exclude-node", this::nodeIds)),
            Set.copyOf(ids("exclude-link", this::linkIds)));
    Via via = new Via(ids("include-node", this::nodeIds), ids("include-link", this::linkIds));
    members.drop("route-objective-function");
    members.refuseTheRest(UNSUPPORTED);
    return between(
            ends(ends.orElseThrow(() -> service.error("\"end-point\" is missing")), qualifier),
            capacity)
        .withKey(Members.text(uuid.orElseThrow(() -> service.error("\"uuid\" is missing"))))
        .withProtection(protection)
        .withAvoid(avoid)
        .withVia(via)
        .withOrigin(new Origin(FRONT, JsonOutput.compact(form)));
  }

  private void readKept() {
    String own = Common.direction(network);
    form.putIfAny("name", members.names(MODULE))
        .put("service-layer", members.word("service-layer", Common.LAYER).orElse(Common.LAYER))
        .put(
            "service-type",
            members
                .word("service-type", "POINT_TO_POINT_CONNECTIVITY")
                .orElse("POINT_TO_POINT_CONNECTIVITY"))
        .put(
            "administrative-state",
            members.word("administrative-state", "UNLOCKED").orElse("UNLOCKED"))
        .put(
            "connectivity-direction",
            members
                .word(
                    "connectivity-direction",
                    Stream.of(own, "UNIDIRECTIONAL").distinct().toArray(String[]::new))
                .orElse(own));
  }

  private Protection protection() {
    String type =
        members
            .take("resilience-type")
            .flatMap(
                value -> {
                  Members resilience = new Members(value, MODULE);
                  Optional<String> given =
                      resilience.word(
                          "protection-type",
                          "NO_PROTECTON",
                          RESTORED,
                          "ONE_PLUS_ONE_PROTECTION",
                          "ONE_PLUS_ONE_PROTECTION_WITH_DYNAMIC_RESTORATION",
                          "ONE_FOR_ONE_PROTECTION");
                  resilience.drop("restoration-policy");
                  resilience.refuseTheRest("");
                  return given;
                })
            .filter(each -> each.startsWith("ONE_"))
            .orElse(RESTORED);
    // A backup always keeps off its lightpath's risk groups.
    Optional<String> diversity = members.word("diversity-policy", "LINK", "NODE", "SRLG");
    form.put("resilience-type", Fields.of("protection-type", type))
        .put("diversity-policy", diversity.orElse(null));
    return type.equals(RESTORED)
        ? Protection.NONE
        : diversity.equals(Optional.of("NODE")) ? Protection.NODE : Protection.LINK;
  }

  private List<String> ids(String name, Supplier<Map<String, String>> idsByUuid) {
    List<JsonValue> listed = members.take(name).map(JsonValue::list).orElse(List.of());
    Map<String, String> known = listed.isEmpty() ? Map.of() : idsByUuid.get();
    form.putIfAny(
        name,
        listed.stream().map(each -> each.text().toLowerCase(Locale.ROOT)).distinct().toList());
    return listed.stream()
        .map(each -> find(known, each, name.substring(name.indexOf('-') + 1)))
        .toList();
  }

  private static String find(Map<String, String> idsByUuid, JsonValue uuid, String kind) {
    return Optional.ofNullable(idsByUuid.get(uuid.text().toLowerCase(Locale.ROOT)))
        .orElseThrow(() -> uuid.error("there is no " + kind + " " + Words.quote(uuid.text())));
  }

  private Map<String, String> nodeIds() {
    return network.nodes().stream()
        .collect(Collectors.toMap(node -> uuids.node(node.id()), Node::id));
  }

  private Map<String, String> linkIds() {
    Map<String, String> ids = new HashMap<>();
    for (Link link : network.links()) {
      Stream.of(link.from(), link.to())
          .forEach(
              from ->
                  ids.put(
                      uuids.link(
                          link.id(),
                          network.lightpaths() == Directionality.BIDIRECTIONAL ? null : from),
                      link.id()));
    }
    return ids;
  }

  /** The source first. */
  private List<EndPoint> ends(JsonValue list, String qualifier) {
    if (list.list().size() != 2) {
      throw list.error("a service has two end points, not " + list.list().size());
    }
    Map<String, String> nodes =
        network.nodes().stream()
            .collect(Collectors.toMap(node -> uuids.interfacePoint(node.id()), Node::id));
    List<EndPoint> ends =
        IntStream.range(0, 2)
            .mapToObj(
                index ->
                    EndPoint.read(
                        list.list().get(index),
                        index + 1,
                        qualifier,
                        sip -> find(nodes, sip, "service interface point")))
            .toList();
    if (ends.get(0).node().equals(ends.get(1).node())
        || ends.get(0).localId().equals(ends.get(1).localId())) {
      throw list.error("the two need different service interface points, and different local-ids");
    }
    form.putEach("end-point", ends, EndPoint::standardForm);
    return ends.get(0).isOutput() ? List.of(ends.get(1), ends.get(0)) : ends;
  }

  private IntentRequest between(List<EndPoint> ends, Optional<Capacity> given) {
    List<SlotRange> windows =
        ends.stream().flatMap(end -> Stream.ofNullable(end.window())).distinct().toList();
    Capacity width =
        Capacity.ofWidth(
            windows.isEmpty() ? USUAL_MHZ : windows.get(0).upperMHz() - windows.get(0).lowerMHz());
    Capacity capacity = given.orElse(width);
    if (windows.size() > (capacity.isRate() ? 0 : 1)) {
      throw service.error(
          capacity.isRate()
              ? "an mc-config goes with a width, not with a rate"
              : "the two end points' spectra differ");
    }
    form.put("requested-capacity", capacity.standardForm());
    String source = ends.get(0).node();
    String destination = ends.get(1).node();
    return capacity.isRate()
        ? IntentRequest.of(source, destination, (double) capacity.amount())
        : IntentRequest.of(
            source,
            destination,
            windows.isEmpty()
                ? new Alien(capacity.gigahertz(), null)
                : new Alien(width.gigahertz(), windows.get(0).firstSlot()));
  }
}
