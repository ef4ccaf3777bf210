package org.mixgrid.intent;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.mixgrid.api.ConflictException;
import org.mixgrid.api.UnavailableException;
import org.mixgrid.api.device.DeviceException;
import org.mixgrid.api.device.Fault;
import org.mixgrid.api.intent.BlockedException;
import org.mixgrid.api.intent.IntentRequest;
import org.mixgrid.api.intent.Protection;
import org.mixgrid.api.intent.Submission;
import org.mixgrid.api.network.Catalogue;
import org.mixgrid.api.network.Network;
import org.mixgrid.pce.policy.PolicySettings;

class BatchTest {
  private static final Network LINE = Lab.network("A B C", "A-B 10 12", "B-C 10 12");
  private static final IntentRequest FIRST = IntentRequest.of("A", "B", 100).withKey("first");
  private static final IntentRequest SECOND = IntentRequest.of("A", "C", 200).withKey("second");

  private static List<Submission> submit(Lab lab, IntentRequest... requests) {
    return lab.intents().submitAll(List.of(requests), "test");
  }

  @Test
  void whatIsThereAlreadyStays() {
    try (Lab lab = new Lab(LINE)) {
      lab.submit(FIRST);
      assertThat(submit(lab, FIRST, SECOND))
          .extracting(Submission::created)
          .containsExactly(false, true);
      assertThat(submit(lab, SECOND, FIRST))
          .extracting(Submission::intent)
          .containsExactly(lab.intent("second"), lab.intent("first"));
      assertThat(submit(lab)).isEmpty();
      assertThat(lab.audit()).isEmpty();
    }
  }

  @Test
  void anyFailureLeavesNothingAndNamesItsIntent() {
    try (MemoryStore store = new MemoryStore();
        Lab lab =
            new Lab(
                new ControllerSetup(
                    LINE, Catalogue.BUILT_IN, PolicySettings.DEFAULT, Lab.NO_REPAIRS),
                store,
                driver -> driver)) {
      assertThatThrownBy(() -> submit(lab, FIRST, SECOND, FIRST.withKey("third")))
          .hasMessageStartingWith("intent \"third\": no-spectrum")
          .hasCauseInstanceOf(BlockedException.class);
      assertThatThrownBy(() -> submit(lab, FIRST, SECOND.withKey("first")))
          .hasCauseInstanceOf(ConflictException.class);
      assertThatThrownBy(() -> submit(lab, FIRST, FIRST)).hasMessageContaining("twice");
      assertThatThrownBy(() -> submit(lab, FIRST, SECOND.withKey(null)))
          .hasMessageStartingWith("intents[1]");
      lab.inject("C", Fault.REJECT);
      assertThatThrownBy(() -> submit(lab, FIRST, SECOND))
          .hasMessageStartingWith("intent \"second\"")
          .hasCauseInstanceOf(DeviceException.class);
      lab.inject("C", Fault.NONE);
      store.endings = () -> MemoryStore.Ending.DONE_UNHEARD;
      assertThatThrownBy(() -> submit(lab, FIRST, SECOND)).isInstanceOf(UnavailableException.class);
      store.endings = () -> MemoryStore.Ending.DONE;
      lab.assertEmpty();
      assertThat(store.saved(Lab.NO_REPAIRS).intents()).isEmpty();
    }
  }

  @Test
  void itIsOneCommitAndDecidesAsSingleRequestsWould() {
    for (int seed = 0; seed < 30; seed++) {
      Random random = new Random(seed * 7919L);
      Network plain = Lab.randomNetwork(random);
      Network network = seed % 2 == 0 ? plain : Inventories.random(plain, random);
      try (MemoryStore store = new MemoryStore();
          Lab singly = new Lab(network);
          Lab lab =
              new Lab(
                  new ControllerSetup(
                      network, Catalogue.BUILT_IN, PolicySettings.DEFAULT, Lab.NO_REPAIRS),
                  store,
                  driver -> driver)) {
        List<IntentRequest> served = new ArrayList<>();
        for (int key = 0; key < 20; key++) {
          IntentRequest request =
              Lab.randomRequest(random, network)
                  .withKey("k" + key)
                  .withProtection(Protection.values()[random.nextInt(3)]);
          if (singly.intents().explain(request).lightpath() != null) {
            served.add(singly.submit(request).request());
          }
        }
        AtomicInteger commits = new AtomicInteger();
        store.endings =
            () -> {
              commits.incrementAndGet();
              return MemoryStore.Ending.DONE;
            };
        lab.intents().submitAll(served, "test");
        assertThat(commits).hasValue(Math.min(1, served.size()));
        assertThat(lab.all())
            .usingRecursiveFieldByFieldElementComparatorIgnoringFields("signal")
            .isEqualTo(singly.all());
        assertThat(lab.audit()).isEmpty();
      }
    }
  }
}
