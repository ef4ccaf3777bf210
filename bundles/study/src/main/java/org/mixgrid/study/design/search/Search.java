package org.mixgrid.study.design.search;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.DoubleConsumer;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import org.mixgrid.resource.Resources;

/**
 * Places all connections together, by an ejection search: a leg that has no place takes the
 * cheapest, and those in its way have none. It serves what it can, and then lowers the regenerators
 * and the top slot.
 */
public final class Search {
  /** A step is about one look at a window of a link. */
  private static final long WORK_PER_LEG = 1_000_000;

  private static final int LEGS_AT_FULL_WORK = 300;
  private static final int LEGS_PER_FURTHER_WORK = 2000;
  private static final int TRIES_AFTER_AN_EXCHANGE = 16;

  private final List<Connection> connections;
  private final List<Leg> legs;
  private final Layout layout;
  private final Work work;
  private final RandomGenerator random;
  private final Mover mover;
  private final FirstFit firstFit;
  private final LowerBound bounds;
  private final int liveTop;
  private int bound;
  private final List<Leg> waiting = new ArrayList<>();

  /** With the resources of what is live, which it does not change. */
  public Search(
      Ways ways,
      List<Connection> all,
      Resources live,
      long seed,
      double effort,
      DoubleConsumer progress) {
    connections = all.stream().filter(Connection::isRoutable).toList();
    legs = connections.stream().flatMap(connection -> connection.legs.stream()).toList();
    double size =
        Math.min(legs.size(), LEGS_AT_FULL_WORK)
            * Math.max(1, (double) legs.size() / LEGS_PER_FURTHER_WORK);
    work = new Work((long) (effort * WORK_PER_LEG * size), progress);
    random = new SplittableRandom(seed);
    layout = new Layout(ways.table.topology(), live.map(), live.units());
    mover = new Mover(layout, live, work, random);
    firstFit = new FirstFit(ways.table, layout, work);
    bounds = new LowerBound(layout.topology, live);
    liveTop = bounds.liveTop();
  }

  /** Leaves each connection with its lightpaths. */
  public void run(Objective objective) {
    bound = bounds.of(connections);
    connections.forEach(
        each ->
            each.allowance =
                objective == Objective.SPECTRUM ? Integer.MAX_VALUE : each.fewestRegenerators());
    legs.forEach(leg -> leg.weight = Mover.weightStep(leg.way));
    serve();
    if (!unserved().isEmpty()) {
      bound = bounds.of(connections.stream().filter(Connection::isServed).toList());
    }
    if (objective == Objective.REGENERATORS) {
      saveRegenerators(layout.band, 0.5);
      lowerTheTop(1);
    } else {
      lowerTheTop(connections.stream().anyMatch(this::hasSpareRegenerators) ? 0.8 : 0.9);
      saveRegenerators(top(), 1);
    }
    shorten();
  }

  /** After the run: no design of the served connections, less some, needs fewer slots. */
  public int boundWithout(Set<Connection> dropped) {
    return dropped.stream().noneMatch(Connection::isServed)
        ? bound
        : bounds.of(
            connections.stream()
                .filter(each -> each.isServed() && !dropped.contains(each))
                .toList());
  }

  private void serve() {
    fill(Comparator.comparingInt(each -> -each.leastSlots()), bound);
    layout.keep();
    if (bound <= layout.band) {
      squeezeIn(0.25);
    }
    if (unserved().isEmpty()) {
      return;
    }
    boolean anyHeldBack =
        connections.stream().anyMatch(each -> each.allowance != Integer.MAX_VALUE);
    connections.forEach(each -> each.allowance = Integer.MAX_VALUE);
    if (bound <= layout.band && anyHeldBack) {
      squeezeIn(0.25);
    }
    if (unserved().isEmpty()) {
      return;
    }
    long served = layout.servedKbps();
    connections.forEach(layout::lift);
    fill(Comparator.comparingDouble(each -> (double) each.leastSlots() / each.kbps), layout.band);
    keepIf(layout.servedKbps() > served);
    long end = work.after(0.7);
    for (List<Connection> unserved = unserved(); !unserved.isEmpty() && work.isBefore(end); ) {
      if (exchange(unserved)) {
        unserved = unserved();
        work.add(connections.size());
      }
    }
    unserved().forEach(this::slip);
    layout.keep();
  }

  private void fill(Comparator<Connection> order, int mark) {
    connections.stream()
        .sorted(
            Comparator.<Connection, Boolean>comparing(each -> each.firstSlot == null)
                .thenComparing(order))
        .forEach(each -> fit(each, mark));
  }

  private void fit(Connection connection, int mark) {
    if (connection.isTied()) {
      slip(connection);
    } else {
      firstFit.place(connection, mark);
    }
  }

  private List<Connection> unserved() {
    return connections.stream().filter(each -> !each.isServed()).toList();
  }

  /** Tries to serve all, and ends on the layout that served most. */
  private void squeezeIn(double share) {
    waiting.clear();
    unserved().forEach(each -> waiting.addAll(each.legs));
    long most = layout.servedKbps();
    for (long end = work.after(share); !waiting.isEmpty() && work.isBefore(end); ) {
      placeOne(layout.band);
      if (layout.servedKbps() > most) {
        most = layout.servedKbps();
        layout.keep();
      }
    }
    layout.goBack();
    unserved().forEach(layout::lift);
    layout.keep();
  }

