package org.mixgrid.roadms;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.net.BindException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.security.KeyPair;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.sshd.common.config.keys.KeyUtils;
import org.jspecify.annotations.Nullable;
import org.mixgrid.api.InvalidInputException;
import org.mixgrid.api.device.DeviceDriver;
import org.mixgrid.api.device.DeviceSpec;
import org.mixgrid.api.network.Catalogue;
import org.mixgrid.api.network.DeviceAccess;
import org.mixgrid.api.network.LineSettings;
import org.mixgrid.api.network.Network;
import org.mixgrid.api.network.Node;
import org.mixgrid.api.network.Transceiver;
import org.mixgrid.driver.emulated.Fibres;
import org.mixgrid.driver.netconf.NetconfDriver;
import org.mixgrid.topology.DeviceSpecs;

/**
 * A whole network's emulated nodes, each with its transceivers on one NETCONF server, and the
 * fibres between them.
 */
public final class Rack implements AutoCloseable {
  private final Fibres fibres = new Fibres();
  private final List<RoadmServer> servers = new ArrayList<>();
  private final Network network;

  /** Starts no server yet. Whatever devices the network names, all are emulated here. */
  public Rack(Network described, Catalogue catalogue) {
    network = described.withNodes(described.nodes().stream().map(Rack::emulated).toList());
    fibres.survey(network, catalogue);
  }

  /**
   * Starts the servers, and returns the network as a controller reaches it.
   *
   * @param first the first node's address; the others have the ports after it, or any if that is 0
   * @param credentials the name by which the controller knows the account
   */
  public Network start(
      InetSocketAddress first,
      KeyPair hostKey,
      RoadmServer.Account account,
      String credentials,
      Behaviour behaviour)
      throws IOException {
    String host =
        (first.getAddress().isAnyLocalAddress()
                ? InetAddress.getLoopbackAddress()
                : first.getAddress())
            .getHostAddress();
    List<Node> served = new ArrayList<>();
    for (DeviceSpec spec : DeviceSpecs.of(network, Duration.ZERO)) {
      int port = first.getPort() == 0 ? 0 : first.getPort() + served.size();
      try {
        servers.add(
            new RoadmServer(
                spec,
                fibres,
                new InetSocketAddress(first.getAddress(), port),
                hostKey,
                account,
                behaviour));
      } catch (BindException e) {
        throw new IOException(
            "cannot listen on " + first.getHostString() + " port " + port + ": " + e.getMessage(),
            e);
      } catch (InvalidInputException e) {
        throw e.at("node \"" + spec.node().id() + "\"");
      }
      DeviceAccess own = requireNonNull(spec.node().device());
      served.add(
          spec.node()
              .withDevice(
                  new DeviceAccess(
                      NetconfDriver.NAME,
                      host,
                      servers.get(served.size()).port(),
                      credentials,
                      KeyUtils.getFingerPrint(hostKey.getPublic()),
                      own.ports(),
                      own.line())));
    }
    return network.withNodes(served);
  }

  /** Throws {@link org.mixgrid.api.NotFoundException} if there is no such link. */
  public void setCut(String link, boolean cut) {
    fibres.setCut(link, cut);
  }

  private static Node emulated(Node node) {
    LineSettings line = node.line();
    LineSettings lit =
        new LineSettings(
            line.linePowerDbm(),
            line.dropPowerDbm(),
            line.losTypes(),
            line.losDbm(),
            requireNonNullElse(line.alwaysLit(), true));
    return node.withDevice(
            new DeviceAccess(
                DeviceDriver.EMULATED,
                null,
                null,
                null,
                null,
                node.device() == null ? Map.of() : node.device().ports(),
                lit))
        .withInventory(
            node.addDropPorts(),
            node.transceivers() == null ? null : numbered(node.transceivers()));
  }

  /** With names and numbers for the device, which are their own where all have distinct ones. */
  private static List<Transceiver> numbered(List<Transceiver> all) {
    boolean named =
        Stream.<Function<Transceiver, @Nullable Object>>of(
                Transceiver::opticalChannel, Transceiver::logicalChannel)
            .allMatch(
                field ->
                    all.stream().map(field).filter(Objects::nonNull).distinct().count()
                        == all.size());
    List<Transceiver> numbered = new ArrayList<>();
    for (Transceiver each : all) {
      long number = numbered.size() + 1L;
      numbered.add(
          new Transceiver(
              each.id(),
              null,
              named ? each.opticalChannel() : "OCH-" + number,
              named ? each.logicalChannel() : (Long) number,
              each.port(),
              each.powerDbm(),
              each.minMHz(),
              each.maxMHz(),
              each.stepMHz(),
              each.modesByNumber().entrySet().stream()
                  .map(
                      mode ->
                          new Transceiver.Setting(
                              mode.getValue().gbps(),
                              mode.getValue().format(),
                              mode.getValue().slots(),
                              mode.getKey()))
                  .toList()));
    }
    return numbered;
  }

  @Override
  public void close() throws IOException {
    for (RoadmServer server : servers) {
      server.close();
    }
  }
}
