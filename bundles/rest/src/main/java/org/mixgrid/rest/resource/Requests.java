package org.mixgrid.rest.resource;

import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.util.Optional;
import java.util.function.Function;
import javax.ws.rs.WebApplicationException;
import javax.ws.rs.core.Response;
import javax.ws.rs.core.UriInfo;
import org.mixgrid.api.InvalidInputException;
import org.mixgrid.formats.Input;
import org.mixgrid.formats.Numbers;
import org.mixgrid.formats.Words;
import org.mixgrid.formats.json.JsonValue;
import org.mixgrid.http.Urls;

/** Reads bodies and query parameters, within their limits. */
public final class Requests {
  /** As in this bundle's header Mixgrid-Paths. */
  public static final String ROOT = "/mixgrid/v1";

  private static final int MAX_JSON_BYTES = 1 << 20;

  private Requests() {}

  /** Whatever its Content-Type: {@code curl -d} calls JSON a form. */
  static JsonValue json(InputStream body) {
    return JsonValue.parse(read(body, MAX_JSON_BYTES));
  }

  static Input file(InputStream body) {
    return read(body, Input.MAX_BYTES);
  }

  private static Input read(InputStream body, int limit) {
    try {
      byte[] bytes = body.readNBytes(limit + 1);
      if (bytes.length > limit) {
        throw new WebApplicationException(
            "the body is larger than the limit of " + (limit >> 20) + " MiB",
            Response.Status.REQUEST_ENTITY_TOO_LARGE);
      }
      return Input.of("body", bytes);
    } catch (IOException e) {
      throw new InvalidInputException("body: it broke off before its end", e);
    }
  }

  static <T> Optional<T> parameter(UriInfo uri, String name, Function<String, T> convert) {
    try {
      return Optional.ofNullable(uri.getQueryParameters().getFirst(name)).map(convert);
    } catch (InvalidInputException e) {
      throw e.at(name);
    }
  }

  static Optional<Double> numberParameter(UriInfo uri, String name) {
    return parameter(uri, name, text -> Numbers.parse(text).doubleValue());
  }

  static Optional<Integer> wholeParameter(UriInfo uri, String name) {
    return parameter(uri, name, text -> Numbers.smallWhole(Numbers.parse(text)));
  }

  /** The address of one item of a list. */
  static URI location(String list, String id) {
    return URI.create(ROOT + "/" + list + "/" + Urls.encode(id));
  }

  /** True if it is given, with no value or with "true". */
  static boolean flag(UriInfo uri, String name) {
    return parameter(uri, name, Requests::isTrue).orElse(false);
  }

  private static boolean isTrue(String text) {
    if (!text.matches("|true|false")) {
      throw new InvalidInputException(Words.quote(text) + " is not true or false");
    }
    return !text.equals("false");
  }
}
