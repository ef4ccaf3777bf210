package org.mixgrid.http.login;

import static javax.servlet.http.HttpServletResponse.SC_FORBIDDEN;
import static javax.servlet.http.HttpServletResponse.SC_UNAUTHORIZED;

import java.util.Optional;
import java.util.Set;
import javax.servlet.http.HttpServletRequest;
import org.mixgrid.http.Caller;
import org.mixgrid.http.Gate;
import org.mixgrid.http.RefusedException;
import org.osgi.service.component.annotations.Component;

/** Lets admins change things, and viewers read. It stays while fronts come and go. */
@Component(immediate = true)
public final class RoleGate implements Gate {
  private static final Set<String> SAFE_METHODS = Set.of("GET", "HEAD", "OPTIONS");

  private final Logins logins;

  public RoleGate() {
    this(new Logins(KarafRealm::logIn, System::nanoTime));
  }

  RoleGate(Logins logins) {
    this.logins = logins;
  }

  @Override
  public Caller admit(HttpServletRequest request, Effect effect) {
    if (!SAFE_METHODS.contains(request.getMethod()) && isFromAnotherOrigin(request)) {
      throw new RefusedException(
          SC_FORBIDDEN, "a page from another origin may not change anything");
    }
    Caller caller =
        Optional.ofNullable(request.getHeader("Authorization"))
            .flatMap(header -> logins.caller(header, request.getRemoteAddr()))
            .orElseThrow(
                () ->
                    new RefusedException(
                        SC_UNAUTHORIZED,
                        "log in with HTTP Basic; the user or the password is missing or wrong"));
    boolean reads = effect == Effect.READS;
    if (!(reads ? caller.mayRead() : caller.mayChange())) {
      throw new RefusedException(
          SC_FORBIDDEN, "this needs the role " + (reads ? "viewer or admin" : "admin"));
    }
    return caller;
  }

  /**
   * A browser sends its stored login along with any page's request, but also says whose page it is.
   */
  private static boolean isFromAnotherOrigin(HttpServletRequest request) {
    String site = request.getHeader("Sec-Fetch-Site");
    if (site != null) {
      return !site.equals("same-origin") && !site.equals("none");
    }
    String origin = request.getHeader("Origin");
    return origin != null
        && !origin.replaceFirst("^https?://", "").equalsIgnoreCase(request.getHeader("Host"));
  }
}
