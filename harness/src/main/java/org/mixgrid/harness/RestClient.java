package org.mixgrid.harness;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.Base64;
import java.util.HashMap;
import java.util.Map;

/** Calls the REST API as one user. */
public final class RestClient {
  private static final HttpClient HTTP =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

  /** Sees every exchange. */
  public interface Observer {
    void saw(String method, String path, Reply reply);
  }

  private final String api;
  private final Map<String, String> headers;
  private final Observer observer;

  /** With no login. */
  public RestClient(String api) {
    this(api, Map.of(), (method, path, reply) -> {});
  }

  private RestClient(String api, Map<String, String> headers, Observer observer) {
    this.api = api;
    this.headers = headers;
    this.observer = observer;
  }

  public RestClient as(String user, String password) {
    return withHeader(
        "Authorization",
        "Basic " + Base64.getEncoder().encodeToString((user + ":" + password).getBytes(UTF_8)));
  }

  public RestClient withHeader(String name, String value) {
    Map<String, String> more = new HashMap<>(headers);
    more.put(name, value);
    return new RestClient(api, more, observer);
  }

  public RestClient observedBy(Observer newObserver) {
    return new RestClient(api, headers, newObserver);
  }

  public Reply get(String path) {
    return send("GET", path, new byte[0]);
  }

  public Reply delete(String path) {
    return send("DELETE", path, new byte[0]);
  }

  /** Single quotes in {@code json} stand for double ones. */
  public Reply post(String path, String json) {
    return send("POST", path, json.replace('\'', '"').getBytes(UTF_8));
  }

  /** Single quotes in {@code json} stand for double ones. */
  public Reply put(String path, String json) {
    return send("PUT", path, json.replace('\'', '"').getBytes(UTF_8));
  }

  /** Follows a link that the API gave, such as a Location or a next page. */
  public Reply follow(String link) {
    return get(link.substring(URI.create(api).getPath().length()));
  }

  public HttpRequest.Builder request(String path) {
    HttpRequest.Builder request = HttpRequest.newBuilder(URI.create(api + path));
    headers.forEach(request::header);
    return request;
  }

  public Reply send(String method, String path, byte[] body) {
    try {
      HttpRequest request =
          request(path)
              .timeout(Duration.ofMinutes(2))
              .method(method, HttpRequest.BodyPublishers.ofByteArray(body))
              .build();
      HttpResponse<String> response = HTTP.send(request, HttpResponse.BodyHandlers.ofString(UTF_8));
      Reply reply = new Reply(response.statusCode(), response.headers(), response.body());
      observer.saw(method, path, reply);
      return reply;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IllegalStateException(e);
    }
  }

  /** Starts an emulation, and returns it when it has ended. */
  public JsonNode emulate(String json) {
    String location = post("/emulations", json).expect(202).header("Location");
    Await.until(
        "the emulation ends",
        () -> !follow(location).json().path("state").asText().equals("RUNNING"));
    return follow(location).json();
  }

  /** False also while nothing listens, or the web server has no API yet. */
  public boolean isHealthy() {
    try {
      return get("/health").status() == 200;
    } catch (UncheckedIOException notListening) {
      return false;
    }
  }
}
