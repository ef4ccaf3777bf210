package org.mixgrid.formats.network;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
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

/** A network as a file lists it, before arcs are paired, lengths found and ids made. */
final class Draft {
  /** What the entries of a file's link list are. */
  enum Listing {
    LINKS,
    /** One direction of a link. */
    ARCS,
    /** The format does not say. */
    UNSAID
  }

  /** A node. Links refer to its key. Its id is its label if it has one, and else its key. */
  static final class Site {
    final String place;
    final String key;
    @Nullable String label;
    @Nullable String name;
    Grid grid = Grid.FIXED;
    @Nullable Double lon;
    @Nullable Double lat;
    @Nullable DeviceAccess device;
    @Nullable List<AddDropPort> addDropPorts;
    @Nullable List<Transceiver> transceivers;

    Site(String place, String key) {
      this.place = place;
      this.key = key;
    }
  }

  /** A link or an arc. */
  static final class Span {
    final String place;
    final String from;
    final String to;
    Listing listing;
    @Nullable String id;
    @Nullable Double km;

    /** A graph's edge weight, which may or may not be a length. */
    @Nullable Double weight;

    @Nullable Integer slots;
    List<SlotRange> reserved = List.of();
    final Set<String> srlgs = new HashSet<>();
    @Nullable Physical physical;
    @Nullable Physical physicalBack;

    Span(String place, String from, String to, Listing listing) {
      this.place = place;
      this.from = from;
      this.to = to;
      this.listing = listing;
    }
  }

  final Input input;
  final String format;
  final Notices notices;
  final Map<String, Site> sites = new LinkedHashMap<>();
  final List<Span> spans = new ArrayList<>();
  @Nullable Physical physical;
  Caveats.Origin origin = Caveats.Origin.THE_FILE;
  @Nullable String name;
  int slots = Network.DEFAULT_SLOTS;
  Directionality lightpaths = Directionality.BIDIRECTIONAL;

  /** Whether the coordinates are those of a drawing, and not of the globe. */
  boolean pixels;

  Draft(Input input, String format, Notices notices) {
    this.input = input;
    this.format = format;
    this.notices = notices;
  }

  Site addSite(String place, String key) {
    Site site = new Site(place, key);
    if (sites.putIfAbsent(key, site) != null) {
      throw new InvalidInputException(place + ": two nodes have the id " + Words.quote(key));
    }
    if (sites.size() > Network.MAX_NODES) {
      throw input.error("more than the limit of " + Words.count(Network.MAX_NODES, "node"));
    }
    return site;
  }

  Span addSpan(String place, String from, String to, Listing listing) {
    if (spans.size() >= 2 * Network.MAX_LINKS) {
      throw input.error("more than the limit of " + Words.count(Network.MAX_LINKS, "link"));
    }
    Span span = new Span(place, from, to, listing);
    spans.add(span);
    return span;
  }

  void notice(String message) {
    notices.notice(input.name() + ": " + message);
  }

  void warning(String message) {
    notices.warning(input.name() + ": " + message);
  }
}
