package org.mixgrid.intent;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.mixgrid.api.intent.CandidateReport;
import org.mixgrid.api.intent.IntentRequest;
import org.mixgrid.api.intent.PathReport;
import org.mixgrid.api.network.Network;
import org.mixgrid.pce.policy.PolicySettings;
import org.mixgrid.pce.policy.Reach;

class PackTest {
  @ParameterizedTest
  @MethodSource("org.mixgrid.intent.InvariantsTest#seeds")
  void itTakesWhateverFitsWithTheFewestSegmentsAndExplainsItself(int seed) {
    Random random = new Random(seed);
    Network network = Lab.randomNetwork(random);
    try (Lab lab =
        new Lab(
            network,
            PolicySettings.DEFAULT.withPolicy("pack").withReach(Reach.values()[seed % 3]))) {
      for (int step = 0; step < 200; step++) {
        IntentRequest request = Lab.randomRequest(random, network);
        PathReport firstFit = lab.intents().explain(request.withPolicy("ksp+ff"));
        PathReport pack = lab.intents().explain(request);
        assertThat(pack.reason()).isEqualTo(firstFit.reason());
        if (pack.lightpath() == null) {
          lab.all().stream().findFirst().ifPresent(intent -> lab.withdraw(intent.key()));
          continue;
        }
        assertThat(pack.lightpath().segments()).hasSameSizeAs(firstFit.lightpath().segments());
        for (CandidateReport candidate : pack.candidates()) {
          Matcher scores =
              Pattern.compile("score (\\S+), against score (\\S+)").matcher(candidate.why());
          if (scores.matches()) {
            assertThat(Double.parseDouble(scores.group(1)))
                .isGreaterThanOrEqualTo(Double.parseDouble(scores.group(2)));
          }
        }
        assertThat(lab.submit(request).lightpath()).isEqualTo(pack.lightpath());
      }
      assertThat(lab.audit()).isEmpty();
    }
  }

  @Test
  void itSparesTheOnlyGapThatAWideRequestCouldUse() {
    try (Lab lab =
        new Lab(Lab.network("A B", "A-B 100 32"), PolicySettings.DEFAULT.withPolicy("pack"))) {
      lab.add("wide", "A", "B", 400);
      IntStream.range(0, 4)
          .forEach(
              channel ->
                  lab.submit(
                      IntentRequest.of("A", "B", 100).withKey("c" + channel).withPolicy("mdra")));
      lab.withdraw("wide");
      lab.withdraw("c2");
      assertThat(lab.add("A", "B", 100).segments().get(0).firstSlot()).isEqualTo(24);
    }
  }
}
