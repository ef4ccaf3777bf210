package org.mixgrid.intent.action;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.mixgrid.api.ConflictException;
import org.mixgrid.api.device.DeviceException;
import org.mixgrid.api.intent.BlockReason;
import org.mixgrid.api.intent.BlockedException;
import org.mixgrid.api.intent.ExplicitRoute;
import org.mixgrid.api.intent.IntentRequest;
import org.mixgrid.api.intent.Lightpath;
import org.mixgrid.api.intent.Protection;
import org.mixgrid.api.intent.Via;
import org.mixgrid.api.network.Link;
import org.mixgrid.intent.state.View;
import org.mixgrid.pce.Demand;
import org.mixgrid.pce.GivenRoute;
import org.mixgrid.pce.Risks;
import org.mixgrid.pce.candidate.Placement;
import org.mixgrid.pce.candidate.PolicyState;

/**
 * Decides a request that gives a route, a backup's route, or both. The policy finds what it leaves
 * open.
 */
record Prescription(IntentRequest request, Demand demand, Decider decider) {
  /** The lightpath, followed by its backup if it is protected. */
  List<Lightpath> lightpaths(PolicyState state) {
    if (request.alien() == null
        || request.protection() == Protection.NONE
        || demand.table().firstSlot() != null) {
      return asGiven(state);
    }
    Optional<Integer> given =
        Stream.of(request.route(), request.backupRoute())
            .filter(Objects::nonNull)
            .flatMap(route -> route.firstSlots().stream())
            .findFirst();
    if (given.isPresent()) {
      return atSlot(Math.min(given.get(), Link.MAX_SLOTS), state);
    }
    try {
      return asGiven(state);
    } catch (BlockedException | ConflictException atThePolicysSlot) {
      return atAnySlot(state).orElseThrow(() -> atThePolicysSlot);
    }
  }

  /** An alien's two lightpaths need one first slot. */
  private Optional<List<Lightpath>> atAnySlot(PolicyState state) {
    int band =
        decider.view().topology().network().links().stream().mapToInt(Link::slots).max().orElse(0);
    for (int slot = 0; slot < band; slot++) {
      try {
        return Optional.of(atSlot(slot, state));
      } catch (BlockedException | ConflictException notHere) {
        // The next may do.
      }
    }
    return Optional.empty();
  }

  private List<Lightpath> atSlot(int slot, PolicyState state) {
    return new Prescription(request, demand.atSlot(slot), decider).asGiven(state);
  }

  private List<Lightpath> asGiven(PolicyState state) {
    ExplicitRoute route = request.route();
    ExplicitRoute backupRoute = request.backupRoute();
    if (route == null) {
      Lightpath backup =
          along("backupRoute", requireNonNull(backupRoute), demand.through(Via.ANYWHERE), state);
      return List.of(beside(backup, request.via(), state), backup);
    }
    Lightpath working = along("route", route, demand, state);
    if (request.protection() == Protection.NONE) {
      return List.of(working);
    }
    if (backupRoute == null) {
      return List.of(working, beside(working, Via.ANYWHERE, state));
    }
    Demand second =
        demand
            .through(Via.ANYWHERE)
            .atSlot(
                request.alien() == null ? null : (Integer) working.segments().get(0).firstSlot());
    Lightpath backup = along("backupRoute", backupRoute, second, state.withUnitsOf(working));
    Risks.shared(backup, working, request.protection(), decider.view().topology())
        .ifPresent(
            risk -> {
              throw new ConflictException(
                  "backupRoute: a backup shares no risk with its lightpath, but both have " + risk);
            });
    return List.of(working, backup);
  }

  private Lightpath along(String field, ExplicitRoute route, Demand wanted, PolicyState state) {
    View view = decider.view();
    for (String link : route.links()) {
      if (view.topology().linksDown().contains(link) || view.draining().contains(link)) {
        throw new BlockedException(
            BlockReason.NO_ROUTE,
            "no-route: %s: link \"%s\" is %s"
                .formatted(field, link, view.draining().contains(link) ? "being drained" : "down"));
      }
    }
    Lightpath lightpath = new GivenRoute(field, route, wanted).place(state);
    if (!request.avoid().isEmpty()) {
      Risks.met(lightpath, request.avoid(), view.topology())
          .ifPresent(
              risk -> {
                throw new ConflictException(
                    field + ": it has " + risk + ", which the request avoids");
              });
    }
    for (String node : lightpath.nodes()) {
      String why = decider.health().unreachable().get(node);
      if (why != null) {
        throw DeviceException.unreachable(node, why);
      }
    }
    return lightpath;
  }

  private Lightpath beside(Lightpath given, Via via, PolicyState state) {
    Demand other = demand.disjointFrom(given, request.protection()).through(via);
    PolicyState left = state.withUnitsOf(given);
    Placement placement = other.decide(left);
    if (placement == null) {
      throw request.route() == null
          ? decider.noOtherPath(request, other, left)
          : decider.noBackup(request, other, left);
    }
    return placement.lightpath();
  }
}
