package org.mixgrid.rest.resource;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import javax.ws.rs.WebApplicationException;
import javax.ws.rs.core.HttpHeaders;
import javax.ws.rs.core.Response;
import org.jspecify.annotations.Nullable;
import org.mixgrid.formats.json.Fields;
import org.mixgrid.formats.json.JsonOutput;

/** The tags in a request's If-Match and If-None-Match (RFC 9110, 13.1); none without the header. */
public record Conditions(List<String> match, List<String> noneMatch) {
  private static final String ANY = "*";
  private static final int TAG_BYTES = 16;

  public static Conditions of(Function<String, @Nullable String> headers) {
    return new Conditions(
        tags(headers.apply(HttpHeaders.IF_MATCH)), tags(headers.apply(HttpHeaders.IF_NONE_MATCH)));
  }

  /** An empty or malformed header gives a tag that matches nothing. */
  private static List<String> tags(@Nullable String header) {
    return header == null
        ? List.of()
        : Stream.of(header.split(",", -1)).map(String::strip).toList();
  }

  /** From the content alone, so it outlives a restart and a takeover. */
  public static String tagOf(Fields document) {
    try {
      byte[] digest =
          MessageDigest.getInstance("SHA-256").digest(JsonOutput.compact(document).getBytes(UTF_8));
      return '"' + HexFormat.of().formatHex(digest, 0, TAG_BYTES) + '"';
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every Java runtime has SHA-256", e);
    }
  }

  boolean isEmpty() {
    return match.isEmpty() && noneMatch.isEmpty();
  }

  /** Whether If-None-Match says that the client has this version. */
  boolean knows(String tag) {
    return noneMatch.contains(ANY) || noneMatch.contains(tag) || noneMatch.contains("W/" + tag);
  }

  void requireMatch(String tag) {
    if (!match.isEmpty() && !match.contains(ANY) && !match.contains(tag)) {
      throw failed("If-Match: this is not the current ETag; read it again, and redo your change");
    }
  }

  public void requireForChange(String tag) {
    requireMatch(tag);
    if (knows(tag)) {
      throw failed("If-None-Match: it names what is there now");
    }
  }

  /** For a route with no ETag, which no tag can match. */
  public void requireWithoutTag(boolean reads) {
    if (!match.isEmpty() && !match.contains(ANY)) {
      throw failed("If-Match: this route has no ETag; only /network has one");
    }
    if (!reads && noneMatch.contains(ANY)) {
      throw failed("If-None-Match: this route exists; a key makes an intent safe to send again");
    }
  }

  private static WebApplicationException failed(String detail) {
    return new WebApplicationException(detail, Response.Status.PRECONDITION_FAILED);
  }
}
