package org.mixgrid.emulator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.mixgrid.api.intent.BlockReason;
import org.mixgrid.emulator.carrier.Carrier;
import org.mixgrid.emulator.carrier.Requests;
import org.mixgrid.pce.policy.PolicySettings;

class EventLoopTest {
  /** Accepts everything, and notes what is live at each arrival. */
  private static final class Recorder implements Carrier {
    final Map<Integer, Integer> requestOfHandle = new HashMap<>();
    final List<Set<Integer>> liveAtArrival = new ArrayList<>();

    @Override
    public int offer(Requests block, int request, int handle) {
      liveAtArrival.add(new HashSet<>(requestOfHandle.values()));
      assertThat(requestOfHandle.put(handle, block.source[request])).isNull();
      return 1;
    }

    @Override
    public BlockReason whyBlocked(Requests block, int request) {
      throw new AssertionError();
    }

    @Override
    public int release(int handle) {
      assertThat(requestOfHandle.remove(handle)).isNotNull();
      return 1;
    }

    @Override
    public long moves() {
      return 0;
    }

    @Override
    public long heldSlots() {
      return requestOfHandle.size();
    }

    @Override
    public long unreservedSlots() {
      return 1;
    }
  }

  @Test
  void eachArrivalSeesExactlyTheLightpathsThatHaveNotDeparted() {
    Random random = new Random(4);
    for (int round = 0; round < 200; round++) {
      // Whole numbers give ties; there are also bursts, long gaps, zero and endless holding times.
      int count = 1 + random.nextInt(150);
      double[] arrival = new double[count];
      double[] departure = new double[count];
      double time = random.nextInt(20) - 10;
      for (int i = 0; i < count; i++) {
        time +=
            random.nextInt(30) == 0
                ? 1e6
                : round % 2 == 0 ? random.nextInt(2) : random.nextDouble();
        arrival[i] = time;
        departure[i] =
            random.nextInt(25) == 0 ? Double.POSITIVE_INFINITY : time + random.nextInt(20);
      }
      Iterator<Integer> next = IntStream.range(0, count).iterator();
      Recorder recorder = new Recorder();
      EventLoop loop =
          new EventLoop(
              block -> {
                for (block.size = 0;
                    block.size < block.capacity() && next.hasNext();
                    block.size++) {
                  int i = next.next();
                  block.arrival[block.size] = arrival[i];
                  block.departure[block.size] = departure[i];
                  block.source[block.size] = i;
                }
              },
              recorder,
              new double[] {1},
              arrival[0],
              1 + random.nextInt(40));
      double slotSeconds = 0;
      for (int i = 0; i < count; i++) {
        if (i > 0 && random.nextBoolean()) {
          double between = (arrival[i - 1] + arrival[i]) / 2;
          loop.advanceTo(between);
          assertThat(recorder.requestOfHandle.values())
              .containsExactlyInAnyOrderElementsOf(live(departure, i, between));
        }
        loop.run(1);
        assertThat(recorder.liveAtArrival.get(i)).isEqualTo(live(departure, i, arrival[i]));
        slotSeconds += Math.min(departure[i], time) - arrival[i];
      }
      if (time > arrival[0]) {
        assertThat(
                loop.tally().result(PolicySettings.DEFAULT, null, 0, Intervals.NONE).utilisation())
            .isCloseTo(slotSeconds / (time - arrival[0]), within(1e-6));
      }
    }
  }

  private static Set<Integer> live(double[] departure, int before, double time) {
    return IntStream.range(0, before)
        .filter(i -> departure[i] > time)
        .boxed()
        .collect(Collectors.toSet());
  }
}
