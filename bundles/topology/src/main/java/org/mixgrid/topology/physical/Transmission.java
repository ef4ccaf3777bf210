package org.mixgrid.topology.physical;

/** The impairments of a path, which grows one link at a time. */
public final class Transmission {
  private final PhysicalLayer layer;
  final boolean bothWays;
  private Impairments there;
  private Impairments back;

  Transmission(PhysicalLayer layer, Impairments firstNode, boolean bothWays) {
    this.layer = layer;
    this.bothWays = bothWays;
    there = firstNode;
    back = firstNode;
  }

  public void extend(int arc) {
    Impairments forwards = layer.of(arc);
    Impairments backwards = layer.of(arc ^ 1);
    boolean symmetric = isSymmetric() && forwards.equals(backwards);
    there = there.plus(forwards);
    back = symmetric ? there : back.plus(backwards);
  }

  @SuppressWarnings("ReferenceEquality") // Only a short cut: equal ones are judged alike anyway.
  boolean isSymmetric() {
    return there == back;
  }

  public Impairments there() {
    return there;
  }

  public Impairments back() {
    return back;
  }
}
