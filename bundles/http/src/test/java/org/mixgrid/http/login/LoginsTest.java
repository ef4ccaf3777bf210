package org.mixgrid.http.login;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.Charset;
import java.util.Base64;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;
import org.mixgrid.http.Caller;

class LoginsTest {
  private final AtomicLong nanos = new AtomicLong();
  private final AtomicInteger checks = new AtomicInteger();
  private String password = "é:ü";
  private final Logins logins =
      new Logins(
          given -> {
            checks.incrementAndGet();
            return Optional.of(new Caller(given.user(), Set.of("viewer")))
                .filter(same -> given.password().equals(password));
          },
          nanos::get);

  private Optional<String> user(String pair, Charset charset) {
    return logins
        .caller("basic " + Base64.getEncoder().encodeToString(pair.getBytes(charset)), "here")
        .map(Caller::name);
  }

  @Test
  void accentsComeInEitherEncoding() {
    assertThat(user("zoë:é:ü", UTF_8)).contains("zoë");
    assertThat(user("zoë:é:ü", ISO_8859_1)).contains("zoë");
  }

  @Test
  void aLoginIsRememberedForASecond() {
    user("a:é:ü", UTF_8);
    password = "changed";
    assertThat(user("a:é:ü", UTF_8)).contains("a");
    assertThat(checks).hasValue(1);
    nanos.set(1_000_000_000);
    assertThat(user("a:é:ü", UTF_8)).isEmpty();
  }

  @Test
  void aMalformedHeaderNeverReachesTheRealm() {
    assertThat(user("no colon", UTF_8)).isEmpty();
    assertThat(logins.caller("Basic !", "here")).isEmpty();
    assertThat(checks).hasValue(0);
  }
}
