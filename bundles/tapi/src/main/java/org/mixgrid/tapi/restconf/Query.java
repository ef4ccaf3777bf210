package org.mixgrid.tapi.restconf;

import static java.util.Objects.requireNonNullElse;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.mixgrid.api.InvalidInputException;
import org.mixgrid.formats.Words;

/**
 * The parameters of a read.
 *
 * @param fields what is wanted of the target
 */
public record Query(int depth, Selector fields) {
  public static final Query EVERYTHING = new Query(Integer.MAX_VALUE, Selector.ALL);

  private static final int MOST_DEPTH = 65_535;

  /** Of a query string that is still percent-encoded. */
  public static Query parse(@Nullable String text) {
    Map<String, String> values = new HashMap<>();
    for (String parameter : text == null || text.isEmpty() ? new String[0] : text.split("&", -1)) {
      String[] parts = parameter.split("=", 2);
      if (values.put(Step.decode(parts[0]), parts.length == 1 ? "" : Step.decode(parts[1]))
          != null) {
        throw new InvalidInputException(Words.quote(parts[0]) + " is given more than once");
      }
    }
    values.remove("content", "all");
    String depth = requireNonNullElse(values.remove("depth"), "unbounded");
    String fields = values.remove("fields");
    values.forEach(
        (name, value) -> {
          throw new InvalidInputException(
              Words.quote(name + "=" + value)
                  + " is not a parameter here; the known ones are depth and fields");
        });
    if (!depth.equals("unbounded")
        && !(depth.matches("[1-9]\\d{0,4}") && Integer.parseInt(depth) <= MOST_DEPTH)) {
      throw new InvalidInputException(
          "depth is unbounded or from 1 to " + MOST_DEPTH + ", not " + Words.quote(depth));
    }
    return new Query(
        depth.equals("unbounded") ? Integer.MAX_VALUE : Integer.parseInt(depth),
        fields == null ? Selector.ALL : Selector.parse(fields));
  }
}
