package org.mixgrid.api.access;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Makes, checks and revokes tokens. Any number of threads may call it. */
public interface TokenService {
  /** A new token, with the one copy of its secret. */
  record Issued(Token token, String secret) {
    @Override
    public String toString() {
      return token.toString();
    }
  }

  /**
   * Returns when it is stored.
   *
   * @param user who asks, for the log
   * @throws org.mixgrid.api.ConflictException if the name is taken
   */
  Issued create(String name, Token.Role role, @Nullable Instant expires, String user);

  /** In order of name, the expired ones too. */
  List<Token> tokens();

  /**
   * Ends a token at once.
   *
   * @throws org.mixgrid.api.NotFoundException if there is none of this name
   */
  void revoke(String name, String user);

  /** The token that has a secret, unless it has expired. */
  Optional<Token> verify(String secret);
}
