package org.mixgrid.itests.compatibility;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * What a client of an OpenAPI 3.0 document relies on. References are followed, so schemas may be
 * renamed or shared freely.
 */
public final class OpenApiSurface {
  private static final Set<String> METHODS =
      Set.of("get", "put", "post", "delete", "options", "head", "patch", "trace");

  /** The keywords that narrow what a request may hold, and need no more than their value. */
  private static final List<String> CONSTRAINTS =
      List.of(
          "minimum",
          "maximum",
          "exclusiveMinimum",
          "exclusiveMaximum",
          "multipleOf",
          "minLength",
          "maxLength",
          "pattern",
          "format",
          "minItems",
          "maxItems",
          "uniqueItems",
          "minProperties",
          "maxProperties",
          "not",
          "readOnly");

  private enum Side {
    REQUEST,
    REPLY,
    /** An alternative of a reply, whose required fields the other alternatives may lack. */
    SOME_REPLIES
  }

  private final JsonNode document;
  private final Surface surface = new Surface();
  private final Deque<JsonNode> enclosing = new ArrayDeque<>();

  private OpenApiSurface(JsonNode document) {
    this.document = document;
  }

  public static Surface of(JsonNode document) {
    OpenApiSurface reader = new OpenApiSurface(document);
    document.path("servers").forEach(server -> reader.surface.add("server " + server.get("url")));
    document.path("paths").forEachEntry(reader::route);
    return reader.surface;
  }

  private void route(String path, JsonNode item) {
    item.forEachEntry(
        (method, operation) -> {
          if (METHODS.contains(method)) {
            operation(method + " " + path, operation, item.path("parameters"));
          }
        });
  }

  private void operation(String subject, JsonNode operation, JsonNode sharedParameters) {
    surface.add(subject);
    if (operation.has("operationId")) {
      surface.add(subject, "id " + operation.get("operationId").asText());
    }
    logins(subject, (operation.has("security") ? operation : document).path("security"));
    Map<String, JsonNode> parameters = new HashMap<>();
    for (JsonNode list : List.of(sharedParameters, operation.path("parameters"))) {
      list.valueStream()
          .map(this::resolve)
          .forEach(
              each ->
                  parameters.put(each.get("in").asText() + " " + each.get("name").asText(), each));
    }
    parameters.forEach(
        (name, parameter) -> {
          if (parameter.path("required").asBoolean()) {
            surface.add(subject, "needs " + name);
          }
          schema(subject + " " + name, parameter.path("schema"), Side.REQUEST);
        });
    JsonNode body = resolve(operation.path("requestBody"));
    if (body.path("required").asBoolean()) {
      surface.add(subject, "needs a body");
    }
    content(subject + " body", body, Side.REQUEST);
    operation
        .path("responses")
        .forEachEntry((status, reply) -> reply(subject + " " + status, resolve(reply)));
  }

  private void logins(String subject, JsonNode alternatives) {
    if (alternatives.isEmpty() || alternatives.valueStream().anyMatch(JsonNode::isEmpty)) {
      surface.add(subject, "takes anything");
      return;
    }
    for (JsonNode alternative : alternatives) {
      List<String> schemes =
          alternative
              .propertyStream()
              .map(named -> document.at("/components/securitySchemes").path(named.getKey()))
              .map(scheme -> scheme.path("type").asText() + " " + scheme.path("scheme").asText())
              .sorted()
              .toList();
      surface.add(subject, "takes a login by " + String.join(" and ", schemes));
    }
  }

  private void reply(String subject, JsonNode reply) {
    surface.add(subject);
    content(subject, reply, Side.REPLY);
    reply
        .path("headers")
        .forEachEntry(
            (name, header) -> {
              if (resolve(header).path("required").asBoolean()) {
                surface.add(subject, "always has header " + name);
              }
              schema(subject + " header " + name, resolve(header).path("schema"), Side.REPLY);
            });
  }

  private void content(String subject, JsonNode message, Side side) {
    message
        .path("content")
        .forEachEntry(
            (type, media) -> schema(subject + " " + type + " $", media.path("schema"), side));
  }

  private void schema(String subject, JsonNode reference, Side side) {
    JsonNode schema = resolve(reference);
    surface.add(subject);
    if (enclosing.contains(schema)) {
      return;
    }
    enclosing.push(schema);
    values(subject, schema, side);
    fields(subject, schema, side);
    if (schema.has("items")) {
      schema(subject + "[]", schema.get("items"), side);
    }
    schema.path("allOf").forEach(part -> schema(subject, part, side));
    for (String choice : List.of("oneOf", "anyOf")) {
      schema
          .path(choice)
          .forEach(one -> schema(subject, one, side == Side.REQUEST ? side : Side.SOME_REPLIES));
    }
    enclosing.pop();
  }

  private void values(String subject, JsonNode schema, Side side) {
    String verb = side == Side.REQUEST ? "takes " : "may be ";
    if (schema.has("type")) {
      surface.add(subject, verb + schema.get("type").asText());
    } else if (List.of("allOf", "oneOf", "anyOf", "properties").stream().noneMatch(schema::has)) {
      surface.add(subject, verb + "anything");
    }
    if (schema.path("nullable").asBoolean()) {
      surface.add(subject, verb + "null");
    }
    schema.path("enum").forEach(value -> surface.add(subject, "value " + value));
    if (side == Side.REQUEST) {
      if (schema.has("enum")) {
        surface.add(subject, "needs a listed value");
      }
      if (schema.has("default")) {
        surface.add(subject, "default " + schema.get("default"));
      }
      CONSTRAINTS.stream()
          .filter(keyword -> schema.has(keyword) && !schema.get(keyword).asText().equals("false"))
          .forEach(keyword -> surface.add(subject, "needs " + keyword + " " + schema.get(keyword)));
    }
  }

  private void fields(String subject, JsonNode schema, Side side) {
    String verb =
        switch (side) {
          case REQUEST -> "needs field ";
          case REPLY -> "always has ";
          case SOME_REPLIES -> "in one form always has ";
        };
    schema.path("required").forEach(name -> surface.add(subject, verb + name.asText()));
    schema
        .path("properties")
        .forEachEntry((name, field) -> schema(subject + "." + name, field, side));
    JsonNode others = schema.path("additionalProperties");
    if (others.isObject()) {
      schema(subject + ".*", others, side);
    } else if (side == Side.REQUEST && !others.asBoolean(true)) {
      surface.add(subject, "needs known fields only");
    }
  }

  private JsonNode resolve(JsonNode node) {
    if (!node.has("$ref")) {
      return node;
    }
    JsonNode target = document.at(node.get("$ref").asText().replaceFirst("^#", ""));
    if (target.isMissingNode()) {
      throw new IllegalArgumentException(node + " leads nowhere");
    }
    return resolve(target);
  }
}
