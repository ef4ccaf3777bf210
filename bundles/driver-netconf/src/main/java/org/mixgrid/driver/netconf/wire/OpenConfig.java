package org.mixgrid.driver.netconf.wire;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.mixgrid.api.device.Tuning;
import org.w3c.dom.Element;

/** The namespaces and paths of the OpenConfig models, but for the wavelength router's. */
public final class OpenConfig {
  public static final String PLATFORM = "http://openconfig.net/yang/platform";
  public static final String TRANSCEIVER = "http://openconfig.net/yang/platform/transceiver";
  public static final String TERMINAL = "http://openconfig.net/yang/terminal-device";
  public static final String SYSTEM = "http://openconfig.net/yang/system";
  public static final String LINE = "http://openconfig.net/yang/transport-line-common";
  public static final String LOGICAL_CHANNEL = "terminal-device/logical-channels/channel";
  public static final String ALARM = "system/alarms/alarm";

  private OpenConfig() {}

  /** The components under a {@code data} or a {@code config}, by name. */
  public static Map<String, Element> components(Element data) {
    return byKey(Xml.all(data, PLATFORM, "components/component"), "name");
  }

  /** By index. */
  public static Map<String, Element> logicalChannels(Element data) {
    return byKey(Xml.all(data, TERMINAL, LOGICAL_CHANNEL), "index");
  }

  private static Map<String, Element> byKey(List<Element> entries, String key) {
    Map<String, Element> found = new LinkedHashMap<>();
    entries.forEach(entry -> found.put(Xml.text(entry, key), entry));
    return found;
  }

  /** Absent unless all three leaves are numbers. */
  public static @Nullable Tuning tuning(Element component) {
    for (Element config : Xml.all(component, TERMINAL, "optical-channel/config")) {
      Double frequency = number(config, "frequency");
      Double mode = number(config, "operational-mode");
      Double power = number(config, "target-output-power");
      if (frequency != null && mode != null && power != null) {
        return new Tuning(frequency.longValue(), mode.intValue(), power);
      }
    }
    return null;
  }

  /**
   * Absent if the leaf is, or if it is no number: devices give "nil" and "-inf" while they boot.
   */
  public static @Nullable Double number(Element parent, String path) {
    String text = Xml.text(parent, path);
    return text.matches("[+-]?(\\d{1,20}\\.?\\d*|\\.\\d+)([eE][+-]?\\d{1,2})?")
        ? (Double) (Double.parseDouble(text) + 0.0)
        : null;
  }

  /** Less the prefix that an identity has, or that a device gives what it mistakes for one. */
  public static String word(Element parent, String path) {
    String text = Xml.text(parent, path);
    return text.substring(text.indexOf(':') + 1);
  }

  /** As a decimal64 with two digits. */
  public static String decibels(double value) {
    return String.format(Locale.ROOT, "%.2f", value + 0.0);
  }
}
