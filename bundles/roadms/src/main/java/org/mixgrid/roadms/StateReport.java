package org.mixgrid.roadms;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import javax.xml.XMLConstants;
import org.jspecify.annotations.Nullable;
import org.mixgrid.api.device.DeviceSpec;
import org.mixgrid.api.device.TransceiverReading;
import org.mixgrid.api.device.TransceiverReading.Figure;
import org.mixgrid.api.network.Transceiver;
import org.mixgrid.driver.netconf.wire.ChannelEntry;
import org.mixgrid.driver.netconf.wire.OpenConfig;
import org.mixgrid.driver.netconf.wire.PortMap;
import org.mixgrid.driver.netconf.wire.Xml;
import org.w3c.dom.Element;

/** Adds to a reply what one node measures, and its alarms. */
final class StateReport {
  private static final String TRANSPORT_TYPES = "http://openconfig.net/yang/transport-types";

  private final DeviceSpec spec;
  private final PortMap ports;

  StateReport(DeviceSpec spec) {
    this.spec = spec;
    ports = new PortMap(spec);
  }

  /** To {@code data} that has the configuration already. */
  void addTo(
      Element data,
      Predicate<String> wanted,
      Map<String, Boolean> lossOfSignal,
      List<TransceiverReading> readings) {
    for (Element channel : ChannelEntry.elementsIn(data)) {
      set(
          channel,
          "state/oper-status",
          Xml.text(channel, "config/admin-status").matches("DISABLED|MAINT") ? "DOWN" : "UP");
    }
    Map<String, Element> components = OpenConfig.components(data);
    Map<String, Element> channels = OpenConfig.logicalChannels(data);
    Map<String, TransceiverReading> byId =
        readings.stream().collect(Collectors.toMap(TransceiverReading::id, each -> each));
    for (Transceiver each : spec.transceivers()) {
      TransceiverReading reading = byId.get(each.id());
      if (reading != null) {
        Optional.ofNullable(components.get(each.opticalChannel()))
            .ifPresent(component -> addOptics(component, reading));
        Optional.ofNullable(channels.get(Hardware.index(each)))
            .ifPresent(channel -> addErrors(channel, reading));
      }
    }
    Xml.all(data, OpenConfig.TERMINAL, "terminal-device").forEach(this::addModes);
    if (wanted.test("system") && lossOfSignal.containsValue(true)) {
      addAlarms(Xml.add(data, OpenConfig.SYSTEM, "system/alarms"), lossOfSignal);
    }
  }

  /** The model's version has no leaf for the OSNR. */
  private static void addOptics(Element component, TransceiverReading reading) {
    for (Element optics : Xml.all(component, OpenConfig.TERMINAL, "optical-channel")) {
      setDecibels(
          optics, "state/output-power/instant", reading.figures().get(Figure.OUTPUT_POWER_DBM));
      setDecibels(
          optics, "state/input-power/instant", reading.figures().get(Figure.INPUT_POWER_DBM));
    }
  }

  private static void addErrors(Element channel, TransceiverReading reading) {
    if (reading.linkState() != null) {
      set(channel, "state/link-state", reading.linkState().name());
    }
    Double errors = reading.figures().get(Figure.PRE_FEC_BER);
    if (errors != null) {
      // The model has the figures only for a channel of this type.
      set(channel, "config/logical-channel-type", "types:PROT_OTN")
          .setAttributeNS(XMLConstants.XMLNS_ATTRIBUTE_NS_URI, "xmlns:types", TRANSPORT_TYPES);
      set(
          channel,
          "otn/state/pre-fec-ber/instant",
          BigDecimal.valueOf(errors).setScale(18, RoundingMode.HALF_UP).toPlainString());
      setDecibels(channel, "otn/state/esnr/instant", reading.figures().get(Figure.ESNR_DB));
    }
  }

  private void addModes(Element terminal) {
    Element list = Xml.add(terminal, "operational-modes");
    spec.transceivers().stream()
        .flatMap(each -> each.modesByNumber().keySet().stream())
        .distinct()
        .sorted()
        .forEach(
            number -> {
              Element mode = Xml.add(list, "mode");
              Xml.addLeaf(mode, "mode-id", number);
              Xml.addLeaf(mode, "state/mode-id", number);
            });
  }

  private void addAlarms(Element list, Map<String, Boolean> lossOfSignal) {
    lossOfSignal.forEach(
        (link, lost) -> {
          if (lost) {
            String port = ports.names(link).orElseThrow().in();
            Element alarm = Xml.add(list, "alarm");
            for (String id : List.of("id", "state/id")) {
              set(alarm, id, "LOS " + port);
            }
            set(alarm, "state/resource", port);
            set(alarm, "state/text", "loss of signal");
            set(
                alarm,
                "state/type-id",
                spec.node().line().losTypes().stream().findFirst().orElse("LOS"));
          }
        });
  }

  private static void setDecibels(Element parent, String path, @Nullable Double value) {
    if (value != null) {
      set(parent, path, OpenConfig.decibels(value));
    }
  }

  private static Element set(Element from, String path, String value) {
    Element element = from;
    for (String name : path.split("/", -1)) {
      Element parent = element;
      element = Xml.first(parent, name).orElseGet(() -> Xml.add(parent, name));
    }
    element.setTextContent(value);
    return element;
  }
}
