package org.mixgrid.rest.resource;

import java.util.List;
import java.util.function.Function;
import javax.ws.rs.core.UriInfo;
import org.jspecify.annotations.Nullable;
import org.mixgrid.api.InvalidInputException;
import org.mixgrid.formats.Words;
import org.mixgrid.formats.json.Fields;
import org.mixgrid.http.Urls;

/** Cuts lists into pages, by {@code limit} and {@code after}. */
final class Pages {
  static final String LIMIT = "limit";
  static final String AFTER = "after";

  private static final int DEFAULT_LIMIT = 1000;
  private static final int MAX_LIMIT = 10_000;

  interface Lister<T> {
    List<T> list(@Nullable String after, int limit);
  }

  private Pages() {}

  /** Of a list that is at hand as a whole. */
  static <T> Fields page(
      UriInfo uri, String name, List<T> all, Function<T, String> idOf, Function<T, Fields> toJson) {
    return page(
        uri,
        name,
        (after, limit) -> {
          int first = after == null ? 0 : all.stream().map(idOf).toList().indexOf(after) + 1;
          if (after != null && first == 0) {
            throw new InvalidInputException(
                "after: " + Words.quote(after) + " is not among the " + name);
          }
          return all.stream().skip(first).limit(limit).toList();
        },
        idOf,
        toJson);
  }

  static <T> Fields page(
      UriInfo uri,
      String name,
      Lister<T> lister,
      Function<T, String> idOf,
      Function<T, Fields> toJson) {
    int limit = Requests.wholeParameter(uri, LIMIT).orElse(DEFAULT_LIMIT);
    if (limit < 1 || limit > MAX_LIMIT) {
      throw new InvalidInputException("limit must be from 1 to " + MAX_LIMIT + ", not " + limit);
    }
    List<T> items = lister.list(uri.getQueryParameters().getFirst(AFTER), limit + 1);
    if (items.size() <= limit) {
      return new Fields().putEach(name, items, toJson);
    }
    String next =
        "%s/%s?limit=%s&after=%s"
            .formatted(Requests.ROOT, name, limit, Urls.encode(idOf.apply(items.get(limit - 1))));
    return new Fields().putEach(name, items.subList(0, limit), toJson).put("next", next);
  }
}
