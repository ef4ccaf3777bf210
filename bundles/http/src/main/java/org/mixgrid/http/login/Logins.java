package org.mixgrid.http.login;

import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.LongSupplier;
import java.util.function.Supplier;
import org.mixgrid.http.Caller;

/** Finds the user that an Authorization header proves. */
final class Logins {
  /** The realm reads its file at each login, so a success is remembered, but not for long. */
  private static final long REMEMBER_NANOS = Duration.ofSeconds(1).toNanos();

  private static final long TRUST_NANOS = Duration.ofHours(1).toNanos();

  private record Remembered(Caller caller, long atNanos) {}

  private final Function<Credentials, Optional<Caller>> realm;
  private final LongSupplier nanos;
  private final Map<String, Remembered> byHeader = new ConcurrentHashMap<>();
  private final LoginThrottle throttle = new LoginThrottle();

  Logins(Function<Credentials, Optional<Caller>> realm, LongSupplier nanos) {
    this.realm = realm;
    this.nanos = nanos;
  }

  Optional<Caller> caller(String header, String address) {
    Remembered known = byHeader.get(header);
    if (known != null && age(known) < REMEMBER_NANOS) {
      return Optional.of(known.caller);
    }
    Credentials credentials = Credentials.in(header).orElse(null);
    if (credentials == null) {
      return Optional.empty();
    }
    Supplier<Optional<Caller>> login = () -> realm.apply(credentials);
    // A password that has worked is no guess, so someone else's guessing does not hold it up.
    Optional<Caller> caller = known != null ? login.get() : throttle.attempt(address, login);
    byHeader.values().removeIf(each -> age(each) > TRUST_NANOS);
    byHeader.compute(
        header,
        (same, before) ->
            caller.map(found -> new Remembered(found, nanos.getAsLong())).orElse(null));
    return caller;
  }

  private long age(Remembered login) {
    return nanos.getAsLong() - login.atNanos;
  }
}
