package org.mixgrid.study.qot;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.mixgrid.api.network.Catalogue;
import org.mixgrid.api.network.Link;
import org.mixgrid.api.network.Mode;
import org.mixgrid.api.network.Rate;
import org.mixgrid.pce.mode.ModeRules;
import org.mixgrid.topology.Topology;
import org.mixgrid.topology.physical.Impairments;
import org.mixgrid.topology.physical.PhysicalLayer;
import org.mixgrid.topology.physical.Receiver;
import org.mixgrid.topology.physical.Transmission;

/** What a route does to a load carrier, and to each mode. Grids and spectrum play no part. */
public record RouteQuality(
    List<String> nodes,
    double km,
    double gsnrDb,
    double gsnrBackDb,
    Impairments there,
    List<Step> steps,
    List<Judged> modes) {
  /**
   * A link, walked forwards.
   *
   * @param aloneDb the GSNR of its own noise
   * @param afterDb the route's GSNR up to its end
   */
  record Step(Link link, Impairments adds, double aloneDb, double afterDb) {}

  /** With a verdict if the mode is judged by GSNR. */
  record Judged(double gbps, Mode mode, Receiver.@Nullable Verdict verdict, boolean reaches) {}

  public static RouteQuality of(Topology topology, Catalogue catalogue, int[] arcs) {
    PhysicalLayer layer = topology.physical();
    Receiver load = layer.loadReceiver();
    Transmission path = layer.start();
    List<String> nodes = new ArrayList<>(List.of(topology.node(topology.tail(arcs[0])).id()));
    List<Step> steps = new ArrayList<>();
    long length = 0;
    for (int arc : arcs) {
      path.extend(arc);
      length += topology.length(arc);
      nodes.add(topology.node(topology.head(arc)).id());
      steps.add(
          new Step(
              topology.linkOfArc(arc),
              layer.of(arc),
              layer.gsnrDb(arc),
              load.gsnrDb(path.there().noise())));
    }
    List<Judged> modes = new ArrayList<>();
    for (Rate rate : catalogue.rates()) {
      for (Mode mode : rate.modes()) {
        modes.add(
            new Judged(
                rate.gbps(),
                mode,
                mode.optics() == null ? null : layer.receiver(mode.optics()).judge(path),
                ModeRules.reaches(topology, catalogue, rate, mode, arcs)));
      }
    }
    return new RouteQuality(
        nodes,
        Topology.kmOf(length),
        load.gsnrDb(path.there().noise()),
        load.gsnrDb(path.back().noise()),
        path.there(),
        steps,
        modes);
  }

  double noiseShare(Step step) {
    return there.noise() > 0 ? step.adds.noise() / there.noise() : 0;
  }
}
