package org.mixgrid.formats.traffic;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.mixgrid.api.InvalidInputException;
import org.mixgrid.api.network.Network;
import org.mixgrid.formats.Input;
import org.mixgrid.formats.Notices;
import org.mixgrid.formats.Words;
import org.mixgrid.formats.network.context.NodeNames;

/** Checks and collects the entries of a traffic matrix. A pair that is listed twice adds up. */
final class MatrixBuilder {
  private static final int MAX_PAIRS = 1_000_000;

  private final Input input;
  private final NodeNames nodes;
  private final List<Flow> demands = new ArrayList<>();
  private int toItself;

  MatrixBuilder(Input input, Network network) {
    this.input = input;
    nodes = new NodeNames(network);
  }

  void add(String place, String source, String destination, double weight) {
    Flow demand;
    try {
      demand = new Flow(nodes.number(source), nodes.number(destination), weight);
    } catch (InvalidInputException e) {
      throw e.at(place);
    }
    if (weight < 0) {
      throw new InvalidInputException(place + ": a weight cannot be negative");
    }
    if (weight > 0 && demand.source() == demand.destination()) {
      toItself++;
    } else if (weight > 0) {
      demands.add(demand);
    }
    if (demands.size() > MAX_PAIRS) {
      throw input.error("more than the limit of " + Words.count(MAX_PAIRS, "demand"));
    }
  }

  /** In order of node number, so that the order of a file's rows does not change the traffic. */
  List<Flow> build(Notices notices) {
    if (demands.isEmpty()) {
      throw input.error("it has no demands, or their weights sum to zero");
    }
    if (toItself > 0) {
      notices.warning(
          input.name() + ": dropped " + Words.count(toItself, "demand") + " from a node to itself");
    }
    demands.sort(
        Comparator.comparingInt(Flow::source)
            .thenComparingInt(Flow::destination)
            .thenComparingDouble(Flow::weight));
    return demands;
  }
}
