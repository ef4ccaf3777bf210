package org.mixgrid.roadms;

import static java.util.Objects.requireNonNull;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import org.mixgrid.api.device.DeviceException;
import org.mixgrid.api.device.DeviceSpec;
import org.mixgrid.api.device.Tuning;
import org.mixgrid.api.network.Transceiver;
import org.mixgrid.driver.emulated.Fibres;
import org.mixgrid.driver.emulated.Roadm;
import org.mixgrid.driver.emulated.Terminal;
import org.mixgrid.driver.netconf.wire.OpenConfig;
import org.mixgrid.driver.netconf.wire.PortMap;
import org.mixgrid.driver.netconf.wire.RpcError;
import org.mixgrid.driver.netconf.wire.Xml;
import org.w3c.dom.Element;

/**
 * One node's ROADM and transceivers, which its running configuration sets. For one thread at a
 * time.
 */
final class Hardware {
  private final DeviceSpec spec;
  private final Fibres fibres;
  private final ChannelRules rules;
  private final StateReport report;
  private final Set<String> components = new HashSet<>();

  /** The components and logical channels, which no edit can take away. */
  private final Configuration fitted;

  private Terminal terminal;

  /** Its transceivers name their channels. */
  Hardware(DeviceSpec spec, Fibres fibres) {
    this.spec = spec;
    this.fibres = fibres;
    rules = new ChannelRules(spec);
    report = new StateReport(spec);
    terminal = new Terminal(spec);
    components.addAll(new PortMap(spec).allNames());
    spec.transceivers().forEach(each -> components.add(each.opticalChannel()));
    Element config = Xml.message("config");
    for (String name : components) {
      Element component = Xml.add(config, OpenConfig.PLATFORM, "components/component");
      Xml.addLeaf(component, "name", name);
      Xml.addLeaf(component, "config/name", name);
    }
    for (Transceiver each : spec.transceivers()) {
      Element channel = Xml.add(config, OpenConfig.TERMINAL, OpenConfig.LOGICAL_CHANNEL);
      Xml.addLeaf(channel, "index", index(each));
      Xml.addLeaf(channel, "config/index", index(each));
      Xml.addLeaf(channel, "config/admin-state", "DISABLED");
    }
    try {
      fitted = Configuration.EMPTY.edited(config, "merge");
    } catch (RpcError e) {
      throw new IllegalArgumentException(e.words(), e);
    }
    fibres.install(new Fibres.Hardware(spec, new Roadm(spec), terminal));
  }

  static String index(Transceiver transceiver) {
    return String.valueOf(transceiver.logicalChannel());
  }

  /** Adds the top containers that are wanted. */
  void addTo(
      Element data, Configuration configuration, Predicate<String> wanted, boolean withState) {
    configuration.over(fitted).addTo(data, wanted, withState);
    if (withState) {
      report.addTo(
          data,
          wanted,
          fibres.lossOfSignal(spec.node().id()),
          wanted.test("components") || wanted.test("terminal-device")
              ? fibres.readings(spec.node().id(), terminal)
              : List.of());
    }
  }

  /** What a configuration would make of it. */
  Fibres.Hardware check(Configuration configuration) throws RpcError {
    Element data = Xml.message("data");
    addTo(data, configuration, top -> true, false);
    Map<String, Element> found = OpenConfig.components(data);
    Map<String, Element> channels = OpenConfig.logicalChannels(data);
    if (found.size() > components.size() || channels.size() > spec.transceivers().size()) {
      throw new RpcError(
          "application", "data-missing", "components and logical channels cannot be created");
    }
    Terminal next = new Terminal(spec);
    try {
      for (Terminal.Laser was : terminal.lasers()) {
        String id = was.transceiver().id();
        Tuning tuning =
            OpenConfig.tuning(requireNonNull(found.get(was.transceiver().opticalChannel())));
        boolean on =
            Xml.text(requireNonNull(channels.get(index(was.transceiver()))), "config/admin-state")
                .equals("ENABLED");
        if (was.on() && on && !Objects.equals(tuning, was.tuning())) {
          throw new RpcError(
              "application",
              "invalid-value",
              was.transceiver().opticalChannel() + " cannot be tuned while it is on");
        }
        next.tune(tuning == null ? Map.of() : Map.of(id, tuning));
        next.switchLasers(List.of(id), on);
      }
    } catch (DeviceException refusal) {
      throw new RpcError("application", "invalid-value", refusal.getMessage());
    }
    return new Fibres.Hardware(spec, rules.check(data), next);
  }

  void apply(Configuration configuration) throws RpcError {
    Fibres.Hardware next = check(configuration);
    terminal = next.terminal();
    fibres.install(next);
  }

  /** The lasers are off when it comes back. */
  void reboot(Configuration startup) {
    terminal = new Terminal(spec);
    try {
      apply(startup);
    } catch (RpcError e) {
      throw new IllegalStateException("what was saved has been running", e);
    }
  }
}
