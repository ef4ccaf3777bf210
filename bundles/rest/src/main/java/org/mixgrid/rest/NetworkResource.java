package org.mixgrid.rest;

import java.io.InputStream;
import java.util.List;
import javax.inject.Inject;
import javax.inject.Singleton;
import javax.ws.rs.GET;
import javax.ws.rs.PUT;
import javax.ws.rs.Path;
import javax.ws.rs.PathParam;
import javax.ws.rs.Produces;
import javax.ws.rs.core.Context;
import javax.ws.rs.core.HttpHeaders;
import javax.ws.rs.core.MediaType;
import javax.ws.rs.core.Response;
import javax.ws.rs.core.SecurityContext;
import javax.ws.rs.core.UriInfo;
import org.mixgrid.api.network.Network;
import org.mixgrid.api.network.NetworkService;
import org.mixgrid.formats.Notices;
import org.mixgrid.formats.json.CatalogueJson;
import org.mixgrid.formats.json.Fields;
import org.mixgrid.formats.json.NetworkJson;
import org.mixgrid.formats.json.StatusJson;
import org.mixgrid.formats.network.NetworkOptions;
import org.mixgrid.formats.network.Networks;

/** The network and its links. */
@Path("/")
@Produces(MediaType.APPLICATION_JSON)
@Singleton
public final class NetworkResource {
  private final Services services;

  @Inject
  public NetworkResource(Services services) {
    this.services = services;
  }

  @GET
  @Path("network")
  @Takes(conditions = true)
  public Response get(@Context HttpHeaders headers) {
    Conditions conditions = Conditions.of(headers::getHeaderString);
    Fields network = NetworkJson.write(services.network().network());
    String tag = Conditions.tagOf(network);
    conditions.requireMatch(tag);
    return (conditions.knows(tag) ? Response.notModified() : Response.ok(network))
        .header(HttpHeaders.ETAG, tag)
        .build();
  }

  @PUT
  @Path("network")
  @Takes(
      value = {"flex", "slots", "unidirectional", "default-km", "route-factor"},
      conditions = true)
  public Response replace(
      InputStream body,
      @Context UriInfo uri,
      @Context HttpHeaders headers,
      @Context SecurityContext caller) {
    NetworkOptions options =
        new NetworkOptions(
            Requests.parameter(uri, "flex", list -> List.of(list.split(","))).orElse(null),
            Requests.wholeParameter(uri, "slots").orElse(null),
            Requests.flag(uri, "unidirectional"),
            Requests.numberParameter(uri, "default-km").orElse(null),
            Requests.numberParameter(uri, "route-factor").orElse(1.0),
            null);
    Notices notices = new Notices();
    Network network = Networks.read(Requests.file(body), options, notices);
    replace(network, Conditions.of(headers::getHeaderString), Login.nameIn(caller));
    Fields loaded = NetworkJson.write(network);
    return Response.ok()
        .header(HttpHeaders.ETAG, Conditions.tagOf(loaded))
        .entity(loaded.put("notices", notices.lines().isEmpty() ? null : notices.lines()))
        .build();
  }

  private void replace(Network network, Conditions conditions, String user) {
    NetworkService service = services.network();
    if (conditions.isEmpty()) {
      service.replace(network, user);
      return;
    }
    Network current;
    do {
      current = service.network();
      conditions.requireForChange(Conditions.tagOf(NetworkJson.write(current)));
    } while (!service.replaceIf(current, network, user));
  }

  @GET
  @Path("catalogue")
  public Fields catalogue() {
    return CatalogueJson.write(services.network().catalogue());
  }

  @GET
  @Path("links")
  @Takes({Pages.LIMIT, Pages.AFTER})
  public Fields links(@Context UriInfo uri) {
    return Pages.page(
        uri, "links", services.network()::links, status -> status.link().id(), StatusJson::write);
  }

  @GET
  @Path("links/{id}")
  public Fields link(@PathParam("id") String id) {
    return StatusJson.write(services.network().link(id));
  }

  @PUT
  @Path("links/{id}/state")
  public Fields setState(
      @PathParam("id") String id, InputStream body, @Context SecurityContext caller) {
    return StatusJson.write(
        services
            .network()
            .setLinkState(
                id, Requests.json(body).allowing("up").get("up").bool(), Login.nameIn(caller)));
  }
}
