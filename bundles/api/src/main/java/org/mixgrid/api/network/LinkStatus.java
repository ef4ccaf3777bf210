package org.mixgrid.api.network;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A link as it is now.
 *
 * @param utilisation held slots over unreserved slots
 * @param holdings by first slot, one direction after the other in a unidirectional network
 * @param gsnrDb what the link's own noise leaves a load carrier, in its worse direction; absent if
 *     it has none
 * @param cause why it is down
 */
public record LinkStatus(
    Link link,
    boolean up,
    double utilisation,
    List<Holding> holdings,
    @Nullable Double gsnrDb,
    @Nullable Cause cause) {
  /** Who took a link down. */
  public enum Cause {
    /** The devices' loss of signal. It returns by itself. */
    LOS,
    OPERATOR
  }

  public LinkStatus {
    holdings = List.copyOf(holdings);
  }

  public LinkStatus(Link link, boolean up, double utilisation, List<Holding> holdings) {
    this(link, up, utilisation, holdings, null, up ? null : Cause.OPERATOR);
  }
}
