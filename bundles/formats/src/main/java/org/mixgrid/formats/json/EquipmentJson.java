package org.mixgrid.formats.json;

import static java.util.Objects.requireNonNullElse;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.mixgrid.api.network.AddDropPort;
import org.mixgrid.api.network.DeviceAccess;
import org.mixgrid.api.network.LineSettings;
import org.mixgrid.api.network.Node;
import org.mixgrid.api.network.Transceiver;

/** A node's device, ports and transceivers, in the native format. */
public final class EquipmentJson {
  private EquipmentJson() {}

  public static DeviceAccess readDevice(JsonValue device) {
    device.allowing(
        "driver",
        "host",
        "port",
        "credentials",
        "hostKey",
        "ports",
        "linePowerDbm",
        "dropPowerDbm",
        "losTypes",
        "losDbm",
        "alwaysLit");
    Map<String, DeviceAccess.PortNames> ports = new LinkedHashMap<>();
    for (JsonValue port : device.find("ports").map(JsonValue::fields).orElse(List.of())) {
      port.allowing("in", "out");
      ports.put(
          port.name(), new DeviceAccess.PortNames(port.get("in").text(), port.get("out").text()));
    }
    return device.check(
        () ->
            new DeviceAccess(
                device.get("driver").text(),
                text(device, "host"),
                device.find("port").map(JsonValue::integer).orElse(null),
                text(device, "credentials"),
                text(device, "hostKey"),
                ports,
                new LineSettings(
                    number(device, "linePowerDbm"),
                    number(device, "dropPowerDbm"),
                    device
                        .find("losTypes")
                        .map(types -> types.list().stream().map(JsonValue::text).toList())
                        .orElse(LineSettings.DEFAULT.losTypes()),
                    number(device, "losDbm"),
                    device.find("alwaysLit").map(JsonValue::bool).orElse(null))));
  }

  public static AddDropPort readPort(JsonValue port) {
    String id = port.allowing("id", "in", "out").get("id").text();
    return port.check(
        () ->
            new AddDropPort(
                id,
                requireNonNullElse(text(port, "in"), id + "-in"),
                requireNonNullElse(text(port, "out"), id + "-out")));
  }

  public static Transceiver readTransceiver(JsonValue each) {
    each.allowing(
        "id",
        "device",
        "opticalChannel",
        "logicalChannel",
        "port",
        "powerDbm",
        "minMHz",
        "maxMHz",
        "stepMHz",
        "modes");
    if (each.get("modes").list().isEmpty()) {
      throw each.get("modes").error("a transceiver needs a mode");
    }
    return each.check(
        () ->
            new Transceiver(
                each.get("id").text(),
                each.find("device").map(EquipmentJson::readDevice).orElse(null),
                text(each, "opticalChannel"),
                whole(each, "logicalChannel"),
                text(each, "port"),
                requireNonNullElse(number(each, "powerDbm"), 0.0),
                whole(each, "minMHz"),
                whole(each, "maxMHz"),
                requireNonNullElse(whole(each, "stepMHz"), Transceiver.DEFAULT_STEP_MHZ),
                each.get("modes").list().stream().map(EquipmentJson::readMode).toList()));
  }

  private static Transceiver.Setting readMode(JsonValue mode) {
    mode.allowing("gbps", "format", "slots", "operationalMode");
    return mode.check(
        () ->
            new Transceiver.Setting(
                mode.get("gbps").gbps(),
                mode.get("format").text(),
                mode.get("slots").integer(),
                mode.find("operationalMode").map(JsonValue::integer).orElse(null)));
  }

  private static @Nullable String text(JsonValue object, String field) {
    return object.find(field).map(JsonValue::text).orElse(null);
  }

  private static @Nullable Double number(JsonValue object, String field) {
    return object.find(field).map(JsonValue::number).orElse(null);
  }

  private static @Nullable Long whole(JsonValue object, String field) {
    return object.find(field).map(JsonValue::longInteger).orElse(null);
  }

  static Fields write(Node node) {
    return Fields.of("device", write(node.device()))
        .put(
            "addDropPorts",
            node.addDropPorts() == null
                ? null
                : node.addDropPorts().stream()
                    .map(
                        port ->
                            Fields.of("id", port.id()).put("in", port.in()).put("out", port.out()))
                    .toList())
        .put(
            "transceivers",
            node.transceivers() == null
                ? null
                : node.transceivers().stream().map(EquipmentJson::write).toList());
  }

  private static @Nullable Fields write(@Nullable DeviceAccess device) {
    if (device == null) {
      return null;
    }
    Fields ports = new Fields();
    device
        .ports()
        .forEach(
            (port, names) -> ports.put(port, Fields.of("in", names.in()).put("out", names.out())));
    LineSettings line = device.line();
    return Fields.of("driver", device.driver())
        .put("host", device.host())
        .put("port", device.port())
        .put("credentials", device.credentials())
        .put("hostKey", device.hostKey())
        .put("ports", device.ports().isEmpty() ? null : ports)
        .put("linePowerDbm", line.linePowerDbm())
        .put("dropPowerDbm", line.dropPowerDbm())
        .put(
            "losTypes",
            line.losTypes().equals(LineSettings.DEFAULT.losTypes()) ? null : line.losTypes())
        .put("losDbm", line.losDbm())
        .put("alwaysLit", line.alwaysLit());
  }

  static Fields write(Transceiver each) {
    return Fields.of("id", each.id())
        .put("device", write(each.device()))
        .put("opticalChannel", each.opticalChannel())
        .put("logicalChannel", each.logicalChannel())
        .put("port", each.port())
        .put("powerDbm", each.powerDbm())
        .put("minMHz", each.minMHz())
        .put("maxMHz", each.maxMHz())
        .put("stepMHz", each.stepMHz())
        .putEach(
            "modes",
            each.modes(),
            mode ->
                Fields.of("gbps", mode.gbps())
                    .put("format", mode.format())
                    .put("slots", mode.slots())
                    .put("operationalMode", mode.operationalMode()));
  }
}
