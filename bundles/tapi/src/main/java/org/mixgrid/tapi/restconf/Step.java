package org.mixgrid.tapi.restconf;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLDecoder;
import java.util.List;
import java.util.stream.Stream;
import org.mixgrid.api.InvalidInputException;
import org.mixgrid.formats.Words;

/**
 * One segment of a resource's path.
 *
 * @param name with its module, if the segment has that
 * @param keys none unless it names one entry of a list
 */
public record Step(String name, List<String> keys) {
  /** Of a path that is still percent-encoded. */
  public static List<Step> parse(String path) {
    return Stream.of(path.split("/", -1))
        .filter(segment -> !segment.isEmpty())
        .map(segment -> segment.split("=", 2))
        .map(
            parts ->
                new Step(
                    decode(parts[0]),
                    parts.length == 1
                        ? List.of()
                        : Stream.of(parts[1].split(",", -1)).map(Step::decode).toList()))
        .toList();
  }

  /** A plus stays a plus. */
  static String decode(String text) {
    try {
      return URLDecoder.decode(text.replace("+", "%2B"), UTF_8);
    } catch (IllegalArgumentException e) {
      throw new InvalidInputException(
          "the address has a broken percent escape in " + Words.quote(text), e);
    }
  }

  /** Whether it names a node, which is given with its module. */
  public boolean names(String qualified) {
    return names(name, qualified);
  }

  static boolean names(String name, String qualified) {
    return qualified.equals(name) || qualified.endsWith(":" + name);
  }
}
