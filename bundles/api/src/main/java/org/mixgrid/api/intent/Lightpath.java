package org.mixgrid.api.intent;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.mixgrid.api.network.LinkWindow;
import org.mixgrid.api.network.SlotRange;

/**
 * A route with its formats and slots. A regenerator joins each segment to the next.
 *
 * @param carriers in the order of the route, the arriving side of a node first, and then by rising
 *     centre
 */
public record Lightpath(List<Segment> segments, List<Carrier> carriers) {
  public Lightpath {
    segments = List.copyOf(segments);
    carriers = List.copyOf(carriers);
    if (segments.isEmpty()) {
      throw new IllegalArgumentException("a lightpath has at least one segment");
    }
  }

  public Lightpath(List<Segment> segments) {
    this(segments, List.of());
  }

  public List<String> nodes() {
    List<String> nodes = new ArrayList<>(segments.get(0).nodes());
    for (Segment segment : segments.subList(1, segments.size())) {
      nodes.addAll(segment.nodes().subList(1, segment.nodes().size()));
    }
    return Collections.unmodifiableList(nodes);
  }

  /** The window on each link, from the source on. */
  public List<LinkWindow> links() {
    return segments.size() == 1
        ? segments.get(0).links()
        : segments.stream().flatMap(segment -> segment.links().stream()).toList();
  }

  public double km() {
    // In decimal, so that 0.1 km and 0.2 km make 0.3 km.
    BigDecimal sum = BigDecimal.ZERO;
    for (Segment segment : segments) {
      sum = sum.add(BigDecimal.valueOf(segment.km()));
    }
    return sum.doubleValue();
  }

  /** The width of the windows, summed over the links. */
  public double spectrumGHz() {
    return links().stream().mapToInt(link -> link.window().slots()).sum()
        * SlotRange.SLOT_MHZ
        / 1000.0;
  }

  public List<String> regenerators() {
    return segments.stream().skip(1).map(segment -> segment.nodes().get(0)).toList();
  }

  public List<String> conversions() {
    return segments.stream().flatMap(segment -> segment.conversions().stream()).toList();
  }
}
