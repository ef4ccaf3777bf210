package org.mixgrid.harness;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Supplier;

/**
 * Kills a controller under load, again and again, and holds each restart to what was acknowledged.
 */
public final class CrashDrill {
  private static final int CLIENTS = 8;
  private static final int INTENTS_PER_CLIENT = 25;

  private final Map<String, JsonNode> installed = new ConcurrentHashMap<>();
  private final Set<String> inFlight = ConcurrentHashMap.newKeySet();
  private final AtomicLong changes = new AtomicLong();
  private final AtomicLong keys = new AtomicLong();

  private CrashDrill() {}

  /** Returns the number of acknowledged changes, or throws at the first that is lost. */
  public static long run(Supplier<RunningController> start, int kills) {
    CrashDrill drill = new CrashDrill();
    Random random = new Random(1);
    for (int round = 0; round <= kills; round++) {
      List<CompletableFuture<Void>> clients = new ArrayList<>();
      try (RunningController controller = start.get().awaitReady()) {
        drill.check(controller.admin());
        long goal = drill.changes.get() + 20 + random.nextInt(200);
        for (int client = 0; client < CLIENTS && round < kills; client++) {
          String prefix = client + "-";
          Random own = new Random(random.nextLong());
          clients.add(
              CompletableFuture.runAsync(
                  () -> drill.work(controller.admin(), prefix, own),
                  task -> new Thread(task).start()));
        }
        Await.until(
            "the clients have worked",
            () ->
                clients.isEmpty()
                    || drill.changes.get() >= goal
                    || clients.stream().anyMatch(CompletableFuture::isDone));
      }
      clients.forEach(CompletableFuture::join);
    }
    return drill.changes.get();
  }

  private void check(RestClient admin) {
    Map<String, JsonNode> found = new HashMap<>();
    admin
        .get("/intents")
        .expect(200)
        .json()
        .path("intents")
        .forEach(intent -> found.put(intent.path("key").asText(), intent));
    for (String key : inFlight) {
      installed.compute(key, (same, before) -> found.get(key));
    }
    inFlight.clear();
    if (!found.equals(installed)
        || !found.values().stream().allMatch(intent -> intent.has("lightpath"))) {
      throw new IllegalStateException(
          "acknowledged " + new TreeMap<>(installed) + ", but found " + new TreeMap<>(found));
    }
    Reply audit = admin.get("/audit");
    if (!audit.json().path("consistent").asBoolean()) {
      throw new IllegalStateException(audit.body());
    }
  }

  private void work(RestClient admin, String prefix, Random random) {
    try {
      while (true) {
        List<String> own =
            installed.keySet().stream().filter(key -> key.startsWith(prefix)).toList();
        boolean withdraws = random.nextInt(INTENTS_PER_CLIENT) < own.size();
        String key =
            withdraws ? own.get(random.nextInt(own.size())) : prefix + keys.incrementAndGet();
        inFlight.add(key);
        if (withdraws) {
          admin.delete("/intents/" + key).expect(204);
          installed.remove(key);
        } else {
          installed.put(
              key,
              admin
                  .post(
                      "/intents",
                      "{'key': '%s', 'source': %s, 'destination': %s, 'gbps': 100}"
                          .formatted(key, 1 + random.nextInt(7), 8 + random.nextInt(7)))
                  .expect(201)
                  .json());
        }
        inFlight.remove(key);
        changes.incrementAndGet();
      }
    } catch (UncheckedIOException killed) {
      // That is how each round ends.
    }
  }
}
