package org.mixgrid.rest;

import java.security.Principal;
import java.util.Set;
import javax.ws.rs.core.SecurityContext;

/** A user who has logged in. */
record Caller(String name, Set<String> roles) implements SecurityContext {
  @Override
  public Principal getUserPrincipal() {
    return () -> name;
  }

  @Override
  public boolean isUserInRole(String role) {
    return roles.contains(role);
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
