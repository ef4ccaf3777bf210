package org.mixgrid.formats.network.draft;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mixgrid.api.InvalidInputException;
import org.mixgrid.api.network.AddDropPort;
import org.mixgrid.api.network.DeviceAccess;
import org.mixgrid.api.network.Directionality;
import org.mixgrid.api.network.Grid;
import org.mixgrid.api.network.Network;
import org.mixgrid.api.network.Physical;
import org.mixgrid.api.network.SlotRange;
import org.mixgrid.api.network.Transceiver;
import org.mixgrid.formats.Input;
import org.mixgrid.formats.Notices;
import org.mixgrid.formats.Words;
import org.mixgrid.formats.network.context.Caveats;

/** A network as a file lists it, before arcs are paired, lengths found and ids made. */
public final class Draft {
  /** What the entries of a file's link list are. */
  public enum Listing {
    LINKS,
    /** One direction of a link. */
    ARCS,
    /** The format does not say. */
    UNSAID
  }

  /** A node. Links refer to its key. Its id is its label if it has one, and else its key. */
  public static final class Site {
    public final String place;
    public final String key;
    public @Nullable String label;
    public @Nullable String name;
    public Grid grid = Grid.FIXED;
    public @Nullable Double lon;
    public @Nullable Double lat;
    public @Nullable DeviceAccess device;
    public @Nullable List<AddDropPort> addDropPorts;
    public @Nullable List<Transceiver> transceivers;

    Site(String place, String key) {
      this.place = place;
      this.key = key;
    }
  }

  /** A link or an arc. */
  public static final class Span {
    public final String place;
    public String from;
    public String to;
    public Listing listing;
    public @Nullable String id;
    public @Nullable Double km;

    /** A graph's edge weight, which may or may not be a length. */
    public @Nullable Double weight;

    public @Nullable Integer slots;
    public List<SlotRange> reserved = List.of();
    public final Set<String> srlgs = new HashSet<>();
    public @Nullable Physical physical;
    public @Nullable Physical physicalBack;

    Span(String place, String from, String to, Listing listing) {
      this.place = place;
      this.from = from;
      this.to = to;
      this.listing = listing;
    }
  }

  public final Input input;
  public final String format;
  public final Notices notices;
  public final Map<String, Site> sites = new LinkedHashMap<>();
  public final List<Span> spans = new ArrayList<>();
  public @Nullable Physical physical;
  public Caveats.Origin origin = Caveats.Origin.THE_FILE;
  public @Nullable String name;
  public int slots = Network.DEFAULT_SLOTS;
  public Directionality lightpaths = Directionality.BIDIRECTIONAL;

  /** Whether the coordinates are those of a drawing, and not of the globe. */
  public boolean pixels;

  /** Whether they could be either, so that only the lengths can tell. */
  public boolean unprovenPositions;

  public boolean takesNodeTable;

  /**
   * What was not read, and might have told of a link: its columns or attributes, and other sheets.
   */
  public final Set<String> unreadOfLinks = new LinkedHashSet<>();

  /** All else that was not read. */
  public final Set<String> passedOver = new LinkedHashSet<>();

  public Draft(Input input, String format, Notices notices) {
    this.input = input;
    this.format = format;
    this.notices = notices;
  }

  public Site addSite(String place, String key) {
    Site site = new Site(place, key);
    if (sites.putIfAbsent(key, site) != null) {
      throw new InvalidInputException(place + ": two nodes have the id " + Words.quote(key));
    }
    if (sites.size() > Network.MAX_NODES) {
      throw input.error("more than the limit of " + Words.count(Network.MAX_NODES, "node"));
    }
    return site;
  }

  public Span addSpan(String place, String from, String to, Listing listing) {
    if (spans.size() >= 2 * Network.MAX_LINKS) {
      throw input.error("more than the limit of " + Words.count(Network.MAX_LINKS, "link"));
    }
    Span span = new Span(place, from, to, listing);
    spans.add(span);
    return span;
  }

  public List<String> allPassedOver() {
    return Stream.concat(unreadOfLinks.stream(), passedOver.stream()).distinct().toList();
  }

  public void notice(String message) {
    notices.notice(input.name() + ": " + message);
  }

  public void warning(String message) {
    notices.warning(input.name() + ": " + message);
  }
}
