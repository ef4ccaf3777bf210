package org.mixgrid.rest.resource;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.Semaphore;
import java.util.stream.Collectors;
import javax.inject.Inject;
import javax.inject.Singleton;
import javax.servlet.http.HttpServletRequest;
import javax.servlet.http.HttpServletResponse;
import javax.ws.rs.GET;
import javax.ws.rs.HEAD;
import javax.ws.rs.HeaderParam;
import javax.ws.rs.Path;
import javax.ws.rs.Produces;
import javax.ws.rs.core.Context;
import javax.ws.rs.core.HttpHeaders;
import javax.ws.rs.core.MediaType;
import javax.ws.rs.core.Response;
import javax.ws.rs.core.UriInfo;
import org.jspecify.annotations.Nullable;
import org.mixgrid.api.UnavailableException;
import org.mixgrid.api.event.Event;
import org.mixgrid.api.event.EventService;
import org.mixgrid.formats.Words;
import org.mixgrid.formats.json.Fields;
import org.mixgrid.formats.json.IntentJson;
import org.mixgrid.formats.json.JsonOutput;
import org.mixgrid.formats.json.StatusJson;
import org.mixgrid.http.Gate;
import org.mixgrid.http.RefusedException;

/** Server-sent events. Each reader has a thread of its own that fetches from the event log. */
@Path("events")
@Singleton
public final class EventResource {
  private static final int MAX_READERS = 32;
  private static final Duration KEEP_ALIVE = Duration.ofSeconds(2);
  private static final long BATCH_MILLIS = 50;
  private static final long SUMMARY_MILLIS = 250;

  private final Services services;
  private final Gate gate;
  private final Semaphore readers = new Semaphore(MAX_READERS);

  @Inject
  public EventResource(Services services, Gate gate) {
    this.services = services;
    this.gate = gate;
  }

  /** Left to JAX-RS, this would stream into nothing, and never learn that the client has gone. */
  @HEAD
  @Takes("summary")
  public Response describe() {
    services.requireReady();
    return Response.ok().type(MediaType.SERVER_SENT_EVENTS).build();
  }

  @GET
  @Takes("summary")
  @Produces(MediaType.SERVER_SENT_EVENTS)
  public void stream(
      @HeaderParam("Last-Event-ID") @Nullable String lastSeen,
      @Context UriInfo uri,
      @Context HttpServletRequest request,
      @Context HttpServletResponse response) {
    boolean summary = Requests.flag(uri, "summary");
    EventService events = services.events();
    long last =
        lastSeen == null
            ? events.lastId()
            : lastSeen.matches("\\d{1,18}") ? Long.parseLong(lastSeen) : 0;
    if (!readers.tryAcquire()) {
      throw new UnavailableException(
          MAX_READERS + " clients are reading events, which is the limit");
    }
    try {
      response.setContentType(MediaType.SERVER_SENT_EVENTS);
      response.setHeader(HttpHeaders.CACHE_CONTROL, "no-store");
      Map<Event.Type, Long> counted = events.counts();
      // With an id, a reader that is cut off before the first event misses nothing.
      send(response, ": ready\nid: " + last + "\n\n");
      while (services.isCurrent(events)) {
        List<Event> batch = events.after(last, KEEP_ALIVE);
        // A stream must not outlive its login.
        gate.admit(request, Gate.Effect.READS);
        if (batch.isEmpty()) {
          send(response, ":\n\n");
          continue;
        }
        last = batch.get(batch.size() - 1).id();
        if (summary) {
          Map<Event.Type, Long> before = counted;
          counted = events.counts();
          send(response, frame(last, "summary", Fields.of("counts", since(before, counted))));
        } else {
          send(response, batch.stream().map(EventResource::format).collect(Collectors.joining()));
        }
        Thread.sleep(summary ? SUMMARY_MILLIS : BATCH_MILLIS);
      }
    } catch (IOException
        | RefusedException
        | UnavailableException
            e) { // The reader or their login has gone, which is how every stream ends.

    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    } finally {
      readers.release();
    }
  }

  private static String format(Event event) {
    Fields data =
        Fields.of("type", event.type())
            .put("subject", event.subject())
            .put("intent", event.intent() == null ? null : IntentJson.write(event.intent()))
            .put("hitless", event.hitless())
            .put("alarm", event.alarm() == null ? null : StatusJson.write(event.alarm()));
    return frame(event.id(), Words.of(event.type()), data);
  }

  private static Map<Event.Type, Long> since(
      Map<Event.Type, Long> before, Map<Event.Type, Long> now) {
    Map<Event.Type, Long> more = new TreeMap<>(now);
    more.replaceAll((type, count) -> count - before.getOrDefault(type, 0L));
    more.values().removeIf(count -> count == 0);
    return more;
  }

  private static String frame(long id, String type, Fields data) {
    return "id: " + id + "\nevent: " + type + "\ndata: " + JsonOutput.compact(data) + "\n\n";
  }

  private static void send(HttpServletResponse response, String text) throws IOException {
    response.getOutputStream().write(text.getBytes(UTF_8));
    response.flushBuffer();
  }
}
