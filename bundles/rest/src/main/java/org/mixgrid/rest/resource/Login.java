package org.mixgrid.rest.resource;

import java.security.Principal;
import javax.ws.rs.core.SecurityContext;
import org.mixgrid.http.Caller;

/** Carries the caller to the resources. */
public record Login(Caller caller) implements SecurityContext {
  @Override
  public Principal getUserPrincipal() {
    return caller;
  }

  @Override
  public boolean isUserInRole(String role) {
    return caller.roles().contains(role);
  }

  @Override
  public boolean isSecure() {
    return false;
  }

  @Override
  public String getAuthenticationScheme() {
    return BASIC_AUTH;
  }

  static String nameIn(SecurityContext context) {
    return context.getUserPrincipal().getName();
  }
}
