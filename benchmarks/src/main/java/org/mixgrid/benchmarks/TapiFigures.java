package org.mixgrid.benchmarks;

import java.io.IOException;
import java.net.http.HttpClient;
import java.net.http.HttpResponse;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import org.mixgrid.api.network.Network;
import org.mixgrid.harness.RestClient;
import org.mixgrid.harness.RunningController;
import org.mixgrid.topology.Topology;

/** How fast a large context is read, and what that does to provisioning. */
final class TapiFigures {
  private static final String CONTEXT = "/restconf/data/tapi-common:context";
  private static final String SERVICES = CONTEXT + "/tapi-connectivity:connectivity-context";
  private static final int COUNT = 5000;
  private static final int READINGS = 5;

  private TapiFigures() {}

  static void measure(Bench bench) throws IOException {
    Network continent = Generated.continental(750, 900);
    String network = Generated.write(continent, bench.scratch());
    try (RunningController controller =
        new RunningController(
                bench.inHeap("512m"),
                bench.scratch().resolve("tapi"),
                "--network",
                network,
                "--slots",
                "8192")
            .awaitReady()) {
      RestClient tapi =
          new RestClient("http://127.0.0.1:" + controller.port())
              .as("admin", controller.password());
      List<String> sips =
          tapi.get(CONTEXT + "/service-interface-point?fields=uuid")
              .json()
              .findValuesAsText("uuid");
      Topology topology = new Topology(continent);
      Random random = new Random(1);
      for (int made = 0; made < COUNT; ) {
        List<Integer> walk = walk(topology, random);
        made +=
            post(tapi, "s" + made, sips.get(walk.get(0)), sips.get(walk.get(walk.size() - 1)))
                    == 201
                ? 1
                : 0;
      }
      List<Double> seconds = new ArrayList<>();
      AtomicLong bytes = new AtomicLong();
      Runnable read =
          () ->
              HttpClient.newHttpClient()
                  .sendAsync(
                      tapi.request(CONTEXT).build(),
                      HttpResponse.BodyHandlers.ofByteArrayConsumer(
                          part -> part.ifPresent(each -> bytes.addAndGet(each.length))))
                  .join();
      IntStream.range(0, READINGS).forEach(turn -> seconds.add(Bench.seconds(read)));
      bench.report(
          "a context of 750 nodes and 5,000 services",
          "%d MB; first %.2f s, median %.2f s",
          bytes.get() / READINGS >> 20,
          seconds.get(0),
          Bench.median(seconds));
      bench.report(
          "one service of it",
          "%.1f ms",
          1000
              * Bench.median(
                  IntStream.range(0, 101)
                      .mapToObj(
                          turn ->
                              Bench.seconds(
                                  () ->
                                      tapi.get(SERVICES + "/connectivity-service=s" + turn)
                                          .expect(200)))
                      .toList()));
      List<Double> millis = new ArrayList<>();
      for (CompletableFuture<Void> reading = CompletableFuture.runAsync(read);
          !reading.isDone(); ) {
        millis.add(
            1000
                * Bench.seconds(
                    () ->
                        post(
                            tapi,
                            "more" + millis.size(),
                            sips.get(millis.size() % 700),
                            sips.get(millis.size() % 700 + 1))));
      }
      bench.report(
          "a new service while the context is read",
          "median %.0f ms, worst %.0f ms",
          Bench.median(millis),
          Collections.max(millis));
    }
  }

  /** Up to ten links from a random node, with no loop. */
  private static List<Integer> walk(Topology topology, Random random) {
    List<Integer> nodes = new ArrayList<>(List.of(random.nextInt(topology.nodeCount())));
    while (nodes.size() <= 10) {
      int[] next =
          IntStream.of(topology.arcsFrom(nodes.get(nodes.size() - 1)))
              .map(topology::head)
              .filter(node -> !nodes.contains(node))
              .toArray();
      if (next.length == 0) {
        break;
      }
      nodes.add(next[random.nextInt(next.length)]);
    }
    return nodes;
  }

  private static int post(RestClient tapi, String uuid, String source, String destination) {
    String end = "{'service-interface-point': {'service-interface-point-uuid': '%s'}}";
    int status =
        tapi.post(
                SERVICES,
                "{'tapi-connectivity:connectivity-service': [{'uuid': '%s', 'end-point': [%s, %s]}]}"
                    .formatted(uuid, end.formatted(source), end.formatted(destination)))
            .status();
    if (status != 201 && status != 409) {
      throw new IllegalStateException("a service got " + status);
    }
    return status;
  }
}
