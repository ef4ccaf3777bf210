package org.mixgrid.benchmarks;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.mixgrid.api.network.Node;
import org.mixgrid.api.network.SlotRange;
import org.mixgrid.harness.RestClient;
import org.mixgrid.harness.RunningController;

/** How good and how fast designs are, and how a batch goes live. */
final class DesignFigures {
  private static final int ORDERS = 10;
  private static final int BATCH = 1000;

  /** Each as often as profile 2 has it. */
  private static final List<Integer> RATES =
      List.of(40, 40, 100, 100, 100, 100, 100, 200, 200, 400);

  private DesignFigures() {}

  static void measure(Bench bench) throws IOException, InterruptedException {
    for (String listed : Bench.listed("MIXGRID_DESIGNS")) {
      String[] words = (listed.strip() + " ").split(" +", 3);
      JsonNode design = design(bench, words[0], words[1], words[2].strip());
      List<JsonNode> intents = new ArrayList<>();
      design.path("intents").forEach(intents::add);
      bench.report(
          "  replay, in the best of ten orders",
          "%d slots",
          replay(
              bench,
              intents,
              (words[0] + " " + words[2].replaceAll("--objective \\w+", ""))
                  .strip()
                  .replaceAll(" +", " ")));
      if (words[2].contains("spectrum")) {
        design(
            bench,
            words[0],
            table(
                bench,
                "a-third-protected.csv",
                "protection",
                intents,
                row -> row % 3 == 0 ? "link" : ""),
            words[2].strip());
      }
    }
    String network = Generated.write(Generated.continental(100, 170), bench.scratch());
    design(
        new Bench(bench.inHeap("2g"), bench.scratch()),
        network,
        demands(bench, 10_000),
        "--slots 8192");
    design(bench, network, demands(bench, BATCH), "--slots 8192 --save batch.json");
    batches(
        bench,
        () ->
            new RunningController(
                    bench.mixgrid(),
                    bench.scratch().resolve("batches"),
                    "--network",
                    network,
                    "--slots",
                    "8192")
                .awaitReady());
  }

  private static JsonNode design(Bench bench, String network, String demands, String options) {
    long start = System.nanoTime();
    JsonNode design = bench.json(String.join(" ", "design", network, demands, options).strip());
    bench.report(
        String.valueOf(Path.of(demands).getFileName()),
        "%d slots, bound %d, %d unserved, %.1f s",
        design.path("slotsNeeded").asInt(),
        design.path("lowerBound").asInt(),
        design.path("unserved").size(),
        (System.nanoTime() - start) / 1e9);
    return design;
  }

  private static int replay(Bench bench, List<JsonNode> intents, String network)
      throws IOException {
    int best = Integer.MAX_VALUE;
    for (int order = 0; order < ORDERS; order++) {
      List<JsonNode> shuffled = new ArrayList<>(intents);
      Collections.shuffle(shuffled, new Random(order));
      JsonNode replay =
          bench.json(
              "replay "
                  + network
                  + " "
                  + table(bench, "order.csv", "arrival", shuffled, Integer::toString));
      long top =
          replay.findValues("upperMHz").stream().mapToLong(JsonNode::asLong).max().orElseThrow();
      best = Math.min(best, (int) ((top - SlotRange.ORIGIN_MHZ) / SlotRange.SLOT_MHZ));
    }
    return best;
  }

  private static String table(
      Bench bench, String name, String extra, List<JsonNode> intents, IntFunction<String> cell)
      throws IOException {
    return write(
        bench,
        name,
        "source,destination,gbps," + extra,
        intents.size(),
        row ->
            Stream.of("source", "destination", "gbps")
                .map(field -> intents.get(row).path(field).asText())
                .collect(Collectors.joining(",", "", "," + cell.apply(row))));
  }

  private static String demands(Bench bench, int count) throws IOException {
    List<Node> nodes = Generated.continental(100, 170).nodes();
    Random random = new Random(1);
    return write(
        bench,
        count + "-on-100-nodes.csv",
        "source,destination,gbps",
        count,
        row -> {
          int source = random.nextInt(nodes.size());
          return nodes.get(source).id()
              + ","
              + nodes.get((source + 1 + random.nextInt(nodes.size() - 1)) % nodes.size()).id()
              + ","
              + RATES.get(random.nextInt(RATES.size()));
        });
  }

  private static String write(
      Bench bench, String name, String header, int rows, IntFunction<String> row)
      throws IOException {
    Files.write(
        bench.scratch().resolve(name),
        Stream.concat(Stream.of(header), IntStream.range(0, rows).mapToObj(row)).toList());
    return name;
  }

  /** Kills each later controller at some point of the time that the batch took on the first. */
  private static void batches(Bench bench, Supplier<RunningController> start)
      throws IOException, InterruptedException {
    byte[] body = Files.readAllBytes(bench.scratch().resolve("batch.json"));
    int kills = Integer.getInteger("kills", 10);
    double seconds = 0;
    Map<String, Integer> outcomes = new TreeMap<>();
    for (int round = 0; round <= kills + 1; round++) {
      try (RunningController controller = start.get()) {
        RestClient admin = controller.admin();
        JsonNode intents = admin.get("/intents?limit=10000").json().get("intents");
        if (round > 1) {
          outcomes.merge(
              intents.size()
                  + " intents, "
                  + admin.get("/audit").json().get("problems").size()
                  + " problems",
              1,
              Integer::sum);
        }
        intents.forEach(
            intent -> admin.delete("/intents/" + intent.get("key").asText()).expect(204));
        if (round == 0) {
          seconds = Bench.seconds(() -> admin.send("POST", "/batches", body).expect(201));
          bench.report("that design as a batch, just after a start", "%.2f s", seconds);
        } else if (round <= kills) {
          var unused = CompletableFuture.runAsync(() -> admin.send("POST", "/batches", body));
          Thread.sleep((long) (1000 * seconds * round / kills));
        }
      }
    }
    bench.report("after " + kills + " kills during that batch", "%s", outcomes);
  }
}
