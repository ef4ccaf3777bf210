package org.mixgrid.formats.network.draft;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.mixgrid.api.network.Node;
import org.mixgrid.api.network.Position;
import org.mixgrid.formats.Notices;
import org.mixgrid.formats.Numbers;
import org.mixgrid.formats.Words;
import org.mixgrid.formats.network.context.NetworkOptions;
import org.mixgrid.formats.network.draft.Draft.Span;

/** Finds the lengths that a file does not give. */
record Lengths(
    Draft draft, NetworkOptions options, Function<Span, Node> from, Function<Span, Node> to) {

  /** Takes edge weights as km, unless they are all 1 or the map contradicts them. */
  void considerWeights(List<Span> spans) {
    List<Span> weighted = spans.stream().filter(span -> span.weight != null).toList();
    if (weighted.isEmpty() || spans.stream().anyMatch(span -> span.km != null)) {
      return;
    }
    double weights = 0;
    double distances = 0;
    for (Span span : weighted) {
      OptionalDouble distance = greatCircle(span);
      weights += distance.isPresent() ? requireNonNull(span.weight) : 0;
      distances += distance.orElse(0);
    }
    if (weighted.stream().allMatch(span -> requireNonNull(span.weight) == 1)
        || weights < distances / 2
        || weights > 4 * distances) {
      draft.notice("the edge weights do not look like km, so they are not used");
    } else {
      draft.notice("the edges have no lengths, so their weights are taken as km");
      weighted.forEach(span -> span.km = span.weight);
    }
  }

  void fillIn(List<Span> links) {
    int measured = 0;
    String unread = Notices.unread(draft.unreadOfLinks, "km");
    List<String> unknown = new ArrayList<>();
    for (Span link : links) {
      if (link.km == null) {
        OptionalDouble distance = greatCircle(link);
        if (distance.isPresent()) {
          link.km = Math.round(distance.getAsDouble() * options.routeFactor() * 1000) / 1000.0;
          measured++;
        } else {
          link.km = options.defaultKm();
          unknown.add(requireNonNull(link.id));
        }
      }
    }
    if (!unknown.isEmpty()) {
      String lacking =
          "no length, and "
              + (draft.pixels ? "only the coordinates of a drawing" : "no coordinates")
              + ", for "
              + Words.count(unknown.size(), "link");
      if (options.defaultKm() == null) {
        throw draft.input.error(
            lacking
                + ": "
                + Notices.some(unknown)
                + "; give them a length with --default-km"
                + unread);
      }
      draft.notice(
          lacking
              + ", so "
              + Numbers.plain(options.defaultKm())
              + " km was taken: "
              + Notices.some(unknown)
              + unread);
    }
    if (measured > 0) {
      draft.notice(
          "no length for %s, so the great-circle distance was taken, times a --route-factor of %s"
                  .formatted(Words.count(measured, "link"), Numbers.plain(options.routeFactor()))
              + unread);
    }
  }

  private OptionalDouble greatCircle(Span span) {
    Position a = from.apply(span).position();
    Position b = to.apply(span).position();
    return a == null || b == null ? OptionalDouble.empty() : OptionalDouble.of(Globe.km(a, b));
  }
}
