package org.mixgrid.api.network;

import static org.assertj.core.api.Assertions.assertThat;
import static org.mixgrid.api.Refusals.assertRefused;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CatalogueTest {
  private static final Mode BASE = new Mode("QPSK", 3, 3000, true);
  private static final Mode DENSE = new Mode("16QAM", 2, 800, false);

  private static Rate rate(double gbps) {
    return new Rate(gbps, 1, List.of(DENSE, BASE));
  }

  @ParameterizedTest
  @CsvSource({"0.5,40", "40,40", "40.1,100", "400,400"})
  void aRequestGetsTheLowestRateThatCarriesIt(double asked, double given) {
    Catalogue catalogue = new Catalogue(3500, List.of(rate(400), rate(40), rate(100)));
    assertThat(catalogue.rates().get(catalogue.rowFor(asked)).gbps()).isEqualTo(given);
  }

  @Test
  void aRateThatNoRowCarriesIsRefused() {
    assertRefused(
        () -> Catalogue.BUILT_IN.rowFor(400.5),
        "gbps: 400.5 is above the catalogue's highest rate, 400 Gb/s");
    assertRefused(() -> Catalogue.BUILT_IN.rowFor(0), "gbps must be above 0, not 0");
    assertRefused(() -> Catalogue.BUILT_IN.rowFor(Double.NaN), "gbps must be above 0, not NaN");
  }

  @Test
  void eachRateHasOneRow() {
    assertRefused(
        () -> new Catalogue(3500, List.of(rate(100), rate(40), rate(100))),
        "two rates are for 100 Gb/s");
    assertRefused(
        () -> new Catalogue(3500, List.of()), "the number of rates must be from 1 to 10000, not 0");
  }

  @Test
  void eachRateHasOneBaseMode() {
    assertThat(rate(100).baseMode()).isEqualTo(BASE);
    assertRefused(
        () -> new Rate(100, 1, List.of(DENSE)), "exactly one mode must have \"base\": true, not 0");
    assertRefused(
        () -> new Rate(100, 1, List.of(BASE, BASE)),
        "exactly one mode must have \"base\": true, not 2");
  }

  @Test
  void aModeHasAWidthAndAFiniteReach() {
    assertRefused(() -> new Mode("QPSK", 0, 1, true), "slots must be from 1 to 8192, not 0");
    assertRefused(
        () -> new Mode("QPSK", 1, Double.POSITIVE_INFINITY, true),
        "reachKm must be above 0, not Infinity");
  }
}
