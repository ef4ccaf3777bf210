package org.mixgrid.rest;

import java.util.TreeSet;
import javax.ws.rs.WebApplicationException;
import javax.ws.rs.core.HttpHeaders;
import javax.ws.rs.core.Response;
import javax.ws.rs.ext.ExceptionMapper;
import org.mixgrid.api.ConflictException;
import org.mixgrid.api.MixgridException;
import org.mixgrid.api.NotFoundException;
import org.mixgrid.api.UnavailableException;
import org.mixgrid.api.device.DeviceException;
import org.mixgrid.api.intent.BatchException;
import org.mixgrid.api.intent.BlockedException;
import org.mixgrid.formats.json.Fields;
import org.mixgrid.http.RefusedException;
import org.mixgrid.rest.resource.Requests;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Turns every failure into an RFC 9457 problem document. */
public final class Problems implements ExceptionMapper<Throwable> {
  private static final Logger LOG = LoggerFactory.getLogger(Problems.class);

  @Override
  public Response toResponse(Throwable failure) {
    if (failure instanceof MixgridException known) {
      return known(known).build();
    }
    if (failure instanceof RefusedException refused) {
      return reply(
              Response.Status.fromStatusCode(refused.status()),
              String.valueOf(refused.getMessage()))
          .header(HttpHeaders.WWW_AUTHENTICATE, refused.challenge().orElse(null))
          .build();
    }
    if (failure instanceof WebApplicationException web) {
      Response original = web.getResponse();
      Response.Status status = Response.Status.fromStatusCode(original.getStatus());
      String detail =
          switch (status) {
            case NOT_FOUND ->
                "there is no such route; " + Requests.ROOT + "/openapi.json lists them";
            case METHOD_NOT_ALLOWED ->
                "this route takes "
                    + String.join(", ", new TreeSet<>(original.getAllowedMethods()));
            default -> String.valueOf(web.getMessage());
          };
      return reply(status, detail)
          .header(HttpHeaders.ALLOW, original.getHeaderString(HttpHeaders.ALLOW))
          .build();
    }
    LOG.error("a request failed", failure);
    return reply(Response.Status.INTERNAL_SERVER_ERROR, "internal error; see the controller's log")
        .build();
  }

  private static Response.ResponseBuilder known(MixgridException whole) {
    String detail = whole.getMessage();
    MixgridException failure = whole instanceof BatchException batch ? batch.failure() : whole;
    Fields more = Fields.of("intent", whole instanceof BatchException batch ? batch.key() : null);
    if (failure instanceof BlockedException blocked) {
      return reply(Response.Status.CONFLICT, detail, more.put("reason", blocked.reason()));
    }
    if (failure instanceof DeviceException device) {
      return reply(Response.Status.BAD_GATEWAY, detail, more.put("device", device.device()));
    }
    if (failure instanceof UnavailableException) {
      return reply(Response.Status.SERVICE_UNAVAILABLE, detail, more)
          .header(HttpHeaders.RETRY_AFTER, 1);
    }
    if (failure instanceof ConflictException) {
      return reply(Response.Status.CONFLICT, detail, more);
    }
    return reply(
        failure instanceof NotFoundException
            ? Response.Status.NOT_FOUND
            : Response.Status.BAD_REQUEST,
        detail,
        more);
  }

  private static Response.ResponseBuilder reply(Response.Status status, String detail) {
    return reply(status, detail, new Fields());
  }

  private static Response.ResponseBuilder reply(
      Response.Status status, String detail, Fields more) {
    Fields problem =
        Fields.of("type", "about:blank")
            .put("title", status.getReasonPhrase())
            .put("status", status.getStatusCode())
            .put("detail", detail)
            .putAll(more);
    return Response.status(status).type("application/problem+json").entity(problem);
  }
}
