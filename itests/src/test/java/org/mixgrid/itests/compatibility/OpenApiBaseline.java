package org.mixgrid.itests.compatibility;

import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import java.util.List;

/** An OpenAPI document without its prose. Its {@link Surface} would repeat each shared schema. */
public final class OpenApiBaseline {
  private static final List<String> PROSE = List.of("description", "summary", "example", "tags");

  /** Down to an operation, or to a named schema. */
  private static final int LEVELS_WITH_LINES = 3;

  private OpenApiBaseline() {}

  public static String text(JsonNode document) {
    JsonNode bare = document.deepCopy();
    strip(bare);
    return print(bare, 0) + "\n";
  }

  private static void strip(JsonNode node) {
    if (node instanceof ObjectNode object) {
      object.remove(PROSE);
      object.forEachEntry(
          (keyword, value) -> {
            // A field may be called "description" too.
            if (keyword.equals("properties")) {
              value.forEach(OpenApiBaseline::strip);
            } else if (!keyword.equals("enum")) {
              strip(value);
            }
          });
    } else {
      node.forEach(OpenApiBaseline::strip);
    }
  }

  private static String print(JsonNode node, int level) {
    if (!node.isObject() || level == LEVELS_WITH_LINES) {
      return node.toString();
    }
    String line = "\n" + " ".repeat(level + 1);
    return node.propertyStream()
        .map(
            field -> line + new TextNode(field.getKey()) + ":" + print(field.getValue(), level + 1))
        .collect(joining(",", "{", "}"));
  }
}
