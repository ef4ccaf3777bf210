package org.mixgrid.formats.network.draft;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;

/** Makes ids unique: a second {@code A-B} becomes {@code A-B_2}. */
final class UniqueIds {
  private static final int MAX_STEM = 240;

  private final Set<String> taken = new HashSet<>();
  private final Map<String, Integer> lastSuffix = new HashMap<>();

  /** Keeps an id from being handed out. Returns false if it was taken already. */
  boolean reserve(String id) {
    return taken.add(id);
  }

  String next(String wanted) {
    String stem = wanted.length() > MAX_STEM ? wanted.substring(0, MAX_STEM) : wanted;
    String id = stem;
    while (!taken.add(id)) {
      id = stem + "_" + (lastSuffix.merge(stem, 1, Integer::sum) + 1);
    }
    return id;
  }
}
