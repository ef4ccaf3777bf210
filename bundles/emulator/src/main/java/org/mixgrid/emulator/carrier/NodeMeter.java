package org.mixgrid.emulator.carrier;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.mixgrid.api.intent.BlockReason;
import org.mixgrid.topology.Topology;

/**
 * Watches what a carrier has at each node. Poisson arrivals see time averages, so it samples at
 * those.
 */
public final class NodeMeter implements Carrier {
  private static final double HIGHEST_LOW_RATE = 100;

  private final BareCarrier carrier;
  private final Topology topology;
  private final Map<Integer, Double> gbpsByHandle = new HashMap<>();
  private final double[] offered;
  private final double[] high;
  private final double[] low;
  private final double[] squares;
  private long requests;
  private long samples;
  private long interval;
  private long nextSample = -1;

  public NodeMeter(BareCarrier carrier, Topology topology) {
    this.carrier = carrier;
    this.topology = topology;
    offered = new double[topology.nodeCount()];
    high = new double[offered.length];
    low = new double[offered.length];
    squares = new double[offered.length];
  }

  /** From the next arrival on, which is sampled before it is offered. */
  public void sampleEvery(long arrivals) {
    interval = arrivals;
    nextSample = requests;
  }

  private void sample() {
    samples++;
    double[] now = new double[offered.length];
    gbpsByHandle.forEach(
        (handle, gbps) -> {
          for (String id : carrier.lightpath(handle).nodes()) {
            int node = topology.findNode(id);
            now[node] += gbps;
            (gbps > HIGHEST_LOW_RATE ? high : low)[node] += gbps;
          }
        });
    Arrays.setAll(squares, node -> squares[node] + now[node] * now[node]);
  }

  public NodeTraffic traffic(double erlangs) {
    IntToDoubleFunction carried = node -> (high[node] + low[node]) / samples;
    return new NodeTraffic(
        byNode(node -> offered[node] * erlangs / requests),
        byNode(carried),
        byNode(
            node ->
                Math.sqrt(
                    Math.max(
                        0, squares[node] / samples - Math.pow(carried.applyAsDouble(node), 2)))),
        byNode(node -> high[node] / samples),
        byNode(node -> low[node] / samples));
  }

  private double[] byNode(IntToDoubleFunction figure) {
    return IntStream.range(0, offered.length).mapToDouble(figure).toArray();
  }

  @Override
  public int offer(Requests block, int request, int handle) {
    if (requests++ == nextSample) {
      sample();
      nextSample += interval;
    }
    offered[block.source[request]] += block.gbps[request];
    int hops = carrier.offer(block, request, handle);
    if (hops > 0) {
      gbpsByHandle.put(handle, block.gbps[request]);
    }
    return hops;
  }

  @Override
  public int release(int handle) {
    gbpsByHandle.remove(handle);
    return carrier.release(handle);
  }

  @Override
  public BlockReason whyBlocked(Requests block, int request) {
    return carrier.whyBlocked(block, request);
  }

  @Override
  public long moves() {
    return carrier.moves();
  }

  @Override
  public long heldSlots() {
    return carrier.heldSlots();
  }

  @Override
  public long unreservedSlots() {
    return carrier.unreservedSlots();
  }
}
