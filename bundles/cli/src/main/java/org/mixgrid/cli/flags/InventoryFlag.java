package org.mixgrid.cli.flags;

import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.mixgrid.api.InvalidInputException;
import org.mixgrid.api.network.Network;
import org.mixgrid.api.network.Transceiver;
import picocli.CommandLine.Option;

/** The option of the commands that study how many transceivers are needed. */
public final class InventoryFlag {
  private static final int MOST = 10_000;

  @Option(
      names = "--transceivers-per-node",
      paramLabel = "N",
      description =
          "Give each node that lists none this many transceivers, of any mode (default: unlimited).")
  @Nullable Integer count;

  public Network applyTo(Network network) {
    if (count == null) {
      return network;
    }
    if (count < 0 || count > MOST) {
      throw new InvalidInputException(
          "--transceivers-per-node must be from 0 to " + MOST + ", not " + count);
    }
    List<Transceiver> any =
        IntStream.rangeClosed(1, count)
            .mapToObj(number -> new Transceiver("t" + number, List.of()))
            .toList();
    return network.withNodes(
        network.nodes().stream()
            .map(node -> node.hasInventory() ? node : node.withInventory(null, any))
            .toList());
  }
}
