package org.mixgrid.topology;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.mixgrid.api.InvalidInputException;
import org.mixgrid.api.intent.Avoid;
import org.mixgrid.api.intent.Lightpath;
import org.mixgrid.api.intent.Segment;
import org.mixgrid.api.network.Directionality;
import org.mixgrid.api.network.Link;
import org.mixgrid.api.network.LinkWindow;
import org.mixgrid.api.network.Network;
import org.mixgrid.api.network.Node;
import org.mixgrid.topology.physical.PhysicalLayer;

/**
 * An immutable network with link states, numbered for fast walking.
 *
 * <p>Nodes and links are numbered in the network's order. An <em>arc</em> is a link walked one way:
 * {@code 2 × link} from its {@code from} node, and {@code 2 × link + 1} back. A <em>spectrum</em>
 * is a link, or an arc in a unidirectional network.
 */
public final class Topology {
  /** Lengths are whole centimetres, so that sums are exact and ties are real ties. */
  private static final double UNITS_PER_KM = 100_000;

  private final Network network;
  private final Set<String> linksDown;
  private final Map<String, Integer> nodeNumbers;
  private final Map<String, Integer> linkNumbers;
  private final Map<String, List<Integer>> linksBySrlg;
  private final boolean[] flex;
  private final int[] tails;
  private final long[] lengths;
  private final int[][] arcsUp;
  private final int[] blocks;
  private final int spectrumShift;
  private final PhysicalLayer physical;
  private final Inventory inventory;

  /** A network with every link up. */
  public Topology(Network network) {
    this.network = network;
    physical = new PhysicalLayer(network);
    inventory = new Inventory(network);
    nodeNumbers = new HashMap<>();
    linkNumbers = new HashMap<>();
    linksBySrlg = new HashMap<>();
    spectrumShift = network.lightpaths() == Directionality.BIDIRECTIONAL ? 1 : 0;
    flex = new boolean[network.nodes().size()];
    for (int node = 0; node < flex.length; node++) {
      nodeNumbers.put(network.nodes().get(node).id(), node);
      flex[node] = network.nodes().get(node).isFlex();
    }
    lengths = new long[network.links().size()];
    tails = new int[2 * lengths.length];
    for (int number = 0; number < lengths.length; number++) {
      Link link = network.links().get(number);
      linkNumbers.put(link.id(), number);
      for (String group : link.srlgs()) {
        linksBySrlg.computeIfAbsent(group, unused -> new ArrayList<>()).add(number);
      }
      lengths[number] = lengthOf(link.km());
      tails[2 * number] = nodeNumber("from", link.from());
      tails[2 * number + 1] = nodeNumber("to", link.to());
    }
    linksDown = Set.of();
    arcsUp = arcsUpByTail();
    blocks = Blocks.of(this);
  }

  private Topology(Topology other, Set<String> down) {
    network = other.network;
    physical = other.physical;
    inventory = other.inventory;
    spectrumShift = other.spectrumShift;
    nodeNumbers = other.nodeNumbers;
    linkNumbers = other.linkNumbers;
    linksBySrlg = other.linksBySrlg;
    flex = other.flex;
    lengths = other.lengths;
    tails = other.tails;
    blocks = other.blocks;
    linksDown =
        down.stream().filter(linkNumbers::containsKey).collect(Collectors.toUnmodifiableSet());
    arcsUp = arcsUpByTail();
  }

  /** This network with exactly the given links down. Ids that it lacks are dropped. */
  public Topology withLinksDown(Set<String> down) {
    return new Topology(this, down);
  }

  /** This topology with the avoided links down, and those of the avoided nodes and risk groups. */
  public Topology avoiding(Avoid avoid) {
    Set<String> down = new HashSet<>(linksDown);
    for (String link : avoid.links()) {
      down.add(link(linkNumber("avoid.links", link)).id());
    }
    for (String node : avoid.nodes()) {
      for (int arc : arcsFrom(nodeNumber("avoid.nodes", node))) {
        down.add(linkOfArc(arc).id());
      }
    }
    for (String group : avoid.srlgs()) {
      if (linksOfSrlg(group).isEmpty()) {
        throw new InvalidInputException("avoid.srlgs: no link is in the group \"" + group + "\"");
      }
      linksOfSrlg(group).forEach(link -> down.add(link(link).id()));
    }
    return withLinksDown(down);
  }

  /** The numbers of the links in a shared-risk group; none if it is unknown. */
  public List<Integer> linksOfSrlg(String group) {
    return linksBySrlg.getOrDefault(group, List.of());
  }

