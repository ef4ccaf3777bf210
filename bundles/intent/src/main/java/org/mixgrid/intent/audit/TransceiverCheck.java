package org.mixgrid.intent.audit;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.mixgrid.api.device.DeviceStatus;
import org.mixgrid.api.device.TransceiverReading;
import org.mixgrid.api.device.Tuning;
import org.mixgrid.api.intent.AuditProblem;
import org.mixgrid.api.intent.AuditProblem.Kind;
import org.mixgrid.api.intent.Carrier;
import org.mixgrid.api.network.Node;
import org.mixgrid.api.network.Transceiver;
import org.mixgrid.intent.model.Deployment;

/** Compares each transceiver with what it should be sending. */
final class TransceiverCheck {
  private record Name(String node, String transceiver) {}

  private record Use(String intent, Carrier carrier) {}

  private final Map<Name, Use> needed;
  private final Set<Name> allowed;
  private final List<AuditProblem> problems = new ArrayList<>();

  TransceiverCheck(List<Deployment> needed, List<Deployment> allowed) {
    this.needed = uses(needed);
    this.allowed = uses(allowed).keySet();
  }

  List<AuditProblem> of(List<DeviceStatus> devices) {
    for (DeviceStatus device : devices) {
      String node = device.node().id();
      device
          .unreadTransceivers()
          .forEach(
              (id, why) -> {
                if (!why.equals(device.error())) {
                  report(Kind.DEVICE_UNREADABLE, node, null, id, "cannot be read: " + why);
                }
              });
      device.transceivers().forEach(reading -> check(device.node(), reading));
    }
    return problems;
  }

  private void check(Node node, TransceiverReading reading) {
    Name name = new Name(node.id(), reading.id());
    Use use = needed.get(name);
    if (use == null) {
      if (reading.enabled() && !allowed.contains(name)) {
        report(Kind.STRAY_LASER, node.id(), null, reading.id(), "is on, and no intent needs it");
      }
      return;
    }
    Transceiver transceiver =
        requireNonNull(node.transceivers()).stream()
            .filter(each -> each.id().equals(reading.id()))
            .findFirst()
            .orElseThrow();
    Tuning wanted = Tuning.of(transceiver, use.carrier);
    if (!reading.enabled() || !wanted.equals(reading.tuning())) {
      report(
          Kind.MISTUNED_TRANSCEIVER,
          node.id(),
          use.intent,
          reading.id(),
          "should send "
              + wanted
              + ", and "
              + (!reading.enabled()
                  ? "is off"
                  : reading.tuning() == null ? "is not tuned" : "sends " + reading.tuning()));
    }
  }

  private void report(
      Kind kind, String node, @Nullable String intent, String transceiver, String what) {
    problems.add(
        new AuditProblem(kind, node, null, intent, "transceiver \"" + transceiver + "\" " + what));
  }

  private static Map<Name, Use> uses(List<Deployment> deployments) {
    Map<Name, Use> uses = new HashMap<>();
    for (Deployment deployment : deployments) {
      for (Carrier carrier : deployment.lightpath().carriers()) {
        if (carrier.transceiver() != null) {
          uses.put(
              new Name(carrier.node(), carrier.transceiver()),
              new Use(deployment.intent(), carrier));
        }
      }
    }
    return uses;
  }
}
