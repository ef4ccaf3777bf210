package org.mixgrid.api.network;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.mixgrid.api.intent.Move;

/** The network that the controller manages. */
public interface NetworkService {
  Network network();

  Catalogue catalogue();

  /**
   * Replaces the network. Installed lightpaths keep their slots and media channels.
   *
   * @param user who asks, for the log
   * @throws org.mixgrid.api.ConflictException if a lightpath could not survive the change
   */
  void replace(Network network, String user);

  /**
   * As {@link #replace}, in one step with a check and a new catalogue.
   *
   * @param expected what the network must be now; absent for anything
   * @param catalogue absent to keep the present one
   * @return false, with nothing changed, if the network is not as expected
   */
  default boolean replaceIf(
      @Nullable Network expected, Network network, @Nullable Catalogue catalogue, String user) {
    throw new UnsupportedOperationException();
  }

  /**
   * A link's state and who holds its slots.
   *
   * @throws org.mixgrid.api.NotFoundException if there is no such link
   */
  LinkStatus link(String id);

  /** Up to {@code limit} links, in the network's order, that follow the link {@code after}. */
  List<LinkStatus> links(@Nullable String after, int limit);

  /** Cuts or repairs a link, and returns when restoration is done. */
  LinkStatus setLinkState(String id, boolean up, String user);

  /**
   * Moves every lightpath and backup off a link, and then takes it down.
   *
   * @throws org.mixgrid.api.ConflictException naming one that cannot move; nothing has changed then
   */
  default List<Move> drain(String id, String user) {
    throw new UnsupportedOperationException();
  }

  /** Every transceiver, in the network's order. It reads no device. */
  default List<TransceiverStatus> transceivers() {
    return List.of();
  }

  /** The alarms that stand, in the order of the links. */
  default List<Alarm> alarms() {
    return List.of();
  }

  default NetworkSnapshot snapshot() {
    throw new UnsupportedOperationException();
  }

  /**
   * False when another controller may have taken over, so that what this one knows may be stale.
   */
  boolean isActive();
}
