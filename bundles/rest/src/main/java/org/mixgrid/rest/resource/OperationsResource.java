package org.mixgrid.rest.resource;

import static java.util.Objects.requireNonNull;

import java.io.InputStream;
import javax.inject.Inject;
import javax.inject.Singleton;
import javax.ws.rs.GET;
import javax.ws.rs.Path;
import javax.ws.rs.Produces;
import javax.ws.rs.core.Context;
import javax.ws.rs.core.MediaType;
import javax.ws.rs.core.SecurityContext;
import javax.ws.rs.core.StreamingOutput;
import org.mixgrid.formats.json.Fields;
import org.mixgrid.formats.json.StatusJson;
import org.mixgrid.formats.text.Activity;

/** Health, the audit, activity, metrics, and the API's own description. */
@Path("/")
@Produces(MediaType.APPLICATION_JSON)
@Singleton
public final class OperationsResource {
  private final Services services;

  @Inject
  public OperationsResource(Services services) {
    this.services = services;
  }

  @GET
  @Path("health")
  public Fields health() {
    services.requireReady();
    return Fields.of("status", "ready");
  }

  @GET
  @Path("audit")
  public Fields audit() {
    return StatusJson.writeAudit(services.audit().audit(), services.audit().warnings());
  }

  @GET
  @Path("activity")
  public Fields activity() {
    return new Fields()
        .putEach("activity", Activity.of(services.events().recent()), Activity::json);
  }

  @GET
  @Path("openapi.json")
  public InputStream openApi() {
    return requireNonNull(
        OperationsResource.class.getResourceAsStream("/org/mixgrid/rest/openapi.json"));
  }

  @GET
  @Path("metrics")
  @Produces(Metrics.TYPE)
  public StreamingOutput metrics() {
    return Metrics.of(services);
  }

  @GET
  @Path("me")
  public Fields me(@Context SecurityContext caller) {
    return Fields.of("user", Login.nameIn(caller)).put("mayChange", caller.isUserInRole("admin"));
  }
}
