package org.mixgrid.harness;

import java.io.IOException;
import java.net.http.HttpClient;
import java.net.http.HttpResponse;
import java.util.Iterator;
import java.util.stream.Stream;

/** Reads a controller's events as they come. */
public final class EventStream implements AutoCloseable {
  private final Stream<String> stream;
  private final Iterator<String> lines;

  public EventStream(RestClient client) throws IOException, InterruptedException {
    stream =
        HttpClient.newHttpClient()
            .send(
                client.request("/events").version(HttpClient.Version.HTTP_1_1).build(),
                HttpResponse.BodyHandlers.ofLines())
            .body();
    lines = stream.iterator();
  }

  /** Returns when that many more of a type have come. */
  public void await(String type, int count) {
    for (int seen = 0; seen < count; ) {
      seen += lines.next().equals("event: " + type) ? 1 : 0;
    }
  }

  @Override
  public void close() {
    stream.close();
  }
}
