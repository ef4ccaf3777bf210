package org.mixgrid.tapi;

import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mixgrid.api.network.Link;
import org.mixgrid.api.network.SlotRange;
import org.mixgrid.formats.json.Fields;
import org.mixgrid.formats.json.JsonValue;

/**
 * One end of a requested service.
 *
 * @param window where its {@code mc-config} puts the spectrum
 */
record EndPoint(
    String localId,
    String node,
    boolean isOutput,
    @Nullable SlotRange window,
    Fields standardForm) {
  private static final String SPEC =
      Common.PHOTONIC + "media-channel-connectivity-service-end-point-spec";
  private static final String UNSUPPORTED =
      """
      connection-end-point capacity protection-role peer-fwd-connectivity-service-end-point protecting-connectivity-service-end-point
      server-connectivity-service-end-point operational-state lifecycle-state tapi-photonic-media:mca-connectivity-service-end-point-spec
      tapi-photonic-media:otsi-connectivity-service-end-point-spec tapi-photonic-media:otsia-connectivity-service-end-point-spec
      """;

  /** With the qualifier that it has unless it says another, and the node of each SIP. */
  static EndPoint read(
      JsonValue end, int number, String qualifier, Function<JsonValue, String> nodeOf) {
    Members members = new Members(end, ServiceRequest.MODULE);
    Members reference =
        new Members(members.require("service-interface-point"), ServiceRequest.MODULE);
    JsonValue sip = reference.require("service-interface-point-uuid");
    reference.refuseTheRest("");
    String localId = members.take("local-id").map(Members::text).orElse(Integer.toString(number));
    // TeraFlowSDN misspells the key, and gives a connection's direction.
    String direction =
        Stream.of("direction", "direction:")
            .flatMap(
                key ->
                    members
                        .word(
                            key,
                            "BIDIRECTIONAL",
                            "INPUT",
                            "OUTPUT",
                            "UNIDENTIFIED_OR_UNKNOWN",
                            "UNIDIRECTIONAL")
                        .stream())
            .filter(word -> !word.equals("UNIDIRECTIONAL"))
            .reduce((first, second) -> first)
            .orElse(null);
    SlotRange window =
        members
            .take(SPEC)
            .flatMap(spec -> only(spec, "mc-config", ""))
            .flatMap(
                config -> only(config, "spectrum", "power-management-config-pac local-id name"))
            .flatMap(EndPoint::window)
            .orElse(null);
    Fields form =
        Fields.of("local-id", localId)
            .put("layer-protocol-name", Common.LAYER)
            .put("layer-protocol-qualifier", qualifier(members).orElse(qualifier))
            .put(
                "service-interface-point",
                Fields.of("service-interface-point-uuid", sip.text().toLowerCase(Locale.ROOT)))
            .put("direction", direction)
            .put("role", members.word("role", "SYMMETRIC").orElse(null))
            .put(
                "administrative-state",
                members.word("administrative-state", "UNLOCKED").orElse(null))
            .putIfAny("name", members.names(ServiceRequest.MODULE))
            .put(
                SPEC,
                window == null
                    ? null
                    : Fields.of(
                        "mc-config",
                        Fields.of(
                            "spectrum",
                            Fields.of("lower-frequency", Long.toString(window.lowerMHz()))
                                .put("upper-frequency", Long.toString(window.upperMHz())))));
    members.refuseTheRest(UNSUPPORTED);
    return new EndPoint(localId, nodeOf.apply(sip), "OUTPUT".equals(direction), window, form);
  }

  /** Takes the layer too. */
  static Optional<String> qualifier(Members members) {
    members.word("layer-protocol-name", Common.LAYER);
    return members.word(
        "layer-protocol-qualifier",
        Stream.of("NMC", "MC", "OTSiMC")
            .map(kind -> Common.PHOTONIC + "PHOTONIC_LAYER_QUALIFIER_" + kind)
            .toArray(String[]::new));
  }

  private static Optional<JsonValue> only(JsonValue object, String name, String unsupported) {
    Members members = new Members(object, Common.PHOTONIC);
    Optional<JsonValue> member = members.take(name);
    members.refuseTheRest(unsupported);
    return member;
  }

  private static Optional<SlotRange> window(JsonValue spectrum) {
    Members members = new Members(spectrum, Common.PHOTONIC);
    Optional<Integer> lower = members.take("lower-frequency").map(EndPoint::slot);
    Optional<Integer> upper = members.take("upper-frequency").map(EndPoint::slot);
    members.drop("frequency-constraint");
    members.refuseTheRest("");
    if (lower.isPresent() != upper.isPresent()
        || (lower.isPresent() && upper.orElseThrow() <= lower.get())) {
      throw spectrum.error("it needs a lower-frequency, and an upper-frequency above that");
    }
    return lower.map(first -> new SlotRange(first, upper.orElseThrow() - first));
  }

  private static int slot(JsonValue frequency) {
    long above = frequency.longInteger() - SlotRange.ORIGIN_MHZ;
    if (above < 0
        || above > Link.MAX_SLOTS * SlotRange.SLOT_MHZ
        || above % SlotRange.SLOT_MHZ != 0) {
      throw frequency.error(
          "it must be the edge of a slot: %s MHz, and up to %s steps of %s"
              .formatted(SlotRange.ORIGIN_MHZ, Link.MAX_SLOTS, SlotRange.SLOT_MHZ));
    }
    return (int) (above / SlotRange.SLOT_MHZ);
  }
}
