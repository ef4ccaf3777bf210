package org.mixgrid.driver.netconf.wire;

import java.io.IOException;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.mixgrid.api.device.OperStatus;
import org.w3c.dom.Element;

/**
 * An entry of the media channel list of {@code openconfig-wavelength-router}. Text that a device
 * leaves out is empty, and a number is 0.
 *
 * @param superChannel whether it is there to contain other channels
 * @param parent the index of the super-channel that contains it
 * @param power the parts of its power profile
 */
public record ChannelEntry(
    long index,
    String name,
    long lowerMHz,
    long upperMHz,
    String source,
    String dest,
    boolean enabled,
    boolean superChannel,
    @Nullable Long parent,
    List<Power> power) {
  /** A target for a part of a channel. */
  public record Power(long lowerMHz, long upperMHz, @Nullable Double targetDbm) {
    public void addKeysTo(Element distribution) {
      Xml.addLeaf(distribution, "lower-frequency", lowerMHz);
      Xml.addLeaf(distribution, "upper-frequency", upperMHz);
    }
  }

  public static final String NAMESPACE = "http://openconfig.net/yang/wavelength-router";
  public static final String LIST = "wavelength-router/media-channels";

  private static final String PARENT = "config/super-channel-parent";

  /** Every entry under a reply's {@code data}. */
  public static List<ChannelEntry> readAll(Element data) throws IOException {
    List<ChannelEntry> entries = new ArrayList<>();
    for (Element channel : elementsIn(data)) {
      entries.add(
          new ChannelEntry(
              number(channel, "index"),
              Xml.text(channel, "config/name"),
              number(channel, "config/lower-frequency"),
              number(channel, "config/upper-frequency"),
              Xml.text(channel, "source/config/port-name"),
              Xml.text(channel, "dest/config/port-name"),
              isEnabled(channel, "config"),
              Xml.text(channel, "config/super-channel").equals("true"),
              Xml.text(channel, PARENT).isEmpty() ? null : number(channel, PARENT),
              readPower(channel)));
    }
    return entries;
  }

  private static List<Power> readPower(Element channel) throws IOException {
    List<Power> parts = new ArrayList<>(1);
    for (Element part : Xml.all(channel, "spectrum-power-profile/distribution")) {
      parts.add(
          new Power(
              number(part, "lower-frequency"),
              number(part, "upper-frequency"),
              OpenConfig.number(part, "config/target-power")));
    }
    return parts;
  }

  /** The one target for the whole of it, if it has that. */
  public @Nullable Double targetDbm() {
    return power.size() == 1
            && power.get(0).lowerMHz == lowerMHz
            && power.get(0).upperMHz == upperMHz
        ? power.get(0).targetDbm
        : null;
  }

  public ChannelEntry withTarget(@Nullable Double dbm) {
    return new ChannelEntry(
        index,
        name,
        lowerMHz,
        upperMHz,
        source,
        dest,
        enabled,
        superChannel,
        parent,
        dbm == null ? List.of() : List.of(new Power(lowerMHz, upperMHz, dbm)));
  }

  /** The status by index, of those entries under the {@code data} of a get that report one. */
  public static Map<Long, OperStatus> readStatus(Element data) throws IOException {
    Map<Long, OperStatus> statuses = new HashMap<>();
    for (Element channel : elementsIn(data)) {
      String status = OpenConfig.word(channel, "state/oper-status");
      if (status.equals("DOWN") || !isEnabled(channel, "state")) {
        statuses.put(number(channel, "index"), OperStatus.DOWN);
      } else if (status.equals("UP")) {
        statuses.put(number(channel, "index"), OperStatus.UP);
      }
    }
    return statuses;
  }

  public static List<Element> elementsIn(Element data) {
    return Xml.all(data, NAMESPACE, LIST + "/channel");
  }

  /** The leaf is optional, and a device without it cannot switch a channel off. */
  private static boolean isEnabled(Element channel, String container) {
    return OpenConfig.word(channel, container + "/admin-status").matches("|ENABLED");
  }

  public boolean overlaps(ChannelEntry other) {
    return lowerMHz < other.upperMHz && other.lowerMHz < upperMHz;
  }

  public boolean contains(long fromMHz, long toMHz) {
    return lowerMHz <= fromMHz && toMHz <= upperMHz;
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
    if (superChannel) {
      Xml.addLeaf(config, "super-channel", true);
    }
    if (parent != null) {
      Xml.addLeaf(config, "super-channel-parent", parent);
    }
    Xml.addLeaf(channel, "source/config/port-name", source);
    Xml.addLeaf(channel, "dest/config/port-name", dest);
    if (!power.isEmpty()) {
      addProfileTo(channel);
    }
    return channel;
  }

  public Element addProfileTo(Element channel) {
    Element profile = Xml.add(channel, "spectrum-power-profile");
    for (Power part : power) {
      Element distribution = Xml.add(profile, "distribution");
      part.addKeysTo(distribution);
      Element config = Xml.add(distribution, "config");
      part.addKeysTo(config);
      if (part.targetDbm != null) {
        Xml.addLeaf(config, "target-power", OpenConfig.decibels(part.targetDbm));
      }
    }
    return profile;
  }
}
