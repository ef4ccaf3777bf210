package org.mixgrid.api.traffic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.mixgrid.api.Refusals.assertRefused;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TrafficTest {
  @ParameterizedTest
  @CsvSource({"1,100", "2,138", "3,200"})
  void theNumberedProfilesHaveTheirMeanRates(int number, double gbps) {
    assertThat(Profile.numbered(number).meanGbps()).isCloseTo(gbps, within(1e-9));
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 4})
  void thereAreThreeOfThem(int number) {
    assertRefused(
        () -> Profile.numbered(number), "the numbered profiles are 1, 2 and 3, not " + number);
  }

  @Test
  void sharesAreRelativeAndSortedByRate() {
    Profile profile = new Profile(Map.of(400.0, 1.0, 40.0, 0.0, 100.0, 3.0));
    assertThat(profile.shares().keySet()).containsExactly(40.0, 100.0, 400.0);
    assertThat(profile.meanGbps()).isEqualTo(175);
  }

  @Test
  void sharesMustMakeADistribution() {
    assertRefused(() -> new Profile(Map.of(0.0, 1.0)), "a rate must be above 0, not 0.0");
    assertRefused(() -> new Profile(Map.of(40.0, -1.0)), "a share cannot be -1.0");
    assertRefused(() -> new Profile(Map.of(40.0, Double.NaN)), "a share cannot be NaN");
    assertRefused(() -> new Profile(Map.of(40.0, 0.0)), "the shares sum to zero");
    assertRefused(
        () -> new Profile(Map.of(40.0, 1e308, 100.0, 1e308)), "the shares sum to infinity");
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, -1, Double.NaN, Double.POSITIVE_INFINITY})
  void amountsArePositiveAndFinite(double amount) {
    assertRefused(() -> Intensity.load(amount), "load must be above 0, not " + amount);
    assertRefused(() -> Intensity.erlangs(amount), "erlangs must be above 0, not " + amount);
    assertRefused(
        () ->
            new EmulationRequest(
                Intensity.load(1), Profile.numbered(1), null, 1, null, 1, amount, false),
        "speed must be above 0, not " + amount);
  }
}
