package org.mixgrid.intent.action;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.mixgrid.api.ConflictException;
import org.mixgrid.api.device.DeviceException;
import org.mixgrid.api.intent.BlockReason;
import org.mixgrid.api.intent.BlockedException;
import org.mixgrid.api.intent.ExplicitRoute;
import org.mixgrid.api.intent.IntentRequest;
import org.mixgrid.api.intent.Lightpath;
import org.mixgrid.api.intent.Protection;
import org.mixgrid.intent.state.View;
import org.mixgrid.pce.Demand;
import org.mixgrid.pce.GivenRoute;
import org.mixgrid.pce.Placement;
import org.mixgrid.pce.PolicyState;
import org.mixgrid.pce.Risks;

/**
 * Decides a request that gives a route, a backup's route, or both. The policy finds what it leaves
 * open.
 */
record Prescription(IntentRequest request, Demand demand, Decider decider) {
  /** The lightpath, followed by its backup if it is protected. */
  List<Lightpath> lightpaths(PolicyState state) {
    ExplicitRoute route = request.route();
    ExplicitRoute backupRoute = request.backupRoute();
    if (route == null) {
      Lightpath backup = along("backupRoute", requireNonNull(backupRoute), state);
      return List.of(beside(backup, state), backup);
    }
    Lightpath working = along("route", route, state);
    if (request.protection() == Protection.NONE) {
      return List.of(working);
    }
    if (backupRoute == null) {
      return List.of(working, beside(working, state));
    }
    Lightpath backup = along("backupRoute", backupRoute, state.withUnitsOf(working));
    Risks.shared(backup, working, request.protection(), decider.view().topology())
        .ifPresent(
            risk -> {
              throw new ConflictException(
                  "backupRoute: a backup shares no risk with its lightpath, but both have " + risk);
            });
    return List.of(working, backup);
  }

  private Lightpath along(String field, ExplicitRoute route, PolicyState state) {
    View view = decider.view();
    for (String link : route.links()) {
      if (view.topology().linksDown().contains(link) || view.draining().contains(link)) {
        throw new BlockedException(
            BlockReason.NO_ROUTE,
            "no-route: %s: link \"%s\" is %s"
                .formatted(field, link, view.draining().contains(link) ? "being drained" : "down"));
      }
    }
    Lightpath lightpath = new GivenRoute(field, route, demand).place(state);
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

  private Lightpath beside(Lightpath given, PolicyState state) {
    Demand other = demand.disjointFrom(given, request.protection());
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
