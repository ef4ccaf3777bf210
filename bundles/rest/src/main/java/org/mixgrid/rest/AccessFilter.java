package org.mixgrid.rest;

import java.util.Set;
import javax.inject.Inject;
import javax.servlet.http.HttpServletRequest;
import javax.ws.rs.container.ContainerRequestContext;
import javax.ws.rs.container.ContainerRequestFilter;
import javax.ws.rs.container.PreMatching;
import javax.ws.rs.core.Context;
import org.mixgrid.http.Gate;
import org.mixgrid.rest.resource.Login;

/** Takes each request to the gate. It runs before routing, so no route is left open by mistake. */
@PreMatching
public final class AccessFilter implements ContainerRequestFilter {
  private static final Set<String> READING = Set.of("GET", "HEAD", "OPTIONS");

  private final Gate gate;
  private final HttpServletRequest servletRequest;

  /** With a proxy for whichever request the thread is serving. */
  @Inject
  public AccessFilter(Gate gate, @Context HttpServletRequest servletRequest) {
    this.gate = gate;
    this.servletRequest = servletRequest;
  }

  @Override
  public void filter(ContainerRequestContext request) {
    if (!isProbe(request)) {
      boolean harmless =
          (reads(request) && !request.getUriInfo().getPath().matches("(?s)/*tokens.*"))
              || request.getUriInfo().getPath(false).equals("paths");
      request.setSecurityContext(
          new Login(
              gate.admit(servletRequest, harmless ? Gate.Effect.READS : Gate.Effect.CHANGES)));
    }
  }

  static boolean reads(ContainerRequestContext request) {
    return READING.contains(request.getMethod());
  }

  /** A load balancer's check, which is answered whatever else it sends. */
  static boolean isProbe(ContainerRequestContext request) {
    return reads(request) && request.getUriInfo().getPath(false).equals("health");
  }
}
