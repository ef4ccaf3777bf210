package org.mixgrid.formats.json;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.mixgrid.api.InvalidInputException;
import org.mixgrid.api.intent.Alien;
import org.mixgrid.api.intent.Avoid;
import org.mixgrid.api.intent.BatchException;
import org.mixgrid.api.intent.CandidateReport;
import org.mixgrid.api.intent.ExplicitRoute;
import org.mixgrid.api.intent.Intent;
import org.mixgrid.api.intent.IntentRequest;
import org.mixgrid.api.intent.Move;
import org.mixgrid.api.intent.PathReport;
import org.mixgrid.api.intent.Protection;
import org.mixgrid.api.intent.Submission;
import org.mixgrid.api.intent.Via;
import org.mixgrid.formats.Words;

/** Intents, their requests, and dry runs. */
public final class IntentJson {
  private IntentJson() {}

  public static IntentRequest readRequest(JsonValue body) {
    return requestIn(
        body.allowing(
            "source",
            "destination",
            "gbps",
            "key",
            "policy",
            "avoid",
            "protection",
            "pinned",
            "revert",
            "route",
            "backupRoute",
            "widthGHz",
            "firstSlot",
            "via"));
  }

  /** Among whatever other fields an object has. */
  static IntentRequest requestIn(JsonValue body) {
    return body.check(
        () ->
            new IntentRequest(
                body.find("key").map(JsonValue::text).orElse(null),
                body.get("source").text(),
                body.get("destination").text(),
                body.find("widthGHz").isPresent() && body.find("gbps").isEmpty()
                    ? 0
                    : body.get("gbps").gbps(),
                body.find("policy").map(JsonValue::text).orElse(null),
                body.find("avoid").map(IntentJson::readAvoid).orElse(Avoid.NOTHING),
                body.find("protection")
                    .map(value -> value.word(Protection.class))
                    .orElse(Protection.NONE),
                body.find("pinned").map(JsonValue::bool).orElse(false),
                body.find("revert").map(JsonValue::bool).orElse(false),
                body.find("route").map(IntentJson::readRoute).orElse(null),
                body.find("backupRoute").map(IntentJson::readRoute).orElse(null),
                readAlien(body),
                body.find("via").map(IntentJson::readVia).orElse(Via.ANYWHERE),
                null));
  }

  private static @Nullable Alien readAlien(JsonValue body) {
    if (body.find("widthGHz").isEmpty() && body.find("firstSlot").isPresent()) {
      throw body.get("firstSlot")
          .error("it goes with widthGHz; for a rate, give a route with firstSlots");
    }
    return body.find("widthGHz")
        .map(
            width ->
                new Alien(
                    width.number(), body.find("firstSlot").map(JsonValue::integer).orElse(null)))
        .orElse(null);
  }

  private static Via readVia(JsonValue via) {
    via.allowing("nodes", "links");
    return new Via(
        via.listOrEmpty("nodes").stream().map(JsonValue::text).toList(),
        via.listOrEmpty("links").stream().map(JsonValue::text).toList());
  }

  /** The body of a batch. */
  public static List<IntentRequest> readBatch(JsonValue body) {
    return body.allowing("intents").get("intents").list().stream()
        .map(
            intent -> {
              String key = intent.get("key").text();
              try {
                return readRequest(intent);
              } catch (InvalidInputException e) {
                throw new BatchException(key, e);
              }
            })
        .toList();
  }

  public static Fields writeBatch(List<IntentRequest> requests) {
    return new Fields().putEach("intents", requests, IntentJson::write);
  }

  private static ExplicitRoute readRoute(JsonValue route) {
    route.allowing("links", "firstSlots");
    return route.check(
        () ->
            new ExplicitRoute(
                route.get("links").list().stream().map(JsonValue::text).toList(),
                route.listOrEmpty("firstSlots").stream().map(JsonValue::integer).toList()));
  }

  private static @Nullable Fields write(@Nullable ExplicitRoute route) {
    return route == null
        ? null
        : Fields.of("links", route.links()).putIfAny("firstSlots", route.firstSlots());
  }

  private static Avoid readAvoid(JsonValue avoid) {
    avoid.allowing("nodes", "links", "srlgs");
    return new Avoid(ids(avoid, "nodes"), ids(avoid, "links"), ids(avoid, "srlgs"));
  }

  private static Set<String> ids(JsonValue object, String field) {
    return object.listOrEmpty(field).stream().map(JsonValue::text).collect(Collectors.toSet());
  }

  public static Fields write(IntentRequest request) {
    Avoid avoid = request.avoid();
    Alien alien = request.alien();
    Via via = request.via();
    return Fields.of("key", request.key())
        .put("source", request.source())
        .put("destination", request.destination())
        .put("gbps", request.gbps())
        .put("widthGHz", alien == null ? null : (Double) alien.widthGHz())
        .put("firstSlot", alien == null ? null : alien.firstSlot())
        .put("policy", request.policy())
        .put(
            "via", via.isEmpty() ? null : Fields.of("nodes", via.nodes()).put("links", via.links()))
        .put(
            "avoid",
            avoid.isEmpty()
                ? null
                : Fields.of("nodes", avoid.nodes())
                    .put("links", avoid.links())
                    .putIfAny("srlgs", avoid.srlgs()))
        .put("protection", request.protection() == Protection.NONE ? null : request.protection())
        .put("pinned", request.pinned() ? Boolean.TRUE : null)
        .put("revert", request.revert() ? Boolean.TRUE : null)
        .put("route", write(request.route()))
        .put("backupRoute", write(request.backupRoute()));
  }

  public static Fields write(Intent intent) {
    Intent.Failure failure = intent.failure();
    return write(intent.request())
        .put("state", intent.state().name())
        .put("signal", intent.signal())
        .put("lightpath", LightpathJson.write(intent.lightpath()))
        .put("backup", LightpathJson.write(intent.backup()))
        .put("home", LightpathJson.write(intent.home()))
        .put(
            "reason",
            failure == null
                ? null
                : failure.reason() == null ? "fault" : Words.of(failure.reason()))
        .put("detail", failure == null ? null : failure.detail());
  }

  public static Fields write(Submission submission) {
    return write(submission.intent()).putAll(write(submission.moves()));
  }

  /** Nothing if there are none. */
  public static Fields write(List<Move> moves) {
    return moves.isEmpty()
        ? new Fields()
        : new Fields()
            .putEach(
                "moves",
                moves,
                move ->
                    Fields.of("intent", move.intent())
                        .put("from", LightpathJson.write(move.from()))
                        .put("to", LightpathJson.write(move.to()))
                        .put("hitless", move.hitless()));
  }

  public static Fields write(PathReport report) {
    return Fields.of("policy", report.policy())
        .put("lightpath", LightpathJson.write(report.lightpath()))
        .put("backup", LightpathJson.write(report.backup()))
        .put("reason", report.reason())
        .putAll(write(report.moves()))
        .putEach("candidates", report.candidates(), IntentJson::write);
  }

  private static Fields write(CandidateReport candidate) {
    boolean usable = candidate.verdict() != CandidateReport.Verdict.OUT_OF_REACH;
    return Fields.of("nodes", candidate.nodes())
        .put("links", candidate.links())
        .put("km", candidate.km())
        .put("formats", candidate.formats())
        .put("widths", candidate.widths())
        .put("regenerators", candidate.regenerators())
        .put("cost", usable ? (Integer) candidate.cost() : null)
        .putAll(LightpathJson.write(candidate.quality()))
        .put("verdict", candidate.verdict())
        .put("node", candidate.node())
        .put("why", candidate.why());
  }
}