  private void placeOne(int ceiling) {
    Collections.swap(waiting, random.nextInt(waiting.size()), waiting.size() - 1);
    Leg leg = waiting.remove(waiting.size() - 1);
    Leg partner = leg.partner();
    // Else two legs that share a slot would never leave it.
    boolean startsAnew = partner != null && leg.connection.isTied() && random.nextInt(4) == 0;
    if (!startsAnew && mover.force(leg, ceiling, waiting)) {
      return;
    }
    work.add(1);
    // Its partner's route may be what leaves it none.

    if (partner != null) {
      if (partner.placement != null) {
        waiting.add(partner);
      }
      reroute(leg.connection);
    }
    waiting.add(leg);
  }

  private void reroute(Connection connection) {
    layout.lift(connection);
    List<List<Way>> allowed =
        connection.options.stream()
            .filter(option -> Ways.regenerators(option) <= connection.allowance)
            .toList();
    List<Way> option = allowed.isEmpty() ? List.of() : allowed.get(random.nextInt(allowed.size()));
    for (int index = 0; index < option.size(); index++) {
      layout.route(connection.legs.get(index), option.get(index));
    }
  }

  /** Whether all that wait have found a place in time. */
  private boolean placeAll(int ceiling, long end) {
    while (!waiting.isEmpty() && work.isBefore(end)) {
      placeOne(ceiling);
    }
    return waiting.isEmpty();
  }

  /**
   * Forces one connection in, and fits in again what it can. The result stays unless it is worse.
   */
  private boolean exchange(List<Connection> unserved) {
    long served = layout.servedKbps();
    long held = layout.heldSlots();
    Connection entrant = unserved.get(random.nextInt(unserved.size()));
    waiting.clear();
    reroute(entrant);
    entrant.legs.forEach(leg -> mover.force(leg, layout.band, waiting));
    waiting.forEach(leg -> leg.weight += Mover.weightStep(leg.way));
    for (Leg leg : waiting) {
      mover.slip(leg, layout.band);
    }
    Stream.concat(Stream.of(entrant), waiting.stream().map(leg -> leg.connection))
        .filter(each -> !each.isServed())
        .forEach(layout::lift);
    for (int turn = 0; turn < Math.min(TRIES_AFTER_AN_EXCHANGE, unserved.size()); turn++) {
      Connection other = unserved.get(random.nextInt(unserved.size()));
      if (!other.isServed()) {
        fit(other, layout.band);
      }
    }
    return keepIf(
        layout.servedKbps() > served
            || (layout.servedKbps() == served
                && (layout.heldSlots() <= held || random.nextInt(4) == 0)));
  }

  private void slip(Connection connection) {
    if (!connection.legs.stream().allMatch(leg -> mover.slip(leg, layout.band))) {
      layout.lift(connection);
    }
  }

  private boolean keepIf(boolean isGood) {
    if (isGood) {
      layout.keep();
    } else {
      layout.goBack();
    }
    return isGood;
  }

  private boolean hasSpareRegenerators(Connection connection) {
    return connection.isServed() && connection.regenerators() > connection.fewestRegenerators();
  }

  /**
   * Tries to take one from each connection in turn, while no other gains one, with ever more
   * patience.
   */
  private void saveRegenerators(int ceiling, double share) {
    long end = work.after(share);
    connections.forEach(each -> each.allowance = each.regenerators());
    List<Connection> spare = connections.stream().filter(this::hasSpareRegenerators).toList();
    for (long patience = 4; !spare.isEmpty() && work.isBefore(end); patience *= 2) {
      for (Connection connection : spare) {
        int before = connection.allowance;
        connection.allowance = connection.regenerators() - 1;
        reroute(connection);
        waiting.clear();
        waiting.addAll(connection.legs);
        for (long step = 0; step < patience && !waiting.isEmpty() && work.isBefore(end); step++) {
          placeOne(ceiling);
        }
        if (!keepIf(waiting.isEmpty())) {
          connection.allowance = before;
        }
      }
      connections.forEach(each -> each.allowance = each.regenerators());
      spare = spare.stream().filter(this::hasSpareRegenerators).toList();
    }
  }

  /** Takes long strides while they are easy, and then spends the rest on single steps. */
  private void lowerTheTop(double share) {
    long end = work.after(share);
    int unit = 1 << layout.cellShift;
    int stride = Integer.MAX_VALUE;
    for (int top = top(); top > bound && work.isBefore(end); top = top()) {
      stride = Math.max(unit, Math.min(stride, (top - bound) / 4 / unit * unit));
      int ceiling = top - stride;
      waiting.clear();
      legs.stream().filter(leg -> leg.top() > ceiling).forEach(waiting::add);
      waiting.forEach(layout::lift);
      if (!keepIf(placeAll(ceiling, stride == unit ? end : Math.min(end, work.after(0.1))))) {
        stride /= 2;
      }
    }
  }

  /** The search leaves detours that are no longer needed. */
  private void shorten() {
    int ceiling = top();
    mover.resetPrices();
    for (long held = Long.MAX_VALUE, round = 0; layout.heldSlots() < held && round < 3; round++) {
      held = layout.heldSlots();
      for (Leg leg : legs) {
        if (leg.placement != null
            && Way.BEST_FIRST.compare(leg.way, leg.connection.ways.get(0)) > 0) {
          Way before = leg.way;
          leg.connection.allowance = leg.connection.regenerators();
          layout.lift(leg);
          keepIf(mover.slip(leg, ceiling) && Way.BEST_FIRST.compare(leg.way, before) <= 0);
        }
      }
    }
  }

  private int top() {
    return Math.max(liveTop, legs.stream().mapToInt(Leg::top).max().orElse(0));
  }
}
