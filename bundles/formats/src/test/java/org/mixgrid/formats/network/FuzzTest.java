package org.mixgrid.formats.network;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.mixgrid.api.InvalidInputException;
import org.mixgrid.formats.Input;
import org.mixgrid.formats.Notices;

/** Any input gives a network or a clean error. {@code -Dfuzz.rounds=N} makes it longer. */
class FuzzTest {
  private static final int ROUNDS = Integer.getInteger("fuzz.rounds", 600);
  private static final List<String> PIECES =
      List.of(
          "[",
          "]",
          "{",
          "}",
          "(",
          ")",
          "<",
          ">",
          "\"",
          "'",
          ",",
          ";",
          "\n",
          "\r",
          "\t",
          "#",
          "&#99999999;",
          "&#xD800;",
          "-",
          "1e999",
          "1e-999",
          "NaN",
          "null",
          "true",
          "[]",
          "{}",
          "\"\"",
          "9999999999",
          "\0",
          ".",
          "<!DOCTYPE a [",
          " ");

  private static String mutate(String text, Random random) {
    StringBuilder changed = new StringBuilder(text);
    for (int edits = 1 + random.nextInt(3); edits > 0 && !changed.isEmpty(); edits--) {
      int at = random.nextInt(changed.length());
      int end = Math.min(changed.length(), at + random.nextInt(random.nextInt(8) == 0 ? 200 : 5));
      int from = random.nextInt(text.length());
      changed.replace(
          at,
          end,
          switch (random.nextInt(3)) {
            case 0 -> "";
            case 1 -> PIECES.get(random.nextInt(PIECES.size()));
            default -> text.substring(from, Math.min(text.length(), from + random.nextInt(40)));
          });
    }
    return changed.toString();
  }

  private static boolean reads(byte[] bytes, String shown) {
    try {
      Networks.read(
          Input.of("in", bytes),
          new NetworkOptions(null, null, false, 10.0, 1, null, null),
          new Notices());
      return true;
    } catch (InvalidInputException e) {
      assertThat(e.getMessage()).as(shown).startsWith("in");
      return false;
    } catch (RuntimeException e) {
      throw new AssertionError(shown, e);
    }
  }

  @Test
  void texts() {
    Random random = new Random(1);
    for (String sample :
        Stream.concat(
                Samples.TEXTS.values().stream(), Stream.of(Samples.SNDLIB_TEXT, Samples.SNDLIB_XML))
            .toList()) {
      long read =
          Stream.generate(() -> mutate(sample, random))
              .limit(ROUNDS)
              .filter(text -> reads(text.getBytes(UTF_8), text))
              .count();
      assertThat(read).as("mutants that still read").isBetween(1L, ROUNDS - 1L);
    }
  }

  @Test
  void workbooks() throws IOException {
    Random random = new Random(2);
    int read = 0;
    for (int round = 0; round < ROUNDS; round++) {
      Map<String, String> parts = Samples.workbookParts();
      if (round % 4 != 0) {
        parts.compute(
            List.copyOf(parts.keySet()).get(random.nextInt(parts.size())),
            (name, xml) -> mutate(xml, random));
      }
      byte[] bytes = Samples.zip(parts);
      if (round % 4 == 0) {
        bytes[random.nextInt(bytes.length)] = (byte) random.nextInt();
      }
      read += reads(bytes, parts.toString()) ? 1 : 0;
    }
    assertThat(read).isBetween(1, ROUNDS - 1);
  }
}
