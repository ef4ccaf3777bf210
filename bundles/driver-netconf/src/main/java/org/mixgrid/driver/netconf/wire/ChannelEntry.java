package org.mixgrid.driver.netconf.wire;

import java.io.IOException;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.w3c.dom.Element;

/**
 * An entry of the media channel list of {@code openconfig-wavelength-router}. Text that a device
 * leaves out is empty, and a number is 0.
 */
public record ChannelEntry(
    long index,
    String name,
    long lowerMHz,
    long upperMHz,
    String source,
    String dest,
    boolean enabled) {
  public static final String NAMESPACE = "http://openconfig.net/yang/wavelength-router";
  public static final String LIST = "wavelength-router/media-channels";

  /** Every entry under a reply's {@code data}. */
  public static List<ChannelEntry> readAll(Element data) throws IOException {
    List<ChannelEntry> entries = new ArrayList<>();
    for (Element channel : Xml.all(data, LIST + "/channel")) {
      entries.add(
          new ChannelEntry(
              number(channel, "index"),
              Xml.text(channel, "config/name"),
              number(channel, "config/lower-frequency"),
              number(channel, "config/upper-frequency"),
              Xml.text(channel, "source/config/port-name"),
              Xml.text(channel, "dest/config/port-name"),
              !Xml.text(channel, "config/admin-status").equals("DISABLED")));
    }
    return entries;
  }

  private static long number(Element channel, String path) throws IOException {
    String text = Xml.text(channel, path);
    if (!text.matches("\\+?\\d{0,20}") || text.equals("+")) {
      throw new IOException("a media channel's " + path + " is not a whole number");
    }
    return text.isEmpty()
        ? 0
        : new BigInteger(text).min(BigInteger.valueOf(Long.MAX_VALUE)).longValue();
  }

  /** Adds an entry that has only its key. */
  public Element addKeyTo(Element list) {
    Element channel = Xml.add(list, "channel");
    Xml.addLeaf(channel, "index", index);
    return channel;
  }

  public Element addTo(Element list) {
    Element channel = addKeyTo(list);
    Element config = Xml.add(channel, "config");
    Xml.addLeaf(config, "index", index);
    Xml.addLeaf(config, "name", name);
    Xml.addLeaf(config, "lower-frequency", lowerMHz);
    Xml.addLeaf(config, "upper-frequency", upperMHz);
    Xml.addLeaf(config, "admin-status", enabled ? "ENABLED" : "DISABLED");
    Xml.addLeaf(channel, "source/config/port-name", source);
    Xml.addLeaf(channel, "dest/config/port-name", dest);
    return channel;
  }
}
