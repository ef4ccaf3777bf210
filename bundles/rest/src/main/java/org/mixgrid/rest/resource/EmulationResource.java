package org.mixgrid.rest.resource;

import java.io.InputStream;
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
import org.mixgrid.api.traffic.Emulation;
import org.mixgrid.formats.json.Fields;
import org.mixgrid.formats.json.TrafficJson;

/** Emulations. */
@Path("emulations")
@Produces(MediaType.APPLICATION_JSON)
@Singleton
public final class EmulationResource {
  private final Services services;

  @Inject
  public EmulationResource(Services services) {
    this.services = services;
  }

  @POST
  public Response start(InputStream body, @Context SecurityContext caller) {
    Emulation emulation =
        services
            .emulations()
            .start(TrafficJson.readEmulation(Requests.json(body)), Login.nameIn(caller));
    return Response.accepted(TrafficJson.write(emulation))
        .location(Requests.location("emulations", emulation.id()))
        .build();
  }

  @GET
  @Takes({Pages.LIMIT, Pages.AFTER})
  public Fields list(@Context UriInfo uri) {
    return Pages.page(
        uri, "emulations", services.emulations()::emulations, Emulation::id, TrafficJson::write);
  }

  @GET
  @Path("{id}")
  public Fields get(@PathParam("id") String id) {
    return TrafficJson.write(services.emulations().emulation(id));
  }

  @DELETE
  @Path("{id}")
  public void stop(@PathParam("id") String id, @Context SecurityContext caller) {
    services.emulations().stop(id, Login.nameIn(caller));
  }
}
