package org.mixgrid.pce.pack;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.mixgrid.api.policy.SegmentShape;

class WatchedTest {
  private record Line(int hops, int widest, int step) implements SegmentShape {
    @Override
    public int fibre(int hop) {
      return hop;
    }

    @Override
    public int width(int hop) {
      return widest;
    }

    @Override
    public int totalWidth() {
      return hops * widest;
    }
  }

  @Test
  void everyFitThatAWindowOverlapsIsLost() {
    Random random = new Random(1);
    int lostInAll = 0;
    for (int round = 0; round < 5000; round++) {
      Line line =
          new Line(1 + random.nextInt(6), 1 + random.nextInt(16), random.nextBoolean() ? 1 : 4);
      long[] free =
          LongStream.generate(() -> ~(1L << random.nextInt(64))).limit(line.hops).toArray();
      long common = LongStream.of(free).reduce(-1L, (one, other) -> one & other);
      int phase = random.nextInt(4);
      int end = Watched.WINDOW_BIT + 1 + random.nextInt(16);

      int lost = 0;
      for (int first = Watched.WINDOW_BIT - line.widest + 1; first < end; first++) {
        long run = ((1L << line.widest) - 1) << first;
        lost += (common & run) == run && (line.step == 1 || first % 4 == phase) ? 1 : 0;
      }
      assertThat(
              new Watched(line).fitsLostTo(free, 0x1111_1111_1111_1111L << phase, (1L << end) - 1))
          .isEqualTo(lost);
      lostInAll += lost;
    }
    assertThat(lostInAll).isGreaterThan(5000);
  }
}
