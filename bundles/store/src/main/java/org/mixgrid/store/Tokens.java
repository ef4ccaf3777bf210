package org.mixgrid.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.security.SecureRandom;
import java.time.Instant;
import java.time.InstantSource;
import java.time.temporal.ChronoUnit;
import java.util.Base64;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.apache.commons.codec.digest.DigestUtils;
import org.jspecify.annotations.Nullable;
import org.mixgrid.api.ConflictException;
import org.mixgrid.api.InvalidInputException;
import org.mixgrid.api.NotFoundException;
import org.mixgrid.api.NoteService;
import org.mixgrid.api.access.Token;
import org.mixgrid.api.access.TokenService;
import org.mixgrid.formats.Input;
import org.mixgrid.formats.Text;
import org.mixgrid.formats.Words;
import org.mixgrid.formats.json.JsonOutput;
import org.mixgrid.formats.json.JsonValue;
import org.mixgrid.formats.json.TokenJson;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Keeps each token as a note, under the SHA-256 of its secret. A secret is 256 random bits, so its
 * hash need not be slow.
 */
public final class Tokens implements TokenService {
  private static final Logger LOG = LoggerFactory.getLogger(Tokens.class);
  private static final String NOTE = "token ";

  /** So that scanners for leaked secrets can tell one. */
  private static final String PREFIX = "mixgrid_";

  private static final int SECRET_BYTES = 32;
  private static final int MOST_TOKENS = 1000;
  private static final Pattern NAME = Pattern.compile("[\\p{L}\\p{N}][\\p{L}\\p{N}._@-]{0,63}");

  private final NoteService notes;
  private final InstantSource clock;
  private final SecureRandom random = new SecureRandom();

  public Tokens(NoteService notes, InstantSource clock) {
    this.notes = notes;
    this.clock = clock;
  }

  @Override
  public synchronized Issued create(
      String name, Token.Role role, @Nullable Instant expires, String user) {
    if (!NAME.matcher(name).matches()) {
      throw new InvalidInputException(
          "name: it has up to 64 letters and digits, and after the first also . _ @ and -");
    }
    if (expires != null && !expires.isAfter(clock.instant())) {
      throw new InvalidInputException("expires: " + expires + " has passed");
    }
    if (noteOf(name).isPresent()) {
      throw new ConflictException(
          "name: there is a token " + Words.quote(name) + " already; revoke it first");
    }
    if (notes.notes(NOTE).size() >= MOST_TOKENS) {
      throw new ConflictException(
          "there are " + Words.count(MOST_TOKENS, "token") + ", which is the limit");
    }
    byte[] bits = new byte[SECRET_BYTES];
    random.nextBytes(bits);
    Issued issued =
        new Issued(
            new Token(name, role, clock.instant().truncatedTo(ChronoUnit.SECONDS), expires),
            PREFIX + Base64.getUrlEncoder().withoutPadding().encodeToString(bits));
    notes.put(noteFor(issued.secret()), JsonOutput.compact(TokenJson.write(issued.token())));
    LOG.info("{} made the token \"{}\", as {}", user, name, Words.of(role));
    return issued;
  }

  @Override
  public List<Token> tokens() {
    return notes.notes(NOTE).values().stream()
        .map(Tokens::read)
        .sorted(Comparator.comparing(Token::name))
        .toList();
  }

  @Override
  public synchronized void revoke(String name, String user) {
    notes.put(noteOf(name).orElseThrow(() -> new NotFoundException("token", name)), null);
    LOG.info("{} revoked the token \"{}\"", user, name);
  }

  @Override
  public Optional<Token> verify(String secret) {
    return notes.notes(noteFor(secret)).values().stream()
        .map(Tokens::read)
        .filter(token -> token.expires() == null || clock.instant().isBefore(token.expires()))
        .findFirst();
  }

  private Optional<String> noteOf(String name) {
    return notes.notes(NOTE).entrySet().stream()
        .filter(note -> read(note.getValue()).name().equals(name))
        .map(Map.Entry::getKey)
        .findFirst();
  }

  private static Token read(String note) {
    return TokenJson.read(JsonValue.parse(new Text(Input.of("the store's token", note), UTF_8, 0)));
  }

  private static String noteFor(String secret) {
    return NOTE + DigestUtils.sha256Hex(secret);
  }
}
