package org.mixgrid.tapi;

import javax.servlet.http.HttpServletResponse;
import org.mixgrid.api.InvalidInputException;
import org.mixgrid.api.MixgridException;
import org.mixgrid.api.NotFoundException;
import org.mixgrid.api.UnavailableException;
import org.mixgrid.api.intent.BlockedException;
import org.mixgrid.formats.Words;
import org.mixgrid.http.RefusedException;
import org.mixgrid.tapi.restconf.RestconfException;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** What each failure is in RESTCONF's terms. */
final class Errors {
  private static final Logger LOG = LoggerFactory.getLogger(Errors.class);

  private Errors() {}

  static RestconfException of(RuntimeException failure) {
    String message = String.valueOf(failure.getMessage());
    if (failure instanceof RestconfException known) {
      return known;
    }
    if (failure instanceof RefusedException refused) {
      return new RestconfException(refused.status(), "access-denied", message);
    }
    if (failure instanceof BlockedException blocked) {
      return new RestconfException(
          HttpServletResponse.SC_CONFLICT, "resource-denied", Words.of(blocked.reason()), message);
    }
    if (failure instanceof NotFoundException) {
      return RestconfException.notFound(message);
    }
    if (failure instanceof InvalidInputException) {
      return new RestconfException(HttpServletResponse.SC_BAD_REQUEST, "invalid-value", message);
    }
    if (!(failure instanceof MixgridException)) {
      LOG.error("a request failed", failure);
    }
    return new RestconfException(
        failure instanceof UnavailableException
            ? HttpServletResponse.SC_SERVICE_UNAVAILABLE
            : HttpServletResponse.SC_INTERNAL_SERVER_ERROR,
        "operation-failed",
        failure instanceof MixgridException ? message : "internal error; see the controller's log");
  }
}
