package org.mixgrid.api.traffic;

import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;
import org.mixgrid.api.InvalidInputException;

/**
 * The mix of rates that requests ask for.
 *
 * @param shares the relative share of each rate in Gb/s, by rising rate
 */
public record Profile(Map<Double, Double> shares) {
  private static final double[] PAPER_RATES = {40, 100, 200, 400};
  private static final double[][] PAPER_SHARES = {
    {50, 30, 15, 5}, {20, 50, 20, 10}, {0, 40, 40, 20}
  };

  public Profile {
    shares = Collections.unmodifiableMap(new TreeMap<>(shares));
    double sum = 0;
    for (Map.Entry<Double, Double> entry : shares.entrySet()) {
      if (!(entry.getKey() > 0)) {
        throw new InvalidInputException("a rate must be above 0, not " + entry.getKey());
      }
      if (!(entry.getValue() >= 0)) {
        throw new InvalidInputException("a share cannot be " + entry.getValue());
      }
      sum += entry.getValue();
    }
    if (!(sum > 0 && Double.isFinite(sum))) {
      throw new InvalidInputException("the shares sum to " + (sum == 0 ? "zero" : "infinity"));
    }
  }

  /** Profile 1, 2 or 3 of Ahmed et al., JOCN 2020. */
  public static Profile numbered(int number) {
    if (number < 1 || number > PAPER_SHARES.length) {
      throw new InvalidInputException("the numbered profiles are 1, 2 and 3, not " + number);
    }
    Map<Double, Double> shares = new TreeMap<>();
    for (int i = 0; i < PAPER_RATES.length; i++) {
      shares.put(PAPER_RATES[i], PAPER_SHARES[number - 1][i]);
    }
    return new Profile(shares);
  }

  public double meanGbps() {
    double total = shares.values().stream().mapToDouble(Double::doubleValue).sum();
    return shares.entrySet().stream()
        .mapToDouble(entry -> entry.getKey() * (entry.getValue() / total))
        .sum();
  }
}
