package org.mixgrid.harness;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.http.HttpHeaders;

/** An HTTP reply. */
public record Reply(int status, HttpHeaders headers, String body) {
  private static final ObjectMapper JSON = new ObjectMapper();

  public JsonNode json() {
    return parse(body);
  }

  public String header(String name) {
    return headers.firstValue(name).orElse("");
  }

  /** This reply, if it has that status. */
  public Reply expect(int wanted) {
    if (status != wanted) {
      throw new IllegalStateException("expected " + wanted + ", but got " + status + ": " + body);
    }
    return this;
  }

  public static JsonNode parse(String text) {
    try {
      return JSON.readTree(text);
    } catch (IOException e) {
      throw new UncheckedIOException("not JSON: " + text, e);
    }
  }
}
