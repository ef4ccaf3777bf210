package org.mixgrid.api.network;

import java.util.List;

/**
 * A link as it is now.
 *
 * @param utilisation held slots over unreserved slots
 * @param holdings by first slot, one direction after the other in a unidirectional network
 */
public record LinkStatus(Link link, boolean up, double utilisation, List<Holding> holdings) {
  public LinkStatus {
    holdings = List.copyOf(holdings);
  }
}
