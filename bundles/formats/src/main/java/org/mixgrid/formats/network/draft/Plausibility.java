package org.mixgrid.formats.network.draft;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.mixgrid.api.network.Link;
import org.mixgrid.api.network.Position;
import org.mixgrid.formats.Notices;
import org.mixgrid.formats.Numbers;
import org.mixgrid.formats.network.draft.Draft.Site;
import org.mixgrid.formats.network.draft.Draft.Span;

/** Checks what a file says against what else it says. */
record Plausibility(Draft draft) {
  // Fibre is longer than the great circle, but places and lengths are both rough.
  private static final double LEAST_DETOUR = 0.7;
  private static final double MOST_DETOUR = 4;
  private static final double ABSURD_DETOUR = 30;

  /** Ends that lie closer together say nothing of a length. */
  private static final double SAME_PLACE_KM = 0.5;

  /** Closer than this, the places' roughness can explain a link that seems too short. */
  private static final double FAR_KM = 100;

  private record Measured(Span span, double km, double circle) {
    double detour() {
      return km / circle;
    }
  }

  /**
   * Whether most of the lengths fit the coordinates. A spring layout lies within 1 of the origin,
   * and can fit by chance.
   */
  boolean positionsFitLengths() {
    List<Measured> all = measured();
    return draft.sites.values().stream()
            .anyMatch(
                site ->
                    site.lon != null
                        && site.lat != null
                        && Math.max(Math.abs(site.lon), Math.abs(site.lat)) > 1)
        && 4
                * all.stream()
                    .filter(each -> each.detour() >= LEAST_DETOUR && each.detour() <= MOST_DETOUR)
                    .count()
            > 3L * all.size();
  }

  void checkLengths() {
    List<Measured> all = draft.pixels ? List.of() : measured();
    if (all.isEmpty()) {
      return;
    }
    double median = all.stream().mapToDouble(Measured::detour).sorted().toArray()[all.size() / 2];
    if (median > ABSURD_DETOUR) {
      String doubt =
          "the lengths are about %s times the great circles between their ends%s"
              .formatted(
                  Numbers.plain(
                      new BigDecimal(Math.min(median, 1e9))
                          .round(new MathContext(1))
                          .doubleValue()),
                  median > 500 && median < 4000
                      ? ", and so may be metres; say so in their name, as in length_m"
                      : "; check their unit, and the coordinates");
      if (all.stream().anyMatch(each -> each.km > Link.MAX_KM)) {
        throw draft.input.error(doubt);
      }
      draft.warning(doubt);
    } else if (median < 0.8) {
      draft.warning(
          "the lengths are about %s of the great circles between their ends, which no fibre can be; check their unit, and the coordinates"
              .formatted(Numbers.percent(median, 0)));
    } else {
      List<String> odd =
          all.stream()
              .filter(
                  each ->
                      each.detour() > 10 * ABSURD_DETOUR
                          || (each.detour() < 0.3 && each.circle > FAR_KM))
              .map(
                  each ->
                      "%s-%s (%s km, ends %s km apart)"
                          .formatted(
                              each.span.from,
                              each.span.to,
                              Numbers.plain(each.km),
                              Math.round(each.circle)))
              .toList();
      if (!odd.isEmpty()) {
        draft.warning("these lengths do not fit the coordinates: " + Notices.some(odd));
      }
    }
  }

  void checkIds() {
    twins(id -> id.replaceFirst("^0*(\\d+?)(\\.0+)?$", "$1"), "are the same number");
    if (draft.takesNodeTable) {
      twins(id -> id.toLowerCase(Locale.ROOT), "differ only in letter case");
    }
  }

  private void twins(UnaryOperator<String> fold, String how) {
    List<String> twins =
        draft.sites.keySet().stream()
            .collect(Collectors.groupingBy(fold, LinkedHashMap::new, Collectors.toList()))
            .values()
            .stream()
            .filter(ids -> ids.size() > 1)
            .map(ids -> String.join(" and ", ids))
            .toList();
    if (!twins.isEmpty()) {
      draft.warning("these " + how + ", and are taken as different nodes: " + Notices.some(twins));
    }
  }

  private List<Measured> measured() {
    List<Measured> all = new ArrayList<>();
    for (Span span : draft.spans) {
      Position from = position(draft.sites.get(span.from));
      Position to = position(draft.sites.get(span.to));
      Double km = span.km != null || !draft.unprovenPositions ? span.km : span.weight;
      double circle = from == null || to == null ? 0 : Globe.km(from, to);
      if (km != null && km >= 0 && circle > SAME_PLACE_KM) {
        all.add(new Measured(span, km, circle));
      }
    }
    return all;
  }

  private static @Nullable Position position(@Nullable Site site) {
    return site == null || site.lon == null || site.lat == null || !Globe.holds(site.lon, site.lat)
        ? null
        : new Position(site.lon, site.lat);
  }
}
