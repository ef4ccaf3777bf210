package org.mixgrid.http.login;

import static javax.servlet.http.HttpServletResponse.SC_FORBIDDEN;
import static javax.servlet.http.HttpServletResponse.SC_UNAUTHORIZED;

import java.util.Optional;
import java.util.Set;
import javax.servlet.http.HttpServletRequest;
import org.jspecify.annotations.Nullable;
import org.mixgrid.api.access.TokenService;
import org.mixgrid.formats.Words;
import org.mixgrid.http.Availability;
import org.mixgrid.http.Caller;
import org.mixgrid.http.Gate;
import org.mixgrid.http.RefusedException;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceCardinality;

/** Lets admins change things, and viewers read. It stays while fronts come and go. */
@Component(immediate = true)
public final class RoleGate implements Gate {
  private static final Set<String> SAFE_METHODS = Set.of("GET", "HEAD", "OPTIONS");

  private static final String BEARER = "Bearer ";

  @Reference(cardinality = ReferenceCardinality.OPTIONAL)
  volatile @Nullable TokenService tokens;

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
            .flatMap(
                header ->
                    header.regionMatches(true, 0, BEARER, 0, BEARER.length())
                        ? holder(header.substring(BEARER.length()).strip())
                        : logins.caller(header, request.getRemoteAddr()))
            .orElseThrow(
                () ->
                    new RefusedException(
                        SC_UNAUTHORIZED,
                        "log in with HTTP Basic or a Bearer token; the login is missing, wrong, expired or revoked"));
    boolean reads = effect == Effect.READS;
    if (!(reads ? caller.mayRead() : caller.mayChange())) {
      throw new RefusedException(
          SC_FORBIDDEN, "this needs the role " + (reads ? "viewer or admin" : "admin"));
    }
    return caller;
  }

  /** Nothing is remembered, so a revocation holds at once. No user's name has a colon. */
  private Optional<Caller> holder(String secret) {
    return Availability.present(tokens)
        .verify(secret)
        .map(token -> new Caller("token:" + token.name(), Set.of(Words.of(token.role()))));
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
