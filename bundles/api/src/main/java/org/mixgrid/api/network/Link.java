package org.mixgrid.api.network;

import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.mixgrid.api.InvalidInputException;

/**
 * A fibre pair between two nodes. Its id also names its line port at both ends.
 *
 * @param reserved slots that are never free, in either direction
 * @param srlgs its shared-risk groups, such as a duct: the links of one group may fail together
 * @param physical its plant from {@code from} to {@code to}, and back too unless it has {@code
 *     physicalBack}
 */
public record Link(
    String id,
    String from,
    String to,
    double km,
    int slots,
    List<SlotRange> reserved,
    Set<String> srlgs,
    @Nullable Physical physical,
    @Nullable Physical physicalBack) {
  public static final int MAX_KM = 100_000;
  public static final int MAX_SLOTS = 8192;

  /** The port at which lightpaths enter and leave a node, and so no link's id. */
  public static final String ADD_DROP = "add-drop";

  public Link {
    Checks.id("id", id);
    if (id.equals(ADD_DROP)) {
      throw new InvalidInputException("id \"add-drop\" is the name of every node's add/drop port");
    }
    if (from.equals(to)) {
      throw new InvalidInputException("from and to are both \"" + from + "\"");
    }
    Checks.between("km", km, 0, MAX_KM);
    Checks.between("slots", slots, 1, MAX_SLOTS);
    if (physical != null) {
      physical.checkAt(Physical.Level.LINK, "physical");
    }
    if (physicalBack != null) {
      physicalBack.checkAt(Physical.Level.LINK, "physicalBack");
    }
    srlgs.forEach(group -> Checks.id("an entry of srlgs", group));
    srlgs = srlgs.isEmpty() ? Set.of() : Collections.unmodifiableSet(new TreeSet<>(srlgs));
    reserved = List.copyOf(reserved);
    for (SlotRange range : reserved) {
      if (range.end() > slots) {
        throw new InvalidInputException(
            "reserved slots %s to %s lie outside the link's %s slots"
                .formatted(range.firstSlot(), range.end() - 1, slots));
      }
    }
  }

  public Link(String id, String from, String to, double km, int slots, List<SlotRange> reserved) {
    this(id, from, to, km, slots, reserved, Set.of(), null, null);
  }

  public Link(String id, String from, String to, double km) {
    this(id, from, to, km, Network.DEFAULT_SLOTS, List.of());
  }

  /** The end that is not {@code node}. */
  public String opposite(String node) {
    return node.equals(from) ? to : from;
  }
}
