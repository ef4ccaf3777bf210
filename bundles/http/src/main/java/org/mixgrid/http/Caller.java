package org.mixgrid.http;

import java.security.Principal;
import java.util.Set;

/** A user who has logged in. */
public record Caller(String name, Set<String> roles) implements Principal {
  public Caller {
    roles = Set.copyOf(roles);
  }

  public boolean mayChange() {
    return roles.contains("admin");
  }

  public boolean mayRead() {
    return mayChange() || roles.contains("viewer");
  }

  @Override
  public String getName() {
    return name;
  }
}
