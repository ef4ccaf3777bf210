package org.mixgrid.intent.action;

import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.mixgrid.api.ConflictException;
import org.mixgrid.api.event.Event;
import org.mixgrid.api.intent.IntentRequest;
import org.mixgrid.api.intent.Lightpath;
import org.mixgrid.api.network.Catalogue;
import org.mixgrid.intent.model.Change;
import org.mixgrid.intent.model.Deployment;
import org.mixgrid.intent.model.IntentRecord;
import org.mixgrid.intent.model.Plant;
import org.mixgrid.intent.model.PlantEdit;
import org.mixgrid.intent.state.Phase;
import org.mixgrid.intent.state.View;
import org.mixgrid.pce.Risks;
import org.mixgrid.resource.ResourceManager;
import org.mixgrid.topology.Inventory;
import org.mixgrid.topology.Topology;

/** Carries the intents over to a new network, or says why one cannot survive it. */
public final class Replacement {
  private Replacement() {}

  /**
   * No lightpath changes.
   *
   * @throws ConflictException naming an intent that cannot survive
   */
  public static Change of(Topology topology, Catalogue catalogue, View view) {
    if (!view.scopes().isEmpty()) {
      throw new ConflictException(
          view.scopes().iterator().next() + " is running on this network; stop it first");
    }
    Inventory.checkModes(topology.network(), catalogue);
    Plant after = new Plant(topology, catalogue, view.plant().links());
    Map<Deployment, Lightpath> survivors = survivors(view, after);
    Stream.concat(view.intents(null).stream(), view.upcoming().stream())
        .filter(record -> record.lit().stream().allMatch(survivors::containsKey))
        .forEach(record -> check(record, view.plant(), after));
    return Change.of(
        new PlantEdit(
            view.plant(),
            after,
            survivors,
            Event.Type.NETWORK_REPLACED,
            topology.network().name()));
  }

  private static Map<Deployment, Lightpath> survivors(View view, Plant after) {
    Survival survival = new Survival(view.plant(), after);
    // Claims may overlap what is held, so each is tried alone.
    ResourceManager empty = new ResourceManager(after.topology());
    Map<Deployment, Lightpath> survivors = new HashMap<>();
    view.deployments()
        .forEach(
            (deployment, phase) -> {
              IntentRecord record = view.intent(deployment.intent());
              // What has outlived its intent needs no mode, and no row has this rate.
              double gbps = record == null ? Double.POSITIVE_INFINITY : record.request().gbps();
              try {
                Lightpath lightpath =
                    survival.carryOver(deployment, view.lightpath(deployment), gbps);
                empty.reserve(deployment.intent(), lightpath);
                empty.release(deployment.intent(), lightpath);
                survivors.put(deployment, lightpath);
              } catch (ConflictException e) {
                // Leftovers on a dead device must not prevent its removal from the network.
                if (phase != Phase.LINGERING) {
                  boolean isHome = record != null && record.home() == deployment;
                  throw refusal(
                      deployment.intent(),
                      (isHome ? "on its home lightpath, " : "") + e.getMessage());
                }
              }
            });
    return survivors;
  }

  private static void check(IntentRecord record, Plant before, Plant plant) {
    Topology after = plant.topology();
    IntentRequest request = record.request();
    if (after.findNode(request.source()) < 0 || after.findNode(request.destination()) < 0) {
      throw refusal(record.key(), "one of its ends would be gone");
    }
    if (!hasRate(plant, request) && hasRate(before, request)) {
      throw refusal(record.key(), "its rate would be gone from the catalogue");
    }
    if (!after.hasSrlgs()) {
      return;
    }
    Stream.concat(record.lit().stream(), Stream.ofNullable(record.home()))
        .flatMap(each -> Risks.met(each.lightpath(), request.avoid(), after).stream())
        .findFirst()
        .ifPresent(
            risk -> {
              throw refusal(record.key(), "it would cross the " + risk + ", which it avoids");
            });
    if (record.working() != null && record.backup() != null) {
      Risks.shared(
              record.working().lightpath(),
              record.backup().lightpath(),
              request.protection(),
              after)
          .ifPresent(
              risk -> {
                throw refusal(record.key(), "its lightpath and its backup would share the " + risk);
              });
    }
  }

  private static boolean hasRate(Plant plant, IntentRequest request) {
    return plant.catalogue().rates().stream().anyMatch(rate -> rate.gbps() >= request.gbps());
  }

  private static ConflictException refusal(String intent, String why) {
    return new ConflictException("intent \"" + intent + "\" cannot survive this change: " + why);
  }
}
