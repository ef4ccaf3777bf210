package org.mixgrid.rest.resource;

import java.io.InputStream;
import javax.inject.Inject;
import javax.inject.Singleton;
import javax.ws.rs.GET;
import javax.ws.rs.PUT;
import javax.ws.rs.Path;
import javax.ws.rs.PathParam;
import javax.ws.rs.Produces;
import javax.ws.rs.core.Context;
import javax.ws.rs.core.MediaType;
import javax.ws.rs.core.SecurityContext;
import javax.ws.rs.core.UriInfo;
import org.mixgrid.api.device.Fault;
import org.mixgrid.formats.json.Fields;
import org.mixgrid.formats.json.StatusJson;

/** The devices. */
@Path("devices")
@Produces(MediaType.APPLICATION_JSON)
@Singleton
public final class DeviceResource {
  private final Services services;

  @Inject
  public DeviceResource(Services services) {
    this.services = services;
  }

  @GET
  @Takes({Pages.LIMIT, Pages.AFTER})
  public Fields list(@Context UriInfo uri) {
    return Pages.page(
        uri,
        "devices",
        services.devices()::devices,
        device -> device.node().id(),
        StatusJson::write);
  }

  @GET
  @Path("{id}")
  public Fields get(@PathParam("id") String id) {
    return StatusJson.write(services.devices().device(id));
  }

  @PUT
  @Path("{id}/fault")
  public Fields inject(
      @PathParam("id") String id, InputStream body, @Context SecurityContext caller) {
    Fault fault = Requests.json(body).allowing("mode").get("mode").word(Fault.class);
    services.devices().inject(id, fault, Login.nameIn(caller));
    return Fields.of("mode", fault);
  }
}
