package org.mixgrid.formats.network.draft;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.mixgrid.formats.Notices;
import org.mixgrid.formats.Numbers;
import org.mixgrid.formats.Words;
import org.mixgrid.formats.network.draft.Draft.Listing;
import org.mixgrid.formats.network.draft.Draft.Span;

/** Joins each arc and its opposite into one link. */
final class ArcPairing {
  /** Lengths that differ by less than this are the same length, rounded two ways. */
  private static final double SAME_KM = 0.001;

  private record Ends(String from, String to) {}

  private final Draft draft;
  private final Function<Span, String> describe;
  private final Map<Span, Span> opposites = new HashMap<>();

  ArcPairing(Draft draft, Function<Span, String> describe) {
    this.draft = draft;
    this.describe = describe;
  }

  /** The links, each in the place and direction of its first arc. */
  List<Span> pair(List<Span> spans) {
    List<Span> arcs = spans.stream().filter(span -> span.listing != Listing.LINKS).toList();
    Map<Ends, List<Span>> byEnds =
        arcs.stream().collect(Collectors.groupingBy(arc -> new Ends(arc.from, arc.to)));
    byEnds.forEach(
        (ends, there) -> {
          if (ends.from.compareTo(ends.to) < 0) {
            match(there, byEnds.getOrDefault(new Ends(ends.to, ends.from), List.of()));
          }
        });
    List<String> alone =
        arcs.stream().filter(arc -> !opposites.containsKey(arc)).map(describe).toList();
    if (arcs.stream().anyMatch(arc -> arc.listing == Listing.UNSAID)) {
      if (!alone.isEmpty()) {
        noteParallels(arcs);
        return spans;
      }
      draft.notice(
          "every row has an opposite, so the %s were paired into %s"
              .formatted(Words.count(arcs.size(), "row"), Words.count(arcs.size() / 2, "link")));
    } else if (!alone.isEmpty()) {
      draft.warning(
          "%s with no opposite became two-way links: %s"
              .formatted(Words.count(alone.size(), "arc"), Notices.some(alone)));
    }
    return merge(spans);
  }

  /** Among parallel arcs, equal lengths pair first, and the rest in order of length. */
  private void match(List<Span> there, List<Span> back) {
    ToDoubleFunction<Span> km = arc -> requireNonNullElse(arc.km, -1.0);
    Map<Double, Deque<Span>> backByKm =
        back.stream()
            .collect(
                Collectors.groupingBy(km::applyAsDouble, Collectors.toCollection(ArrayDeque::new)));
    for (Span arc : there) {
      Deque<Span> equal = backByKm.get(km.applyAsDouble(arc));
      if (equal != null && !equal.isEmpty()) {
        join(arc, equal.remove());
      }
    }
    Function<List<Span>, List<Span>> left =
        arcs ->
            arcs.stream()
                .filter(arc -> !opposites.containsKey(arc))
                .sorted(Comparator.comparingDouble(km))
                .toList();
    List<Span> leftThere = left.apply(there);
    List<Span> leftBack = left.apply(back);
    for (int index = 0; index < Math.min(leftThere.size(), leftBack.size()); index++) {
      join(leftThere.get(index), leftBack.get(index));
    }
  }

  private void join(Span arc, Span opposite) {
    opposites.put(arc, opposite);
    opposites.put(opposite, arc);
  }

  private void noteParallels(List<Span> rows) {
    List<String> both = rows.stream().filter(opposites::containsKey).map(describe).toList();
    if (!both.isEmpty()) {
      draft.warning(
          "only some rows have an opposite, so none were paired, and these are parallel links: "
              + Notices.some(both));
    }
  }

  private List<Span> merge(List<Span> spans) {
    List<Span> links = new ArrayList<>();
    List<String> unequalKm = new ArrayList<>();
    List<String> unequalSlots = new ArrayList<>();
    Set<Span> absorbed = new HashSet<>();
    for (Span span : spans) {
      if (absorbed.contains(span)) {
        continue;
      }
      links.add(span);
      Span opposite = opposites.get(span);
      if (opposite != null) {
        absorbed.add(opposite);
        span.srlgs.addAll(opposite.srlgs);
        span.physicalBack =
            Objects.equals(span.physical, opposite.physical) ? null : opposite.physical;
        if (span.km != null && opposite.km != null && Math.abs(span.km - opposite.km) > SAME_KM) {
          unequalKm.add(
              "%s (%s and %s km)"
                  .formatted(
                      describe.apply(span), Numbers.plain(span.km), Numbers.plain(opposite.km)));
        }
        if (span.slots != null && opposite.slots != null && !span.slots.equals(opposite.slots)) {
          unequalSlots.add(describe.apply(span));
        }
        span.km =
            Stream.of(span.km, opposite.km)
                .filter(Objects::nonNull)
                .max(Double::compare)
                .orElse(null);
        span.slots =
            Stream.of(span.slots, opposite.slots)
                .filter(Objects::nonNull)
                .min(Integer::compare)
                .orElse(null);
      }
    }
    if (!unequalKm.isEmpty()) {
      draft.warning(
          "the two directions differ in length, and the longer was taken: "
              + Notices.some(unequalKm));
    }
    if (!unequalSlots.isEmpty()) {
      draft.warning(
          "the two directions differ in slots, and the fewer were taken: "
              + Notices.some(unequalSlots));
    }
    return links;
  }
}
