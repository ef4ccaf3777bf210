package org.mixgrid.api.network;

import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.mixgrid.api.InvalidInputException;

/**
 * The transceivers, by rising rate.
 *
 * @param fixedReachKm the reach of 50 GHz carriers, the fixed-grid mode of every rate
 * @param fixedFormat their format
 * @param fixedOptics of one of them
 */
public record Catalogue(
    double fixedReachKm, List<Rate> rates, String fixedFormat, @Nullable Optics fixedOptics) {
  /** Tables 1 and 2 of Ahmed et al., JOCN 2020, doi:10.1364/JOCN.378370. */
  public static final Catalogue BUILT_IN =
      new Catalogue(
          3500,
          List.of(
              new Rate(40, 1, List.of(mode("BPSK", 4, 6000), base(2, 3000), mode("8QAM", 1, 1000))),
              new Rate(
                  100,
                  1,
                  List.of(
                      mode("BPSK", 6, 4500),
                      mode("QPSK", 4, 3500),
                      base(3, 3000),
                      mode("8QAM", 2, 2500),
                      mode("16QAM", 2, 1500))),
              new Rate(
                  200,
                  2,
                  List.of(
                      mode("BPSK", 8, 2500),
                      base(6, 1500),
                      mode("8QAM", 5, 1000),
                      mode("16QAM", 4, 700),
                      mode("32QAM", 3, 500))),
              new Rate(
                  400,
                  4,
                  List.of(
                      mode("BPSK", 16, 2000),
                      base(12, 1000),
                      mode("8QAM", 8, 800),
                      mode("16QAM", 6, 600),
                      mode("32QAM", 5, 200)))));

  public Catalogue {
    if (fixedReachKm != 0) {
      Checks.positive("fixedReachKm", fixedReachKm);
    }
    Checks.id("fixedMode.format", fixedFormat);
    if (fixedOptics != null) {
      Checks.between("fixedMode.gbd", fixedOptics.gbd(), 1, 50);
    }
    Checks.between("the number of rates", rates.size(), 1, 10_000);
    rates = rates.stream().sorted(Comparator.comparingDouble(Rate::gbps)).toList();
    for (int row = 1; row < rates.size(); row++) {
      if (rates.get(row).gbps() == rates.get(row - 1).gbps()) {
        throw new InvalidInputException(
            "two rates are for " + Checks.show(rates.get(row).gbps()) + " Gb/s");
      }
    }
  }

  /** With QPSK on the fixed grid. */
  public Catalogue(double fixedReachKm, List<Rate> rates) {
    this(fixedReachKm, rates, "QPSK", null);
  }

  /** The index of the lowest row that carries {@code gbps}. */
  public int rowFor(double gbps) {
    Checks.positive("gbps", gbps);
    for (int row = 0; row < rates.size(); row++) {
      if (rates.get(row).gbps() >= gbps) {
        return row;
      }
    }
    throw new InvalidInputException(
        "gbps: %s is above the catalogue's highest rate, %s Gb/s"
            .formatted(Checks.show(gbps), Checks.show(rates.get(rates.size() - 1).gbps())));
  }

  private static Mode mode(String format, int slots, int reachKm) {
    return new Mode(format, slots, reachKm, false);
  }

  private static Mode base(int slots, int reachKm) {
    return new Mode("QPSK", slots, reachKm, true);
  }
}
