package org.mixgrid.rest;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.time.Duration;
import java.util.Base64;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import javax.security.auth.callback.Callback;
import javax.security.auth.callback.NameCallback;
import javax.security.auth.callback.PasswordCallback;
import javax.security.auth.login.LoginContext;
import javax.security.auth.login.LoginException;
import org.apache.karaf.jaas.boot.principal.RolePrincipal;
import org.jspecify.annotations.Nullable;

/** Checks HTTP Basic credentials against Karaf's JAAS realm. */
final class Logins {
  private static final String REALM = "karaf";
  private static final String SCHEME = "Basic ";

  /** The realm reads its file at each login, so a success is remembered, but not for long. */
  private static final long REMEMBER_NANOS = Duration.ofSeconds(1).toNanos();

  private static final long TRUST_NANOS = Duration.ofHours(1).toNanos();
  private static final long RETRY_NANOS = Duration.ofMillis(200).toNanos();

  private record Remembered(Caller caller, long atNanos) {
    boolean isFresh() {
      return System.nanoTime() - atNanos < REMEMBER_NANOS;
    }
  }

  private final Map<String, Remembered> byHeader = new ConcurrentHashMap<>();
  private final LoginThrottle throttle = new LoginThrottle();

  /** The user that an Authorization header proves, if any. */
  Optional<Caller> caller(@Nullable String header, String address) {
    if (header == null || !header.regionMatches(true, 0, SCHEME, 0, SCHEME.length())) {
      return Optional.empty();
    }
    Remembered known = byHeader.get(header);
    if (known != null && known.isFresh()) {
      return Optional.of(known.caller);
    }
    String[] credentials = decode(header.substring(SCHEME.length()).strip()).split(":", 2);
    if (credentials.length < 2) {
      return Optional.empty();
    }
    Supplier<Optional<Caller>> login =
        () ->
            logIn(credentials[0], credentials[1])
                .or(
                    () -> {
                      // A password that was just typed into users.properties fails until Karaf has
                      // hashed it.
                      LockSupport.parkNanos(RETRY_NANOS);
                      return logIn(credentials[0], credentials[1]);
                    });
    // A password that has worked is no guess, so someone else's guessing does not hold it up.
    Optional<Caller> caller = known != null ? login.get() : throttle.attempt(address, login);
    byHeader
        .entrySet()
        .removeIf(
            each ->
                each.getKey().equals(header)
                    ? caller.isEmpty()
                    : System.nanoTime() - each.getValue().atNanos > TRUST_NANOS);
    caller.ifPresent(found -> byHeader.put(header, new Remembered(found, System.nanoTime())));
    return caller;
  }

  private static String decode(String base64) {
    try {
      return new String(Base64.getDecoder().decode(base64), UTF_8);
    } catch (IllegalArgumentException e) {
      return "";
    }
  }

  private static Optional<Caller> logIn(String user, String password) {
    Thread thread = Thread.currentThread();
    ClassLoader loader = thread.getContextClassLoader();
    // JAAS looks for Karaf's login module through this loader.
    thread.setContextClassLoader(RolePrincipal.class.getClassLoader());
    try {
      LoginContext login =
          new LoginContext(
              REALM,
              callbacks -> {
                for (Callback callback : callbacks) {
                  if (callback instanceof NameCallback name) {
                    name.setName(user);
                  } else if (callback instanceof PasswordCallback secret) {
                    secret.setPassword(password.toCharArray());
                  }
                }
              });
      login.login();
      return Optional.of(
          new Caller(
              user,
              login.getSubject().getPrincipals(RolePrincipal.class).stream()
                  .map(RolePrincipal::getName)
                  .collect(Collectors.toSet())));
    } catch (LoginException e) {
      return Optional.empty();
    } finally {
      thread.setContextClassLoader(loader);
    }
  }
}
