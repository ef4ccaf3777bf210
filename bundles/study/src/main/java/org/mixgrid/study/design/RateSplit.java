package org.mixgrid.study.design;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.mixgrid.api.network.Catalogue;

/** Divides a demand above the highest rate among the rates that cost least spectrum. */
final class RateSplit {
  /** Beyond this many of the highest rate, the cheapest rate for each Gb/s takes the excess. */
  private static final int EXACT_UP_TO = 8;

  private record Split(long slots, List<BigDecimal> parts) {}

  private final Map<BigDecimal, Integer> slotsByRate = new TreeMap<>(Comparator.reverseOrder());
  private final Map<BigDecimal, Split> known = new TreeMap<>();
  private final Catalogue catalogue;

  /** With what a lightpath of each row would hold, if any route serves it. */
  RateSplit(Catalogue catalogue, IntFunction<OptionalInt> slotsOfRow) {
    this.catalogue = catalogue;
    for (int row = 0; row < catalogue.rates().size(); row++) {
      BigDecimal rate = BigDecimal.valueOf(catalogue.rates().get(row).gbps());
      slotsOfRow.apply(row).ifPresent(slots -> slotsByRate.put(rate, slots));
    }
    if (slotsByRate.isEmpty()) {
      slotsByRate.put(BigDecimal.valueOf(highestRate(catalogue)), 1);
    }
  }

  static double highestRate(Catalogue catalogue) {
    return catalogue.rates().get(catalogue.rates().size() - 1).gbps();
  }

  /**
   * The highest first. The last carries only what is left, unless that would change its rate's row.
   */
  List<Double> of(double gbps) {
    BigDecimal thriftiest =
        Collections.min(
                slotsByRate.entrySet(),
                Comparator.comparingDouble(each -> each.getValue() / each.getKey().doubleValue()))
            .getKey();
    BigDecimal exact =
        slotsByRate.keySet().iterator().next().multiply(BigDecimal.valueOf(EXACT_UP_TO));
    List<BigDecimal> parts = new ArrayList<>();
    BigDecimal left = BigDecimal.valueOf(gbps);
    for (; left.compareTo(exact) > 0; left = left.subtract(thriftiest)) {
      parts.add(thriftiest);
    }
    parts.addAll(cheapest(left).parts);
    parts.sort(Comparator.reverseOrder());
    BigDecimal last = parts.remove(parts.size() - 1);
    BigDecimal rest = parts.stream().reduce(BigDecimal.valueOf(gbps), BigDecimal::subtract);
    parts.add(
        catalogue.rowFor(rest.doubleValue()) == catalogue.rowFor(last.doubleValue()) ? rest : last);
    return parts.stream().map(BigDecimal::doubleValue).toList();
  }

  /** Of splits that tie, the one with the fewest lightpaths, and then with the least to spare. */
  private Split cheapest(BigDecimal gbps) {
    Split best = gbps.signum() <= 0 ? new Split(0, List.of()) : known.get(gbps);
    if (best == null) {
      best =
          slotsByRate.entrySet().stream()
              .map(
                  rate -> {
                    Split rest = cheapest(gbps.subtract(rate.getKey()));
                    return new Split(
                        rest.slots + rate.getValue(),
                        Stream.concat(Stream.of(rate.getKey()), rest.parts.stream()).toList());
                  })
              .min(
                  Comparator.comparingLong(Split::slots)
                      .thenComparingInt(split -> split.parts.size())
                      .thenComparing(
                          split -> split.parts.stream().reduce(BigDecimal.ZERO, BigDecimal::add)))
              .orElseThrow();
      known.put(gbps, best);
    }
    return best;
  }
}
