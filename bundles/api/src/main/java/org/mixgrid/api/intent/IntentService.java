package org.mixgrid.api.intent;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Installs and withdraws lightpaths. Any number of threads may call it. */
public interface IntentService {
  /**
   * Finds a lightpath, and returns when its devices are configured. A failure keeps nothing.
   *
   * @param user who asks, for the log
   * @throws org.mixgrid.api.InvalidInputException for an unknown node, link, rate or policy
   * @throws org.mixgrid.api.ConflictException if the key belongs to a different request
   * @throws BlockedException if there is no lightpath
   * @throws org.mixgrid.api.device.DeviceException if a device refuses or does not answer
   */
  Submission submit(IntentRequest request, String user);

  /**
   * Installs all of some requests, in their order, or none. Each needs a key. No lightpath is moved
   * to make room.
   *
   * @throws BatchException with what the first request that fails would get from {@link #submit}
   */
  default List<Submission> submitAll(List<IntentRequest> requests, String user) {
    throw new UnsupportedOperationException("this service takes no batches");
  }

  /**
   * Removes an intent. Its slots are free as soon as its devices confirm that its channels are
   * gone.
   *
   * @throws org.mixgrid.api.NotFoundException if there is no such intent
   */
  void withdraw(String key, String user);

  Optional<Intent> intent(String key);

  /** Up to {@code limit} intents, in order of key, whose keys follow {@code after}. */
  List<Intent> intents(@Nullable String after, int limit);

  /** What {@link #submit} would decide now, and why. Changes nothing. */
  PathReport explain(IntentRequest request);

  /** The name of every policy that a request can ask for. */
  List<String> policies();

  /** How many requests were blocked for each reason since the controller started. */
  Map<BlockReason, Long> blockedCounts();
}
