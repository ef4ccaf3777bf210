package org.mixgrid.rest;

import java.util.Set;
import javax.servlet.http.HttpServletRequest;
import javax.ws.rs.container.ContainerRequestContext;
import javax.ws.rs.container.ContainerRequestFilter;
import javax.ws.rs.container.ContainerResponseContext;
import javax.ws.rs.container.ContainerResponseFilter;
import javax.ws.rs.container.PreMatching;
import javax.ws.rs.core.Context;
import javax.ws.rs.core.HttpHeaders;
import javax.ws.rs.core.Response;

/** Decides who may do what. It runs before routing, so no route can be left open by mistake. */
@PreMatching
public final class AccessFilter implements ContainerRequestFilter, ContainerResponseFilter {
  private static final Set<String> READING = Set.of("GET", "HEAD", "OPTIONS");

  private final Logins logins = new Logins();
  private final HttpServletRequest servletRequest;

  /** With a proxy for whichever request the thread is serving. */
  public AccessFilter(@Context HttpServletRequest servletRequest) {
    this.servletRequest = servletRequest;
  }

  @Override
  public void filter(ContainerRequestContext request) {
    String path = request.getUriInfo().getPath(false);
    boolean reads = READING.contains(request.getMethod());
    if (reads && path.equals("health")) {
      return;
    }
    if (!reads && isFromAnotherOrigin(request)) {
      request.abortWith(
          Problems.reply(
                  Response.Status.FORBIDDEN, "a page from another origin may not change anything")
              .build());
      return;
    }
    Caller caller =
        logins
            .caller(
                request.getHeaderString(HttpHeaders.AUTHORIZATION), servletRequest.getRemoteAddr())
            .orElse(null);
    if (caller == null) {
      request.abortWith(
          Problems.reply(
                  Response.Status.UNAUTHORIZED,
                  "log in with HTTP Basic; the user or the password is missing or wrong")
              .header(HttpHeaders.WWW_AUTHENTICATE, "Basic realm=\"mixgrid\", charset=\"UTF-8\"")
              .build());
      return;
    }
    boolean harmless = reads || path.equals("paths");
    if (!caller.isUserInRole("admin") && !(harmless && caller.isUserInRole("viewer"))) {
      request.abortWith(
          Problems.reply(
                  Response.Status.FORBIDDEN,
                  "this needs the role " + (harmless ? "viewer or admin" : "admin"))
              .build());
      return;
    }
    request.setSecurityContext(caller);
  }

  @Override
  public void filter(ContainerRequestContext request, ContainerResponseContext response) {
    response.getHeaders().putSingle("X-Content-Type-Options", "nosniff");
    response.getHeaders().putSingle(HttpHeaders.CACHE_CONTROL, "no-store");
  }

  /**
   * A browser sends its stored login along with any page's request, but also says whose page it is.
   */
  private static boolean isFromAnotherOrigin(ContainerRequestContext request) {
    String site = request.getHeaderString("Sec-Fetch-Site");
    if (site != null) {
      return !site.equals("same-origin") && !site.equals("none");
    }
    String origin = request.getHeaderString("Origin");
    return origin != null
        && !origin
            .replaceFirst("^https?://", "")
            .equalsIgnoreCase(request.getHeaderString(HttpHeaders.HOST));
  }
}
