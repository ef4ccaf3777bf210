package org.mixgrid.rest.resource;

import java.io.InputStream;
import java.util.List;
import javax.inject.Inject;
import javax.inject.Singleton;
import javax.ws.rs.DELETE;
import javax.ws.rs.GET;
import javax.ws.rs.POST;
import javax.ws.rs.Path;
import javax.ws.rs.PathParam;
import javax.ws.rs.Produces;
import javax.ws.rs.core.Context;
import javax.ws.rs.core.MediaType;
import javax.ws.rs.core.Response;
import javax.ws.rs.core.SecurityContext;
import javax.ws.rs.core.UriInfo;
import org.mixgrid.api.NotFoundException;
import org.mixgrid.api.intent.Intent;
import org.mixgrid.api.intent.Submission;
import org.mixgrid.formats.json.Fields;
import org.mixgrid.formats.json.IntentJson;
import org.mixgrid.formats.json.JsonValue;

/** Intents and dry runs. */
@Path("/")
@Produces(MediaType.APPLICATION_JSON)
@Singleton
public final class IntentResource {
  private final Services services;

  @Inject
  public IntentResource(Services services) {
    this.services = services;
  }

  @POST
  @Path("intents")
  public Response submit(InputStream body, @Context SecurityContext caller) {
    Submission submission =
        services
            .intents()
            .submit(IntentJson.readRequest(Requests.json(body)), Login.nameIn(caller));
    return Response.status(submission.created() ? Response.Status.CREATED : Response.Status.OK)
        .location(Requests.location("intents", submission.intent().key()))
        .entity(IntentJson.write(submission))
        .build();
  }

  @POST
  @Path("batches")
  public Response submitAll(InputStream body, @Context SecurityContext caller) {
    List<Submission> submissions =
        services
            .intents()
            .submitAll(
                IntentJson.readBatch(JsonValue.parse(Requests.file(body))), Login.nameIn(caller));
    return Response.status(
            submissions.stream().anyMatch(Submission::created)
                ? Response.Status.CREATED
                : Response.Status.OK)
        .entity(new Fields().putEach("intents", submissions, IntentJson::write))
        .build();
  }

  @GET
  @Path("intents")
  @Takes({Pages.LIMIT, Pages.AFTER})
  public Fields list(@Context UriInfo uri) {
    return Pages.page(uri, "intents", services.intents()::intents, Intent::key, IntentJson::write);
  }

  @GET
  @Path("intents/{key}")
  public Fields get(@PathParam("key") String key) {
    return IntentJson.write(
        services.intents().intent(key).orElseThrow(() -> new NotFoundException("intent", key)));
  }

  @DELETE
  @Path("intents/{key}")
  public void withdraw(@PathParam("key") String key, @Context SecurityContext caller) {
    services.intents().withdraw(key, Login.nameIn(caller));
  }

  @POST
  @Path("paths")
  public Fields explain(InputStream body) {
    return IntentJson.write(
        services.intents().explain(IntentJson.readRequest(Requests.json(body))));
  }

  @GET
  @Path("policies")
  public Fields policies() {
    return Fields.of("policies", services.intents().policies());
  }
}
