package org.mixgrid.intent;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.mixgrid.api.event.Event;
import org.mixgrid.api.intent.BlockedException;
import org.mixgrid.api.intent.IntentRequest;
import org.mixgrid.api.network.Network;
import org.mixgrid.api.policy.Modulation;
import org.mixgrid.pce.policy.PolicySettings;
import org.mixgrid.pce.policy.Reach;

class InvariantsTest {
  static IntStream seeds() {
    return IntStream.range(0, 45);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void anySequenceOfAddsAndWithdrawalsKeepsEverythingConsistent(int seed) {
    Random random = new Random(seed * 7919L);
    Network network = Lab.randomNetwork(random);
    PolicySettings settings =
        PolicySettings.DEFAULT
            .withModulation(Modulation.values()[seed % 3])
            .withReach(Reach.values()[seed / 3 % 3]);
    try (Lab lab = new Lab(network, settings)) {
      List<String> policies = lab.intents().policies();
      List<String> keys = new ArrayList<>();
      int installed = 0;
      for (int step = 0; step < 300; step++) {
        if (random.nextInt(3) == 0 && !keys.isEmpty()) {
          lab.withdraw(keys.remove(random.nextInt(keys.size())));
        } else if (trySubmit(
            lab,
            Lab.randomRequest(random, network)
                .withPolicy(policies.get(random.nextInt(policies.size()))),
            keys)) {
          installed++;
        }
        if (step % 30 == 29) {
          lab.assertNoSlotIsHeldTwice();
          assertThat(lab.audit()).isEmpty();
        }
      }
      assertThat(installed).isGreaterThan(20);
      lab.withdrawAll();
      lab.assertEmpty();
    }
  }

  @ParameterizedTest
  @CsvSource({"mdra, 0", "pack, 3"})
  void thirtyTwoClientsNeverShareASlot(String policy, int moves) throws Exception {
    Network network = Lab.randomNetwork(new Random(5));
    ExecutorService clients = Executors.newFixedThreadPool(32);
    try (Lab lab = new Lab(network, PolicySettings.DEFAULT.withPolicy(policy).withMoves(moves))) {
      List<Future<?>> work = new ArrayList<>();
      for (int client = 0; client < 32; client++) {
        Random random = new Random(client);
        work.add(
            clients.submit(
                () -> {
                  List<String> keys = new ArrayList<>();
                  // A shared slot would make a device refuse, and that fails this client.
                  for (int step = 0; step < 400; step++) {
                    trySubmit(lab, Lab.randomRequest(random, network), keys);
                    if (keys.size() > 1) {
                      lab.withdraw(keys.remove(0));
                    }
                  }
                }));
      }
      while (!work.stream().allMatch(Future::isDone)) {
        lab.controller.repairDevices();
        assertThat(lab.audit()).isEmpty();
      }
      for (Future<?> client : work) {
        client.get();
      }
      assertThat(lab.all()).hasSizeGreaterThan(10);
      assertThat(lab.controller.events().counts().get(Event.Type.INTENT_MOVED) > 0)
          .isEqualTo(moves > 0);
      lab.assertNoSlotIsHeldTwice();
      lab.withdrawAll();
      lab.assertEmpty();
    } finally {
      clients.shutdown();
    }
  }

  private static boolean trySubmit(Lab lab, IntentRequest request, List<String> keys) {
    try {
      return keys.add(lab.submit(request).key());
    } catch (BlockedException e) {
      return false;
    }
  }
}
