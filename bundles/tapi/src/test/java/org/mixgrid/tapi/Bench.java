package org.mixgrid.tapi;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.Duration;
import java.util.List;
import java.util.NavigableMap;
import java.util.Set;
import java.util.SortedMap;
import java.util.concurrent.ConcurrentSkipListMap;
import org.mixgrid.api.NoteService;
import org.mixgrid.api.intent.Intent;
import org.mixgrid.api.network.Catalogue;
import org.mixgrid.api.network.Network;
import org.mixgrid.driver.emulated.EmulatedDriver;
import org.mixgrid.formats.Input;
import org.mixgrid.formats.Notices;
import org.mixgrid.formats.network.Networks;
import org.mixgrid.formats.network.context.NetworkOptions;
import org.mixgrid.harness.Reply;
import org.mixgrid.harness.RestClient;
import org.mixgrid.http.Caller;
import org.mixgrid.http.Gate;
import org.mixgrid.http.RefusedException;
import org.mixgrid.http.Urls;
import org.mixgrid.http.server.JettyServer;
import org.mixgrid.http.server.Router;
import org.mixgrid.http.server.ServerSettings;
import org.mixgrid.intent.Controller;
import org.mixgrid.intent.ControllerSetup;
import org.mixgrid.pce.policy.PolicyRegistry;
import org.mixgrid.pce.policy.PolicySettings;

/** The front on a controller with emulated devices. A request's header Role is its login. */
final class Bench implements AutoCloseable, NoteService {
  static final String CONTEXT = "/data/tapi-common:context";
  static final String SERVICES = CONTEXT + "/tapi-connectivity:connectivity-context";

  final Controller controller;
  final ConnectivityServices services = new ConnectivityServices();
  final RestClient anonymous;
  final RestClient admin;
  final Uuids uuids;
  private final JettyServer server;
  private final NavigableMap<String, String> notes = new ConcurrentSkipListMap<>();

  /** With single quotes for double ones. */
  Bench(String network) {
    Network read = network(network);
    uuids = new Uuids(read.name());
    controller =
        new Controller(
            new ControllerSetup(
                read,
                Catalogue.BUILT_IN,
                PolicySettings.DEFAULT,
                new ControllerSetup.Timing(Duration.ofSeconds(30), Duration.ofDays(1))),
            new PolicyRegistry(),
            List.of(new EmulatedDriver()));
    services.network = controller.network();
    services.intents = controller.intents();
    services.notes = this;
    Router router = new Router();
    router.mount(
        List.of(TapiServlet.ROOT, "/.well-known/host-meta"),
        new TapiServlet(
            services,
            (request, effect) -> {
              String role = request.getHeader("Role");
              if (role == null || (effect == Gate.Effect.CHANGES && !role.equals("admin"))) {
                throw new RefusedException(role == null ? 401 : 403, "no");
              }
              return new Caller("someone", Set.of(role));
            }));
    server = new JettyServer(new ServerSettings(List.of("127.0.0.1"), 0, null, 20), router);
    anonymous = new RestClient("http://127.0.0.1:" + server.port());
    admin =
        new RestClient("http://127.0.0.1:" + server.port() + TapiServlet.ROOT)
            .withHeader("Role", "admin");
  }

  static Network network(String json) {
    return Networks.read(
        Input.of("network", json.replace('\'', '"')), NetworkOptions.NONE, new Notices());
  }

  /** With further members of the service, and of its first end point, each after a comma. */
  Reply post(String uuid, String source, String destination, String more, String atTheSource) {
    String end =
        "{'local-id': '%s', 'service-interface-point': {'service-interface-point-uuid': '%s'}%s}";
    return admin.post(
        SERVICES + "/",
        "{'tapi-connectivity:connectivity-service': [{'uuid': '%s', 'end-point': [%s, %s]%s}]}"
            .formatted(
                uuid,
                end.formatted(1, uuids.interfacePoint(source), atTheSource),
                end.formatted(2, uuids.interfacePoint(destination), ""),
                more));
  }

  JsonNode service(String uuid) {
    return admin
        .get(SERVICES + "/connectivity-service=" + Urls.encode(uuid))
        .expect(200)
        .json()
        .at("/tapi-connectivity:connectivity-service/0");
  }

  Intent intent(String key) {
    return controller.intents().intent(key).orElseThrow();
  }

  @Override
  public SortedMap<String, String> notes(String prefix) {
    return notes.tailMap(prefix);
  }

  @Override
  public void put(String name, String text) {
    notes.compute(name, (same, old) -> text);
  }

  @Override
  public void close() {
    server.close();
    controller.close();
  }
}
