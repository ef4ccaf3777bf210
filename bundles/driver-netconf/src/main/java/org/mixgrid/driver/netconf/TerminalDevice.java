package org.mixgrid.driver.netconf;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiConsumer;
import java.util.function.BiPredicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.mixgrid.api.InvalidInputException;
import org.mixgrid.api.device.DeviceException;
import org.mixgrid.api.device.DeviceSpec;
import org.mixgrid.api.device.OperStatus;
import org.mixgrid.api.device.TransceiverReading;
import org.mixgrid.api.device.TransceiverReading.Figure;
import org.mixgrid.api.device.Tuning;
import org.mixgrid.api.network.Transceiver;
import org.mixgrid.driver.netconf.session.Datastore;
import org.mixgrid.driver.netconf.session.Edit;
import org.mixgrid.driver.netconf.session.RpcSession;
import org.mixgrid.driver.netconf.wire.OpenConfig;
import org.mixgrid.driver.netconf.wire.RpcError;
import org.mixgrid.driver.netconf.wire.Xml;
import org.w3c.dom.Element;

/**
 * Reads, tunes and switches one device's transceivers, in {@code openconfig-terminal-device}. It
 * never creates a component or a logical channel.
 */
final class TerminalDevice {
  /**
   * A transceiver's configuration.
   *
   * @param adminState empty if it has none, which is not known to be off
   */
  private record Setting(String adminState, @Nullable Tuning tuning) {}

  private static final String ON = "ENABLED";
  private static final String OFF = "DISABLED";

  private final String node;
  private final Map<String, Transceiver> transceivers = new LinkedHashMap<>();

  /** Of the session in which they were asked for. Empty if the device lists none. */
  private Set<String> listedModes = Set.of();

  /**
   * Touches nothing.
   *
   * @throws InvalidInputException if a transceiver lacks what the device knows it by
   */
  TerminalDevice(DeviceSpec spec) {
    node = spec.node().id();
    Map<String, String> users = new HashMap<>();
    for (Transceiver each : spec.transceivers()) {
      if (each.opticalChannel() == null
          || each.logicalChannel() == null
          || each.modes().stream().anyMatch(mode -> mode.operationalMode() == null)) {
        throw new InvalidInputException(
            "transceiver \"%s\" needs opticalChannel, logicalChannel, and an operationalMode for each mode"
                .formatted(each.id()));
      }
      for (String channel :
          List.of(
              "opticalChannel \"" + each.opticalChannel() + "\"",
              "logicalChannel " + each.logicalChannel())) {
        if (users.putIfAbsent(channel, each.id()) != null) {
          throw new InvalidInputException(
              "transceivers \"%s\" and \"%s\" both have the %s"
                  .formatted(users.get(channel), each.id(), channel));
        }
      }
      transceivers.put(each.id(), each);
    }
  }

  /** For each new session. */
  void greet(RpcSession rpc) throws IOException {
    if (transceivers.isEmpty()) {
      return;
    }
    Models.require(rpc, "openconfig-terminal-device", OpenConfig.TERMINAL);
    String modes = "terminal-device/operational-modes";
    try {
      listedModes =
          Xml.all(
                  rpc.get(filter -> Xml.add(filter, OpenConfig.TERMINAL, modes)),
                  OpenConfig.TERMINAL,
                  modes + "/mode")
              .stream()
              .map(mode -> Xml.text(mode, "mode-id"))
              .collect(Collectors.toSet());
    } catch (RpcError listsNone) {
      listedModes = Set.of();
    }
  }

