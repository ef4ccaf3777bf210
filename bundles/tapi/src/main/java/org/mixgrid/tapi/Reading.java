package org.mixgrid.tapi;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mixgrid.api.intent.Intent;
import org.mixgrid.api.intent.IntentService;
import org.mixgrid.api.network.Network;
import org.mixgrid.api.network.NetworkService;
import org.mixgrid.api.network.NetworkSnapshot;

/**
 * What one request sees of the controller: one snapshot, which is taken, and worked on, only as far
 * as the request needs.
 */
final class Reading {
  final Uuids uuids;
  private final NetworkService networks;
  private final IntentService intents;
  private @Nullable NetworkSnapshot snapshot;
  private final Map<String, List<Connection>> connectionsByKey = new HashMap<>();

  Reading(NetworkService networks, IntentService intents, Uuids uuids) {
    this.networks = networks;
    this.intents = intents;
    this.uuids = uuids;
  }

  NetworkSnapshot snapshot() {
    if (snapshot == null) {
      snapshot = networks.snapshot();
    }
    return snapshot;
  }

  Network network() {
    return snapshot().network();
  }

  List<Intent> services() {
    return snapshot().intents().stream().filter(ServiceRequest::isService).toList();
  }

  /** It takes no snapshot. */
  List<Intent> service(String uuid) {
    return intents.intent(uuid).filter(ServiceRequest::isService).stream().toList();
  }

  List<Connection> connections(Intent service) {
    return connectionsByKey.computeIfAbsent(service.key(), unused -> Connection.of(service, uuids));
  }

  Stream<Connection> connections() {
    return services().stream().flatMap(service -> connections(service).stream());
  }
}
