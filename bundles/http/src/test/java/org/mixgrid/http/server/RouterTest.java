package org.mixgrid.http.server;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.servlet.http.HttpServlet;
import javax.servlet.http.HttpServletRequest;
import javax.servlet.http.HttpServletResponse;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class RouterTest {
  private final Router router = new Router();
  private final JettyServer server =
      new JettyServer(new ServerSettings(List.of("127.0.0.1"), 0, null, 20), router);
  private final HttpClient client = HttpClient.newHttpClient();
  private final AtomicInteger alive = new AtomicInteger();

  private Runnable mount(String root) {
    return router.mount(
        List.of(root),
        new HttpServlet() {
          @Override
          public void init() {
            alive.incrementAndGet();
          }

          @Override
          public void destroy() {
            alive.decrementAndGet();
          }

          @Override
          protected void doGet(HttpServletRequest request, HttpServletResponse response)
              throws IOException {
            response.getWriter().print(request.getServletPath() + " " + request.getPathInfo());
          }
        });
  }

  private HttpResponse<String> get(String path) {
    return client
        .sendAsync(
            HttpRequest.newBuilder(URI.create("http://127.0.0.1:" + server.port() + path)).build(),
            HttpResponse.BodyHandlers.ofString())
        .join();
  }

  @AfterEach
  void stop() {
    server.close();
  }

  @Test
  void theLongestRootWinsAndAStoppedFrontIsUnavailable() {
    assertThat(get("/api").statusCode()).isEqualTo(404);
    mount("/");
    Runnable unmount = mount("/api");
    assertThat(get("/api/a").body()).isEqualTo("/api /a");
    assertThat(get("/apia").body()).isEqualTo(" /apia");
    unmount.run();
    assertThat(get("/api/a").statusCode()).isEqualTo(503);
  }

  @Test
  void aFrontThatRestartsUnderLoadIsNeverLost() {
    Runnable unmount = mount("/api");
    CompletableFuture<Set<Integer>> load =
        CompletableFuture.supplyAsync(
            () ->
                Stream.generate(() -> get("/api/a").statusCode())
                    .limit(300)
                    .collect(Collectors.toSet()));
    do {
      unmount.run();
      unmount = mount("/api");
      assertThat(get("/api/a").statusCode()).isEqualTo(200);
    } while (!load.isDone());
    assertThat(load.join()).isSubsetOf(200, 503);
    server.close();
    unmount.run();
    assertThat(alive).hasValue(0);
  }

  @Test
  void aKeyStorePasswordIsTakenAsItIs() {
    ServerSettings settings =
        ServerSettings.of(
            Map.of("org.osgi.service.http.secure.enabled", "true"),
            Map.of("MIXGRID_TLS_PASSWORD", "a${x}"));
    assertThat(settings.https().keyPassword()).isEqualTo("a${x}");
    assertThat(settings.toString()).doesNotContain("${x}");
  }

  @Test
  void withNoSettingsItListensOnTheLoopbackAddress() {
    assertThat(ServerSettings.of(Map.of(), Map.of()).addresses()).containsExactly("127.0.0.1");
  }
}
