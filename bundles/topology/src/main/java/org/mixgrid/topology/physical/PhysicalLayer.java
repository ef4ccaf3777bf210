package org.mixgrid.topology.physical;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.mixgrid.api.intent.Quality;
import org.mixgrid.api.network.Directionality;
import org.mixgrid.api.network.Link;
import org.mixgrid.api.network.Network;
import org.mixgrid.api.network.Optics;
import org.mixgrid.api.network.Physical.Field;

/** The impairments of a network's arcs, each worked out on first use. Threads may share it. */
public final class PhysicalLayer {
  private final Network network;
  private final Figures plant;
  private final @Nullable Impairments[] byArc;
  private final Impairments firstNode;

  public PhysicalLayer(Network network) {
    this.network = network;
    plant = new Figures(network.physical(), null);
    byArc = new Impairments[2 * network.links().size()];
    firstNode =
        new Impairments(0, 0, plant.squared(Field.ROADM_PMD_PS), plant.squared(Field.ROADM_PDL_DB));
  }

  /** Arcs are numbered as in the topology. */
  public Impairments of(int arc) {
    Impairments known = byArc[arc];
    if (known == null) {
      Link link = network.links().get(arc >> 1);
      boolean back = (arc & 1) == 1;
      known =
          back && link.physicalBack() == null
              ? of(arc - 1)
              : new LinkModel(link, back, plant).impairments();
      byArc[arc] = known;
    }
    return known;
  }

  /** What an arc's own noise leaves a load carrier, with no transmitter, add or drop. */
  public double gsnrDb(int arc) {
    return Receiver.gsnrDb(of(arc).noise(), plant.get(Field.LOAD_GBD), 0);
  }

  /** A path of no links yet. */
  public Transmission start() {
    return new Transmission(this, firstNode, network.lightpaths() == Directionality.BIDIRECTIONAL);
  }

  public Transmission along(int[] arcs) {
    Transmission path = start();
    for (int arc : arcs) {
      path.extend(arc);
    }
    return path;
  }

  public Receiver receiver(Optics optics) {
    return new Receiver(optics, plant);
  }

  /** One of a load carrier, for its GSNR alone. */
  public Receiver loadReceiver() {
    return receiver(
        new Optics(plant.get(Field.LOAD_GBD), 0, null, List.of(), List.of(), List.of()));
  }

  public Quality quality(Optics optics, int[] arcs) {
    Receiver receiver = receiver(optics);
    Receiver.Verdict verdict = receiver.judge(along(arcs));
    Double[] along = new Double[arcs.length];
    double noise = 0;
    for (int step = 0; step < arcs.length; step++) {
      int hop = verdict.back() ? arcs.length - 1 - step : step;
      noise += of(verdict.back() ? arcs[hop] ^ 1 : arcs[hop]).noise();
      along[hop] = receiver.gsnrDb(noise);
    }
    return new Quality(verdict.gsnrDb(), verdict.marginDb(), optics.osnrDb(), List.of(along));
  }
}
