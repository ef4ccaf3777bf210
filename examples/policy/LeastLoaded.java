package example;

import java.util.stream.IntStream;
import org.mixgrid.api.policy.Route;
import org.mixgrid.api.policy.RoutingPolicy;
import org.mixgrid.api.policy.SpectrumView;

/** Prefers the path that takes the least spectrum, for the room left on its fullest link. */
public final class LeastLoaded implements RoutingPolicy {
  @Override
  public String name() {
    return "least-loaded";
  }

  @Override
  public double rank(Route route, SpectrumView spectrum) {
    int room =
        IntStream.range(0, route.hops()).map(hop -> spectrum.freeSlots(route, hop)).min().orElse(0);
    return route.cost() / (1.0 + room);
  }
}
