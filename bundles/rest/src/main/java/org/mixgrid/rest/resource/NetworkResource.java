package org.mixgrid.rest.resource;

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
import org.mixgrid.api.InvalidInputException;
import org.mixgrid.api.intent.Move;
import org.mixgrid.api.network.Catalogue;
import org.mixgrid.api.network.Network;
import org.mixgrid.formats.Notices;
import org.mixgrid.formats.Text;
import org.mixgrid.formats.Words;
import org.mixgrid.formats.gnpy.Equipment;
import org.mixgrid.formats.json.CatalogueJson;
import org.mixgrid.formats.json.Fields;
import org.mixgrid.formats.json.IntentJson;
import org.mixgrid.formats.json.JsonValue;
import org.mixgrid.formats.json.NetworkJson;
import org.mixgrid.formats.json.StatusJson;
import org.mixgrid.formats.network.NetworkLoad;
import org.mixgrid.formats.network.context.NetworkOptions;

/** The network and its links. */
@Path("/")
@Produces(MediaType.APPLICATION_JSON)
@Singleton
public final class NetworkResource {
  private enum FibreFault {
    NONE,
    CUT
  }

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
      value = {
        "flex",
        "slots",
        "unidirectional",
        "default-km",
        "route-factor",
        "transceiver",
        "catalogue",
        "sheet",
        "column"
      },
      conditions = true)
  public Response replace(
      InputStream body,
      @Context UriInfo uri,
      @Context HttpHeaders headers,
      @Context SecurityContext caller) {
    Notices notices = new Notices();
    notices
        .picks()
        .add(uri.getQueryParameters().get("sheet"), uri.getQueryParameters().get("column"));
    Upload upload =
        new Upload(Requests.file(body), headers.getHeaderString(HttpHeaders.CONTENT_TYPE));
    NetworkOptions options =
        new NetworkOptions(
            Requests.parameter(uri, "flex", list -> List.of(list.split(","))).orElse(null),
            Requests.wholeParameter(uri, "slots").orElse(null),
            Requests.flag(uri, "unidirectional"),
            Requests.numberParameter(uri, "default-km").orElse(null),
            Requests.numberParameter(uri, "route-factor").orElse(1.0),
            upload.part("nodes").orElse(null),
            upload
                .part("equipment")
                .map(file -> new Equipment(file, upload::named, notices))
                .orElse(null));
    NetworkLoad load =
        NetworkLoad.read(
            upload
                .part("network")
                .orElseThrow(
                    () -> new InvalidInputException("body: the part \"network\" is missing")),
            options,
            Requests.parameter(uri, "catalogue", name -> builtIn(name, notices))
                .or(
                    () ->
                        upload
                            .part("catalogue")
                            .map(file -> CatalogueJson.read(JsonValue.parse(file))))
                .orElse(null),
            Requests.parameter(uri, "transceiver", name -> name)
                .or(() -> upload.part("transceiver").map(part -> Text.of(part).whole().strip()))
                .orElse(null),
            notices);
    if (!upload.passedOver().isEmpty()) {
      notices.notice("these parts were not needed: " + Notices.some(upload.passedOver()));
    }
    replace(load, Conditions.of(headers::getHeaderString), Login.nameIn(caller));
    Fields loaded = NetworkJson.write(load.network());
    return Response.ok()
        .header(HttpHeaders.ETAG, Conditions.tagOf(loaded))
        .entity(loaded.put("notices", notices.lines().isEmpty() ? null : notices.lines()))
        .build();
  }

  /** Never a file, which would be the server's. */
  private static Catalogue builtIn(String name, Notices notices) {
    if (!CatalogueJson.BUILT_IN.contains(name)) {
      throw new InvalidInputException(
          Words.quote(name)
              + " is not one of "
              + String.join(", ", CatalogueJson.BUILT_IN)
              + "; send a file as the part \"catalogue\"");
    }
    return CatalogueJson.load(name, java.nio.file.Path.of(""), notices);
  }

  private void replace(NetworkLoad load, Conditions conditions, String user) {
    Network current = null;
    do {
      if (!conditions.isEmpty()) {
        current = services.network().network();
        conditions.requireForChange(Conditions.tagOf(NetworkJson.write(current)));
      }
    } while (!load.applyIf(current, services.network(), services.audit(), user));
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
    JsonValue request = Requests.json(body).allowing("up", "drain");
    boolean up = request.get("up").bool();
    if (!request.find("drain").map(JsonValue::bool).orElse(false)) {
      return StatusJson.write(services.network().setLinkState(id, up, Login.nameIn(caller)));
    }
    if (up) {
      throw request.get("drain").error("it goes with \"up\": false");
    }
    List<Move> moves = services.network().drain(id, Login.nameIn(caller));
    return link(id).putAll(IntentJson.write(moves));
  }

  @PUT
  @Path("links/{id}/fault")
  public Fields injectCut(
      @PathParam("id") String id, InputStream body, @Context SecurityContext caller) {
    FibreFault fault = Requests.json(body).allowing("mode").get("mode").word(FibreFault.class);
    services.devices().injectCut(id, fault == FibreFault.CUT, Login.nameIn(caller));
    return Fields.of("mode", fault);
  }

  @GET
  @Path("alarms")
  public Fields alarms() {
    return new Fields().putEach("alarms", services.network().alarms(), StatusJson::write);
  }

  @GET
  @Path("transceivers")
  @Takes({Pages.LIMIT, Pages.AFTER})
  public Fields transceivers(@Context UriInfo uri) {
    return Pages.page(
        uri,
        "transceivers",
        services.network().transceivers(),
        each -> each.node() + "/" + each.transceiver().id(),
        StatusJson::write);
  }
}
