package org.mixgrid.http.login;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import javax.security.auth.callback.Callback;
import javax.security.auth.callback.NameCallback;
import javax.security.auth.callback.PasswordCallback;
import javax.security.auth.login.LoginContext;
import javax.security.auth.login.LoginException;
import org.apache.karaf.jaas.boot.principal.RolePrincipal;
import org.mixgrid.http.Caller;

/** Checks a password against Karaf's JAAS realm. */
final class KarafRealm {
  private static final String NAME = "karaf";

  private KarafRealm() {}

  static Optional<Caller> logIn(Credentials given) {
    Credentials misread = new Credentials(misread(given.user()), misread(given.password()));
    return roles(given)
        .or(() -> misread.equals(given) ? Optional.empty() : roles(misread))
        .map(roles -> new Caller(given.user(), roles));
  }

  /** A stock Karaf reads users.properties as Latin-1, though editors write UTF-8. */
  private static String misread(String text) {
    return new String(text.getBytes(UTF_8), ISO_8859_1);
  }

  private static Optional<Set<String>> roles(Credentials credentials) {
    Thread thread = Thread.currentThread();
    ClassLoader loader = thread.getContextClassLoader();
    // JAAS looks for Karaf's login module through this loader.
    thread.setContextClassLoader(RolePrincipal.class.getClassLoader());
    try {
      LoginContext login =
          new LoginContext(
              NAME,
              callbacks -> {
                for (Callback callback : callbacks) {
                  if (callback instanceof NameCallback name) {
                    name.setName(credentials.user());
                  } else if (callback instanceof PasswordCallback secret) {
                    secret.setPassword(credentials.password().toCharArray());
                  }
                }
              });
      login.login();
      return Optional.of(
          login.getSubject().getPrincipals(RolePrincipal.class).stream()
              .map(RolePrincipal::getName)
              .collect(Collectors.toSet()));
    } catch (LoginException e) {
      return Optional.empty();
    } finally {
      thread.setContextClassLoader(loader);
    }
  }
}
