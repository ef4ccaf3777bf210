package org.mixgrid.api.policy;

/** A usable candidate path, as a routing policy sees it. Mixgrid implements this. */
public interface Route {
  /** Its place among the candidates, from 0. */
  int index();

  int hops();

  double km();

  /** The width of its windows in slots, summed over its links. */
  int cost();

  /** The id of its link number {@code hop}, from 0. */
  String link(int hop);
}