  List<TransceiverReading> read(RpcSession rpc) throws IOException, RpcError {
    if (transceivers.isEmpty()) {
      return List.of();
    }
    Element data = rpc.get(filter -> select(filter, transceivers.keySet(), true));
    Map<String, Element> components = OpenConfig.components(data);
    Map<String, Element> channels = OpenConfig.logicalChannels(data);
    List<TransceiverReading> readings = new ArrayList<>();
    settings(data, transceivers.keySet())
        .forEach(
            (id, setting) -> {
              Element channel = requireNonNull(channels.get(index(id)));
              String link = OpenConfig.word(channel, "state/link-state");
              readings.add(
                  new TransceiverReading(
                      id,
                      setting.adminState.equals(ON),
                      setting.tuning,
                      link.matches("UP|DOWN") ? OperStatus.valueOf(link) : null,
                      figures(requireNonNull(components.get(name(id))), channel)));
            });
    return readings;
  }

  private static Map<Figure, Double> figures(Element component, Element channel) {
    Map<Figure, Double> figures = new EnumMap<>(Figure.class);
    for (Element state : Xml.all(component, OpenConfig.TERMINAL, "optical-channel/state")) {
      figures.compute(
          Figure.INPUT_POWER_DBM, (key, none) -> OpenConfig.number(state, "input-power/instant"));
      figures.compute(
          Figure.OUTPUT_POWER_DBM, (key, none) -> OpenConfig.number(state, "output-power/instant"));
      figures.compute(Figure.OSNR_DB, (key, none) -> OpenConfig.number(state, "osnr/instant"));
    }
    figures.compute(
        Figure.ESNR_DB, (key, none) -> OpenConfig.number(channel, "otn/state/esnr/instant"));
    figures.compute(
        Figure.PRE_FEC_BER,
        (key, none) -> OpenConfig.number(channel, "otn/state/pre-fec-ber/instant"));
    for (Element state : Xml.all(component, OpenConfig.TRANSCEIVER, "transceiver/state")) {
      figures.computeIfAbsent(
          Figure.PRE_FEC_BER, key -> OpenConfig.number(state, "pre-fec-ber/instant"));
    }
    return figures;
  }

  Optional<Edit> switching(RpcSession rpc, Set<String> ids, boolean on)
      throws IOException, RpcError {
    String state = on ? ON : OFF;
    return edit(
        rpc,
        ids,
        (id, setting) -> setting.adminState.equals(state),
        (config, due) -> {
          Element list = Xml.add(config, OpenConfig.TERMINAL, "terminal-device/logical-channels");
          due.keySet()
              .forEach(
                  id ->
                      Xml.addLeaf(
                          entry(list, "channel", "index", index(id)), "config/admin-state", state));
        });
  }

  /** For transceivers that are off. */
  Optional<Edit> tuning(RpcSession rpc, Map<String, Tuning> tunings) throws IOException, RpcError {
    tunings.forEach(
        (id, tuning) -> {
          if (!listedModes.isEmpty()
              && !listedModes.contains(Integer.toString(tuning.operationalMode()))) {
            throw notSent(
                id,
                "the device has no operational mode %s, only %s"
                    .formatted(tuning.operationalMode(), new TreeSet<>(listedModes)));
          }
        });
    return edit(
        rpc,
        tunings.keySet(),
        (id, setting) -> Objects.equals(setting.tuning, tunings.get(id)),
        (config, due) -> {
          Element list = Xml.add(config, OpenConfig.PLATFORM, "components");
          due.forEach(
              (id, setting) -> {
                if (setting.adminState.equals(ON)) {
                  throw notSent(id, "someone has switched it on");
                }
                Tuning tuning = requireNonNull(tunings.get(id));
                Element leaves =
                    Xml.add(
                        entry(list, "component", "name", name(id)),
                        OpenConfig.TERMINAL,
                        "optical-channel/config");
                Xml.addLeaf(leaves, "frequency", tuning.centreMHz());
                Xml.addLeaf(leaves, "target-output-power", OpenConfig.decibels(tuning.powerDbm()));
                Xml.addLeaf(leaves, "operational-mode", tuning.operationalMode());
              });
        });
  }

  /** Whether all of them are known to be off, so that no transaction is needed. */
  boolean areOff(RpcSession rpc, Set<String> ids) throws IOException, RpcError {
    return settings(rpc, Datastore.RUNNING, ids).values().stream()
            .filter(setting -> setting.adminState.equals(OFF))
            .count()
        == ids.size();
  }

