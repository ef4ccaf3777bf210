package org.mixgrid.formats.network;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.mixgrid.api.InvalidInputException;
import org.mixgrid.api.network.Catalogue;
import org.mixgrid.api.network.Network;
import org.mixgrid.formats.Input;
import org.mixgrid.formats.Notices;
import org.mixgrid.formats.network.context.NetworkOptions;
import org.mixgrid.formats.traffic.DemandLists;
import org.mixgrid.formats.traffic.Matrices;
import org.mixgrid.formats.traffic.Trace;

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
    return reads(
        input ->
            Networks.read(
                input, new NetworkOptions(null, null, false, 10.0, 1, null, null), new Notices()),
        bytes,
        shown);
  }

  private static boolean reads(Consumer<Input> reader, byte[] bytes, String shown) {
    try {
      reader.accept(Input.of("in", bytes));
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

  @Test
  void gnpyWorkbooks() {
    Random random = new Random(3);
    int read = 0;
    for (int round = 0; round < ROUNDS; round++) {
      String[] sheets = Samples.GNPY_SHEETS.clone();
      int changed = 1 + 2 * random.nextInt(3);
      sheets[changed] = mutate(sheets[changed], random);
      byte[] bytes = Samples.workbook(true, sheets);
      if (round % 2 == 0) {
        bytes[random.nextInt(bytes.length)] = (byte) random.nextInt();
      }
      read += reads(bytes, sheets[changed]) ? 1 : 0;
    }
    assertThat(read).isBetween(1, ROUNDS - 1);
  }

  @Test
  void trafficAndEquipment() {
    Network network =
        Networks.read(Input.of("net", Samples.CSV), NetworkOptions.NONE, new Notices());
    Consumer<Input> demands = input -> DemandLists.read(input, network, 1, new Notices());
    Map<String, Consumer<Input>> readers =
        new TreeMap<>(
            Map.of(
                "id,source,destination,Rate (Gb/s),count,protection,via\nd,B,C,100,2,yes,\ne,Malmö,C,1.5,1,no,B\n",
                demands,
                ",B,C\nB,0,100\nC,40,-\n",
                demands,
                Samples.TEXTS
                    .get("Net2Plan")
                    .replace(
                        "</layer>",
                        "<demand ingressNodeId='2' egressNodeId='4' offeredTraffic='80'/></layer>"),
                demands,
                """
  {"path-request": [{"request-id": "0", "source": "trx B", "destination": "C", "path-constraints": {"te-bandwidth": {"path_bandwidth": 1e11}}}]}""",
                demands,
                "arrival (ms),departure,source,destination,gbps\n1,5,B,C,100\n2,,C,B,40\n",
                input -> new Trace(input, network, Catalogue.BUILT_IN, new Notices()),
                "source,destination,weight\nB,C,1\nC,B,2.5\n",
                input -> Matrices.read(input, network, new Notices()),
                """
  {"nodes": [{"id": "A", "addDropPorts": [{"id": "p"}], "transceivers": [{"id": "t", "port": "p", "modes": [{"gbps": 100, "format": "QPSK", "slots": 4}]}]}], "links": []}""",
                input -> Networks.read(input, NetworkOptions.NONE, new Notices())));
    Random random = new Random(4);
    readers.forEach(
        (sample, reader) -> {
          reader.accept(Input.of("in", sample));
          assertThat(
                  Stream.generate(() -> mutate(sample, random))
                      .limit(ROUNDS)
                      .filter(text -> reads(reader, text.getBytes(UTF_8), text))
                      .count())
              .as(sample)
              .isBetween(1L, ROUNDS - 1L);
        });
  }
}
