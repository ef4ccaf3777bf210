package org.mixgrid.api;

import java.util.SortedMap;
import org.jspecify.annotations.Nullable;

/**
 * Small texts that a plug-in keeps in the controller's store, so that they outlive a restart and a
 * takeover.
 */
public interface NoteService {
  /** Those whose names have a prefix, by name. */
  SortedMap<String, String> notes(String prefix);

  /**
   * Returns when it is durable.
   *
   * @param text absent to remove the note
   * @throws UnavailableException if it is not, and nothing has changed
   */
  void put(String name, @Nullable String text);
}
