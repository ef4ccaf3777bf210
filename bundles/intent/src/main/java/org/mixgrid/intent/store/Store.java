package org.mixgrid.intent.store;

import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import org.jspecify.annotations.Nullable;
import org.mixgrid.api.InvalidInputException;
import org.mixgrid.api.UnavailableException;
import org.mixgrid.api.device.MediaChannel;
import org.mixgrid.api.intent.Carrier;
import org.mixgrid.api.intent.IntentRequest;
import org.mixgrid.api.intent.Lightpath;
import org.mixgrid.api.network.Catalogue;
import org.mixgrid.api.network.Network;
import org.mixgrid.intent.model.LinkStates;
import org.mixgrid.pce.policy.PolicySettings;

/**
 * Where the controller keeps what it must not forget. Writes take effect in the order of the calls.
 */
public interface Store {
  /** Keeps nothing. */
  Store NONE = (changes, ifFailed) -> CompletableFuture.completedFuture(null);

  /**
   * A lightpath with the channels that it was compiled to. Its lengths and GSNR come from the
   * network.
   */
  record SavedPath(Lightpath lightpath, Map<String, List<MediaChannel>> channelsByNode) {}

  /** An intent, whose request has its key. Without a working path it has failed. */
  record SavedIntent(
      IntentRequest request,
      @Nullable SavedPath working,
      @Nullable SavedPath backup,
      @Nullable SavedPath home,
      List<Carrier> kept,
      @Nullable Integer laserSlot) {}

  /** One thing to write. */
  sealed interface Change {}

  /** Sets an intent, or removes it if {@code intent} is absent. */
  record IntentChange(String key, @Nullable SavedIntent intent) implements Change {}

  /** Sets the network and its catalogue. */
  record NetworkChange(Network network, Catalogue catalogue) implements Change {}

  /** Sets the states of the links. */
  record LinkChange(LinkStates links) implements Change {}

  /** Sets a note of a plug-in, or removes it if {@code text} is absent. */
  record NoteChange(String name, @Nullable String text) implements Change {}

  /** Sets how requests are decided. */
  record SettingsChange(PolicySettings settings) implements Change {}

  /**
   * Makes all the changes or none, and never blocks. The future ends when they are durable, or
   * fails with an {@link UnavailableException}.
   *
   * @param ifFailed is then written before anything else, as soon as the store works again. A
   *     commit that seemed to fail may have happened, so this is either what undoes the changes or,
   *     if they are facts already, the changes again.
   */
  CompletableFuture<Void> write(List<? extends Change> changes, List<? extends Change> ifFailed);

  /** False when another controller may have taken over. */
  default boolean isLeader() {
    return true;
  }

  /**
   * Waits for a write, and throws its failure.
   *
   * @throws InvalidInputException if the store can never hold the changes. Its {@code ifFailed} is
   *     then written as after any failure, less what the store cannot hold of that either.
   */
  static void await(CompletableFuture<Void> write) {
    try {
      write.join();
    } catch (CompletionException e) {
      if (e.getCause() instanceof InvalidInputException refusal) {
        throw new InvalidInputException(refusal.getMessage(), refusal);
      }
      throw e.getCause() instanceof UnavailableException known
          ? new UnavailableException(known.getMessage(), known)
          : e;
    }
  }
}
