package org.mixgrid.tapi;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Map;
import java.util.Optional;
import org.mixgrid.formats.Numbers;
import org.mixgrid.formats.json.Fields;
import org.mixgrid.formats.json.JsonValue;

/** How much a service asks for: a rate in whole Gb/s, or a width in whole MHz. */
record Capacity(boolean isRate, long amount, Fields standardForm) {
  private static final Map<String, Integer> RATE_POWERS = Map.of("TBPS", 3, "GBPS", 0, "MBPS", -3);
  private static final Map<String, Integer> WIDTH_POWERS = Map.of("GHz", 3, "MHz", 0);
  private static final int MHZ_PER_GHZ = 1000;

  static Capacity ofWidth(long mhz) {
    return new Capacity(
        false, mhz, mhz % MHZ_PER_GHZ == 0 ? form(mhz / MHZ_PER_GHZ, "GHz") : form(mhz, "MHz"));
  }

  /** Of a {@code requested-capacity}; empty if that is. */
  static Optional<Capacity> read(JsonValue capacity) {
    Members members = new Members(capacity, ServiceRequest.MODULE);
    Optional<JsonValue> total = members.take("total-size");
    members.refuseTheRest("bandwidth-profile");
    return total.map(Capacity::total);
  }

  private static Capacity total(JsonValue size) {
    Members members = new Members(size, ServiceRequest.MODULE);
    JsonValue value = members.require("value");
    String unit =
        members
            .word("unit", "GBPS", "TBPS", "MBPS", "GHz", "MHz")
            .orElseThrow(() -> size.error("\"unit\" is missing"));
    members.refuseTheRest("");
    BigDecimal number = value.check(() -> Numbers.parse(value.text()));
    if (number.signum() <= 0) {
      throw value.error("it must be above zero");
    }
    boolean isRate = RATE_POWERS.containsKey(unit);
    long amount =
        value.check(
            () ->
                Numbers.whole(
                    number
                        .scaleByPowerOfTen(
                            requireNonNull((isRate ? RATE_POWERS : WIDTH_POWERS).get(unit)))
                        .setScale(0, RoundingMode.CEILING)));
    if (number.stripTrailingZeros().scale() <= 0) {
      return new Capacity(isRate, amount, form(value.check(() -> Numbers.whole(number)), unit));
    }
    // TAPI's value is whole.
    return isRate ? new Capacity(true, amount, form(amount, "GBPS")) : ofWidth(amount);
  }

  private static Fields form(long value, String unit) {
    return Fields.of("total-size", Fields.of("value", Long.toString(value)).put("unit", unit));
  }

  double gigahertz() {
    return (double) amount / MHZ_PER_GHZ;
  }
}
