package org.mixgrid.itests;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.networknt.schema.JsonSchemaFactory;
import com.networknt.schema.SpecVersion;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentSkipListSet;
import org.mixgrid.harness.Reply;
import org.mixgrid.harness.RestClient;

/** Holds each reply that a test sees to the OpenAPI description. */
final class OpenApiCheck implements RestClient.Observer {
  private final JsonNode description;
  private final Set<String> unseen = new ConcurrentSkipListSet<>();

  OpenApiCheck(JsonNode description) {
    this.description = description;
    description
        .get("paths")
        .properties()
        .forEach(
            route ->
                route
                    .getValue()
                    .fieldNames()
                    .forEachRemaining(method -> unseen.add(method + " " + route.getKey())));
  }

  /** The described operations that have not yet succeeded. */
  Set<String> unseen() {
    return unseen;
  }

  @Override
  public void saw(String method, String path, Reply reply) {
    String verb = method.toLowerCase(Locale.ROOT);
    String bare = path.replaceFirst("\\?.*", "");
    String route =
        description.get("paths").properties().stream()
            .map(Map.Entry::getKey)
            .filter(each -> bare.matches(each.replaceAll("\\{\\w+}", "[^/]+")))
            .findFirst()
            .orElse("");
    JsonNode response =
        description.get("paths").path(route).path(verb).path("responses").path("" + reply.status());
    if (reply.status() < 400) {
      assertThat(response.isMissingNode())
          .as("%s %s is described with status %s", method, path, reply.status())
          .isFalse();
      unseen.remove(verb + " " + route);
    } else if (response.isMissingNode()) {
      response = description.at("/components/responses/Problem");
    }
    if (reply.body().isEmpty()) {
      assertThat(response.has("content")).as("%s %s has a body", method, path).isFalse();
      return;
    }
    String type = reply.header("Content-Type").replaceFirst(";.*", "");
    assertThat(response.path("content").has(type))
        .as("%s %s is described as %s", method, path, type)
        .isTrue();
    if (type.endsWith("json")) {
      ObjectNode schema = response.get("content").get(type).get("schema").deepCopy();
      schema.set("components", description.get("components"));
      assertThat(
              JsonSchemaFactory.getInstance(SpecVersion.VersionFlag.V4)
                  .getSchema(schema)
                  .validate(reply.json()))
          .as("%s %s", method, path)
          .isEmpty();
    }
  }
}
