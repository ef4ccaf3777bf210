package org.mixgrid.pce.policy;

/** {@code spf}: the first path, and no other. */
final class ShortestPathFirst extends KShortestPaths {
  @Override
  public String name() {
    return "spf";
  }

  @Override
  public int candidateLimit() {
    return 1;
  }
}
