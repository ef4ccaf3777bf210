package org.mixgrid.http;

import javax.servlet.http.HttpServletRequest;

/** Decides who may do what, for every HTTP front alike. */
public interface Gate {
  /** What a request would do to the controller. */
  enum Effect {
    READS,
    CHANGES
  }

  /**
   * The user behind a request.
   *
   * @throws RefusedException if there is none, or they may not do this
   * @throws org.mixgrid.api.UnavailableException if a token cannot be checked now
   */
  Caller admit(HttpServletRequest request, Effect effect);
}
