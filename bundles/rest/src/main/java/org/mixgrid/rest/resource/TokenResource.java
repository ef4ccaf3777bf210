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
import org.mixgrid.api.NotFoundException;
import org.mixgrid.api.access.Token;
import org.mixgrid.api.access.TokenService;
import org.mixgrid.formats.json.Fields;
import org.mixgrid.formats.json.JsonValue;
import org.mixgrid.formats.json.TokenJson;

/** Tokens, which only an admin may see. */
@Path("tokens")
@Produces(MediaType.APPLICATION_JSON)
@Singleton
public final class TokenResource {
  private final Services services;

  @Inject
  public TokenResource(Services services) {
    this.services = services;
  }

  @POST
  public Response create(InputStream body, @Context SecurityContext caller) {
    JsonValue wish = Requests.json(body).allowing("name", "role", "expires");
    TokenService.Issued issued =
        services
            .tokens()
            .create(
                wish.get("name").text(),
                wish.get("role").word(Token.Role.class),
                wish.find("expires")
                    .map(value -> value.check(() -> TokenJson.expiry(value.text())))
                    .orElse(null),
                Login.nameIn(caller));
    return Response.created(Requests.location("tokens", issued.token().name()))
        .entity(TokenJson.write(issued))
        .build();
  }

  @GET
  @Takes({Pages.LIMIT, Pages.AFTER})
  public Fields list(@Context UriInfo uri) {
    return Pages.page(uri, "tokens", services.tokens().tokens(), Token::name, TokenJson::write);
  }

  @GET
  @Path("{name}")
  public Fields get(@PathParam("name") String name) {
    return TokenJson.write(
        services.tokens().tokens().stream()
            .filter(token -> token.name().equals(name))
            .findFirst()
            .orElseThrow(() -> new NotFoundException("token", name)));
  }

  @DELETE
  @Path("{name}")
  public void revoke(@PathParam("name") String name, @Context SecurityContext caller) {
    services.tokens().revoke(name, Login.nameIn(caller));
  }
}