  private int[][] arcsUpByTail() {
    int[] up = IntStream.range(0, tails.length).filter(arc -> isUp(arc >> 1)).toArray();
    int[] degrees = new int[flex.length];
    for (int arc : up) {
      degrees[tails[arc]]++;
    }
    int[][] byTail = new int[flex.length][];
    Arrays.setAll(byTail, node -> new int[degrees[node]]);
    for (int arc : up) {
      int[] arcs = byTail[tails[arc]];
      arcs[arcs.length - degrees[tails[arc]]--] = arc;
    }
    return byTail;
  }

  public static long lengthOf(double km) {
    return Math.round(km * UNITS_PER_KM);
  }

  public static double kmOf(long length) {
    return length / UNITS_PER_KM;
  }

  public Network network() {
    return network;
  }

  public PhysicalLayer physical() {
    return physical;
  }

  public Inventory inventory() {
    return inventory;
  }

  public Set<String> linksDown() {
    return linksDown;
  }

  public boolean isUp(int link) {
    return !linksDown.contains(link(link).id());
  }

  public int nodeCount() {
    return flex.length;
  }

  public int linkCount() {
    return lengths.length;
  }

  public int spectrumCount() {
    return tails.length >> spectrumShift;
  }

  public boolean isBidirectional() {
    return spectrumShift == 1;
  }

  public Node node(int number) {
    return network.nodes().get(number);
  }

  public Link link(int number) {
    return network.links().get(number);
  }

  /** The number of a node, or -1. */
  public int findNode(String id) {
    return nodeNumbers.getOrDefault(id, -1);
  }

  /** The number of a link, or -1. */
  public int findLink(String id) {
    return linkNumbers.getOrDefault(id, -1);
  }

  /** The number of the node that a user gave as {@code field}. */
  public int nodeNumber(String field, String id) {
    int number = findNode(id);
    if (number < 0) {
      String hint =
          network.nodes().stream()
              .filter(node -> id.equalsIgnoreCase(node.name()) || id.equalsIgnoreCase(node.id()))
              .map(node -> " (did you mean the id \"" + node.id() + "\"?)")
              .findFirst()
              .orElse("");
      throw new InvalidInputException(field + ": there is no node \"" + id + "\"" + hint);
    }
    return number;
  }

  /** The number of the link that a user gave as {@code field}. */
  public int linkNumber(String field, String id) {
    int number = findLink(id);
    if (number < 0) {
      throw new InvalidInputException(field + ": there is no link \"" + id + "\"");
    }
    return number;
  }

  public boolean isFlex(int node) {
    return flex[node];
  }

  /** The arcs that leave a node over links that are up. The caller must not change the array. */
  public int[] arcsFrom(int node) {
    return arcsUp[node];
  }

  /** The arc that walks a link away from the node {@code from}. */
  public int arc(String link, String from) {
    int number = linkNumber("link", link);
    return link(number).from().equals(from) ? 2 * number : 2 * number + 1;
  }

  public int[] arcs(Segment segment) {
    return segment.links().stream().mapToInt(window -> arc(window.link(), window.from())).toArray();
  }

  /** Arcs that lie on a common cycle, with all links up, have the same number. */
  public int block(int arc) {
    return blocks[arc >> 1];
  }

  public int tail(int arc) {
    return tails[arc];
  }

  public int head(int arc) {
    return tails[arc ^ 1];
  }

  public long length(int arc) {
    return lengths[arc >> 1];
  }

  public Link linkOfArc(int arc) {
    return link(arc >> 1);
  }

  public int spectrumOfArc(int arc) {
    return arc >> spectrumShift;
  }

  public Link linkOfSpectrum(int spectrum) {
    return linkOfArc(spectrum << spectrumShift);
  }

  /** A link's one or two spectra. */
  public int[] spectraOfLink(int link) {
    return isBidirectional() ? new int[] {link} : new int[] {2 * link, 2 * link + 1};
  }

  /** The spectrum in which a window lies. */
  public int spectrumOf(LinkWindow window) {
    return spectrumOfArc(arc(window.link(), window.from()));
  }

  /** Whether a lightpath crosses a link that is down. */
  public boolean cuts(Lightpath lightpath) {
    return !linksDown.isEmpty()
        && lightpath.links().stream().anyMatch(window -> linksDown.contains(window.link()));
  }

  public boolean hasSrlgs() {
    return !linksBySrlg.isEmpty();
  }
}
