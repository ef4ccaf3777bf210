package org.mixgrid.http;

import java.util.Optional;
import javax.servlet.http.HttpServletResponse;

/** The {@link Gate}'s no, which each front puts in its own error format. */
public final class RefusedException extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final int status;

  public RefusedException(int status, String reason) {
    super(reason, null, false, false);
    this.status = status;
  }

  public int status() {
    return status;
  }

  /** The reply's WWW-Authenticate header, if it needs one. */
  public Optional<String> challenge() {
    return status == HttpServletResponse.SC_UNAUTHORIZED
        ? Optional.of("Basic realm=\"mixgrid\", charset=\"UTF-8\", Bearer realm=\"mixgrid\"")
        : Optional.empty();
  }
}