  private Optional<Edit> edit(
      RpcSession rpc,
      Set<String> ids,
      BiPredicate<String, Setting> isDone,
      BiConsumer<Element, Map<String, Setting>> fill)
      throws IOException, RpcError {
    Map<String, Setting> due = settings(rpc, Datastore.RUNNING, ids);
    for (String id : ids) {
      // A merge would create them.
      if (!due.containsKey(id)) {
        throw notSent(
            id,
            "the device lacks the component \"%s\" or the logical channel %s"
                .formatted(name(id), index(id)));
      }
    }
    due.entrySet().removeIf(each -> isDone.test(each.getKey(), each.getValue()));
    return due.isEmpty()
        ? Optional.empty()
        : Optional.of(
            new Edit() {
              @Override
              public void addTo(Element config) {
                fill.accept(config, due);
              }

              @Override
              public boolean isInEffect(RpcSession later) throws IOException, RpcError {
                return settings(later, Datastore.RUNNING, ids).entrySet().stream()
                        .filter(each -> isDone.test(each.getKey(), each.getValue()))
                        .count()
                    == ids.size();
              }
            });
  }

  boolean isSaved(RpcSession rpc) throws IOException, RpcError {
    if (transceivers.isEmpty()) {
      return true;
    }
    Map<String, Setting> running = settings(rpc, Datastore.RUNNING, transceivers.keySet());
    try {
      return running.equals(settings(rpc, Datastore.STARTUP, transceivers.keySet()));
    } catch (RpcError nothingSavedYet) {
      return running.values().stream().noneMatch(setting -> setting.adminState.equals(ON));
    }
  }

  private Map<String, Setting> settings(RpcSession rpc, Datastore datastore, Set<String> ids)
      throws IOException, RpcError {
    Map<String, Setting> settings =
        settings(rpc.getConfig(datastore, filter -> select(filter, ids, false)), ids);
    // A component that the system made, and nobody has configured yet, may show only among the
    // state.
    return settings.size() == ids.size() || datastore != Datastore.RUNNING
        ? settings
        : settings(rpc.get(filter -> select(filter, ids, true)), ids);
  }

  /** Of those that the device has. */
  private Map<String, Setting> settings(Element data, Set<String> ids) {
    Map<String, Element> components = OpenConfig.components(data);
    Map<String, Element> channels = OpenConfig.logicalChannels(data);
    Map<String, Setting> settings = new LinkedHashMap<>();
    for (String id : ids) {
      Element component = components.get(name(id));
      Element channel = channels.get(index(id));
      if (component != null && channel != null) {
        settings.put(
            id,
            new Setting(
                OpenConfig.word(channel, "config/admin-state"), OpenConfig.tuning(component)));
      }
    }
    return settings;
  }

  private void select(Element filter, Set<String> ids, boolean withState) {
    Element components = Xml.add(filter, OpenConfig.PLATFORM, "components");
    Element channels = Xml.add(filter, OpenConfig.TERMINAL, "terminal-device/logical-channels");
    for (String id : ids) {
      entry(components, "component", "name", name(id));
      Element channel = entry(channels, "channel", "index", index(id));
      if (!withState) {
        Xml.add(channel, "config");
      }
    }
  }

  private static Element entry(Element list, String name, String key, String value) {
    Element entry = Xml.add(list, name);
    Xml.addLeaf(entry, key, value);
    return entry;
  }

  private String name(String id) {
    return requireNonNull(transceiver(id).opticalChannel());
  }

  private String index(String id) {
    return String.valueOf(transceiver(id).logicalChannel());
  }

  private Transceiver transceiver(String id) {
    return Optional.ofNullable(transceivers.get(id))
        .orElseThrow(() -> notSent(id, "there is no such transceiver"));
  }

  private DeviceException notSent(String id, String why) {
    return DeviceException.refused(node, "transceiver \"" + id + "\" was not set: " + why);
  }
}
