package org.mixgrid.rest;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import javax.servlet.http.HttpServletRequest;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.mixgrid.formats.Input;
import org.mixgrid.formats.json.JsonValue;
import org.mixgrid.http.Caller;
import org.mixgrid.http.Gate;
import org.mixgrid.http.RefusedException;
import org.mixgrid.http.server.JettyServer;
import org.mixgrid.http.server.Router;
import org.mixgrid.http.server.ServerSettings;
import org.mixgrid.rest.resource.Requests;
import org.mixgrid.rest.resource.Services;

/** With no controller behind it, a request that passes the API's own rules gets 503. */
class RoutesTest {
  private static final HttpClient CLIENT = HttpClient.newHttpClient();
  private static JettyServer server;

  @BeforeAll
  static void start() {
    Router router = new Router();
    router.mount(List.of(Requests.ROOT), new RestServlet(new Services(), RoutesTest::admit));
    server = new JettyServer(new ServerSettings(List.of("127.0.0.1"), 0, null, 20), router);
  }

  private static Caller admit(HttpServletRequest request, Gate.Effect effect) {
    Caller caller = new Caller("someone", Set.of(request.getHeader("Role")));
    if (!(effect == Gate.Effect.READS ? caller.mayRead() : caller.mayChange())) {
      throw new RefusedException(403, "no");
    }
    return caller;
  }

  @AfterAll
  static void stop() {
    server.close();
  }

  private static HttpResponse<String> send(String role, String method, String path) {
    return CLIENT
        .sendAsync(
            HttpRequest.newBuilder(
                    URI.create("http://127.0.0.1:" + server.port() + Requests.ROOT + path))
                .header("Role", role)
                .header("Accept", "text/plain")
                .method(method, HttpRequest.BodyPublishers.noBody())
                .build(),
            HttpResponse.BodyHandlers.ofString())
        .join();
  }

  static Stream<Arguments> operations() throws IOException {
    JsonValue description =
        JsonValue.parse(
            Input.read("openapi.json", RestServlet.class.getResourceAsStream("openapi.json")));
    return description.get("paths").fields().stream()
        .filter(route -> !route.name().equals("/health"))
        .flatMap(
            route ->
                route.fields().stream()
                    .map(
                        operation ->
                            Arguments.of(
                                operation.name().toUpperCase(Locale.ROOT),
                                route.name().replaceAll("\\{\\w+}", "1"))));
  }

  @ParameterizedTest
  @MethodSource("operations")
  void anUnknownParameterIsAnError(String method, String path) {
    HttpResponse<String> reply = send("admin", method, path + "?dry-run=true");
    assertThat(reply.statusCode()).isEqualTo(400);
    assertThat(reply.body()).contains("dry-run", "is not a parameter");
  }

  @ParameterizedTest
  @MethodSource("operations")
  void aViewerOnlyReads(String method, String path) {
    assertThat(send("viewer", method, path).statusCode() == 403)
        .isEqualTo(path.startsWith("/tokens") || (!method.equals("GET") && !path.equals("/paths")));
    assertThat(send("none", method, path).statusCode()).isEqualTo(403);
  }

  @Test
  void whatWouldBeDroppedSilentlyIsRefused() {
    assertThat(send("admin", "DELETE", "/intents/a;b").body()).contains("%3B");
    assertThat(send("admin", "GET", "/links?limit=1&limit=2").body()).contains("more than once");
  }

  @Test
  void aProbeGetsItsAnswerWhateverItSends() {
    assertThat(send("none", "GET", "/health?cache=1").statusCode()).isEqualTo(503);
  }
}
