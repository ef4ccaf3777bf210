package org.mixgrid.tapi;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.mixgrid.harness.Reply;

/**
 * What yanglint asks of a context, without it: every node is one that it has accepted, keys are
 * unique, and every reference leads somewhere. {@code -Dtapi.contexts=DIR} keeps each context, to
 * run yanglint itself on.
 */
final class ContextCheck {
  private final Set<String> paths = new TreeSet<>();
  private final Set<List<String>> objects = new HashSet<>();
  private final Set<List<String>> references = new HashSet<>();

  private ContextCheck() {}

  /** Returns the context. */
  static JsonNode of(Reply reply) throws IOException {
    ContextCheck check = new ContextCheck();
    check.walk("", reply.expect(200).json(), List.of());
    String folder = System.getProperty("tapi.contexts");
    if (folder != null) {
      Files.writeString(Files.createTempFile(Path.of(folder), "context", ".json"), reply.body());
    }
    try (InputStream accepted = ContextCheck.class.getResourceAsStream("accepted-leaves.txt")) {
      assertThat(check.paths)
          .isSubsetOf(new String(accepted.readAllBytes(), UTF_8).lines().toList());
    }
    assertThat(check.objects).containsAll(check.references);
    return reply.json().get(ContextTree.CONTEXT);
  }

  private void walk(String path, JsonNode node, List<String> owners) {
    if (node.isArray()) {
      assertThat(!node.isEmpty() || path.endsWith("/connectivity-service")).as(path).isTrue();
      assertThat(
              Stream.of(node)
                  .flatMap(list -> list.valueStream())
                  .filter(JsonNode::isObject)
                  .map(entry -> entry.has("uuid") ? entry.get("uuid") : entry))
          .as(path)
          .doesNotHaveDuplicates();
      node.forEach(entry -> walk(path, entry, owners));
    } else if (node.isObject()) {
      List<String> here =
          node.has("uuid") && !path.endsWith(":context")
              ? Stream.concat(owners.stream(), Stream.of(node.get("uuid").asText())).toList()
              : owners;
      objects.add(here);
      references.add(
          node.propertyStream()
              .filter(member -> member.getKey().endsWith("-uuid"))
              .map(member -> member.getValue().asText())
              .toList());
      node.propertyStream()
          .forEach(member -> walk(path + "/" + member.getKey(), member.getValue(), here));
    } else {
      assertThat(node.isTextual()).as(path).isTrue();
      assertThat(
              !path.endsWith("-frequency") && !path.endsWith("total-size/value")
                  || node.asText().matches("\\d+"))
          .as(path)
          .isTrue();
      paths.add(path.replaceAll("tapi-[a-z-]+:(?=[a-z-]*context/)", ""));
    }
  }
}
