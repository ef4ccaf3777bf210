package org.mixgrid.formats.json;

import static java.util.Objects.requireNonNull;

import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.mixgrid.api.InvalidInputException;
import org.mixgrid.api.access.Token;
import org.mixgrid.api.access.TokenService;
import org.mixgrid.formats.Words;

/** Tokens. */
public final class TokenJson {
  private static final Pattern SPAN = Pattern.compile("(\\d{1,5})([smhd])");
  private static final Map<String, ChronoUnit> UNITS =
      Map.of(
          "s",
          ChronoUnit.SECONDS,
          "m",
          ChronoUnit.MINUTES,
          "h",
          ChronoUnit.HOURS,
          "d",
          ChronoUnit.DAYS);

  private TokenJson() {}

  public static Fields write(Token token) {
    return Fields.of("name", token.name())
        .put("role", token.role())
        .put("created", token.created().toString())
        .put("expires", token.expires() == null ? null : token.expires().toString());
  }

  public static Fields write(TokenService.Issued issued) {
    return write(issued.token()).put("token", issued.secret());
  }

  public static Token read(JsonValue token) {
    return new Token(
        token.get("name").text(),
        token.get("role").word(Token.Role.class),
        Instant.parse(token.get("created").text()),
        token.find("expires").map(JsonValue::text).map(Instant::parse).orElse(null));
  }

  /**
   * A time with its offset, a date, whose start in UTC counts, or a span from now such as {@code
   * 90d}.
   */
  public static Instant expiry(String text) {
    Matcher span = SPAN.matcher(text);
    if (span.matches()) {
      return Instant.now()
          .plus(Long.parseLong(span.group(1)), requireNonNull(UNITS.get(span.group(2))))
          .truncatedTo(ChronoUnit.MILLIS);
    }
    try {
      return text.contains(":")
          ? OffsetDateTime.parse(text).toInstant()
          : LocalDate.parse(text).atStartOfDay(ZoneOffset.UTC).toInstant();
    } catch (DateTimeException e) {
      throw new InvalidInputException(
          Words.quote(text) + " is not like 2031-01-31T12:00:00Z, 2031-01-31, 90d or 12h", e);
    }
  }
}
