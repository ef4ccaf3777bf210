package org.mixgrid.intent.audit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.mixgrid.api.intent.AuditProblem;
import org.mixgrid.api.network.Holding;
import org.mixgrid.api.network.LinkWindow;
import org.mixgrid.intent.model.Deployment;
import org.mixgrid.intent.model.IntentRecord;
import org.mixgrid.intent.state.Phase;
import org.mixgrid.intent.state.View;
import org.mixgrid.topology.Topology;

/** Compares the held slots with what the intents, and those that are coming or going, need. */
final class SpectrumCheck {
  private SpectrumCheck() {}

  static List<AuditProblem> of(View view) {
    Map<String, Set<Holding>> needed = new HashMap<>();
    view.deployments()
        .forEach(
            (deployment, phase) -> {
              if (phase != Phase.CLAIMED && isAccountedFor(deployment, phase, view)) {
                for (LinkWindow window : deployment.lightpath().links()) {
                  needed
                      .computeIfAbsent(window.link(), unused -> new HashSet<>())
                      .add(new Holding(deployment.intent(), window));
                }
              }
            });
    List<AuditProblem> problems = new ArrayList<>();
    Topology topology = view.topology();
    for (int link = 0; link < topology.linkCount(); link++) {
      String id = topology.link(link).id();
      Set<Holding> holdings = needed.getOrDefault(id, Set.of());
      int neededSlots = holdings.stream().mapToInt(holding -> holding.window().heldSlots()).sum();
      int heldSlots =
          Arrays.stream(topology.spectraOfLink(link)).map(view.resources()::heldSlots).sum();
      if (heldSlots != neededSlots
          || !holdings.equals(new HashSet<>(view.resources().holdings(link)))) {
        problems.add(
            new AuditProblem(
                AuditProblem.Kind.SPECTRUM_MISMATCH,
                null,
                id,
                null,
                "the %s held slots are not the %s that the intents need"
                    .formatted(heldSlots, neededSlots)));
      }
    }
    return problems;
  }

  private static boolean isAccountedFor(Deployment deployment, Phase phase, View view) {
    IntentRecord record = view.intent(deployment.intent());
    return phase == Phase.LINGERING
        || view.isInAChange(deployment.intent())
        || (record != null && record.lit().contains(deployment));
  }
}
