package org.mixgrid.study.paper;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.LongAdder;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;
import org.mixgrid.api.policy.Fits;
import org.mixgrid.api.policy.SpectrumPolicy;
import org.mixgrid.api.traffic.TrafficResult;
import org.mixgrid.formats.Numbers;
import org.mixgrid.pce.policy.Policy;
import org.mixgrid.study.Curves;
import org.mixgrid.study.Sampling;
import org.mixgrid.study.report.DataTable;
import org.mixgrid.study.report.Finding;
import org.mixgrid.study.report.Section;

/**
 * Fig. 6: the three spectrum policies, each with SEDRA, and how often RSAF differs from FF at all.
 */
final class SpectrumFigure {
  private SpectrumFigure() {}

  static Section of(Experiments experiments) {
    List<TrafficResult> rsaf = experiments.byLoad(experiments.nsfnet, Experiments.PAPER);
    List<TrafficResult> ff =
        experiments.byLoad(experiments.nsfnet, Experiments.PAPER.withPolicy("sedra+ff"));
    List<TrafficResult> rf =
        experiments.byLoad(experiments.nsfnet, Experiments.PAPER.withPolicy("sedra+rf"));
    Map<String, List<TrafficResult>> curves = new LinkedHashMap<>();
    curves.put("RSAF", rsaf);
    curves.put("FF", ff);
    curves.put("RF", rf);
    String explanation =
        "RSAF can differ from FF only where the lowest fit has a slot that was never held, and then it goes higher and leaves a gap. The table counts how often it does, at load 0.5, as a run goes on from an empty network.";
    return new Section(
        "Fig. 6: blocking by spectrum policy",
        List.of(explanation),
        List.of(Curves.bbrByLoad("fig6", curves)),
        List.of(
            compare("FF blocks less than RF", ff, rf),
            compare("RSAF blocks less than FF", rsaf, ff)),
        List.of(differences(experiments)));
  }

  private static Finding compare(
      String claim, List<TrafficResult> lower, List<TrafficResult> higher) {
    int at = Experiments.LOADS.indexOf(Experiments.PAPER_LOAD);
    long loads = Experiments.loadsClearlyBelow(lower, higher);
    return new Finding(
        claim,
        "so at %s of %s loads; %s against %s at load 0.5"
            .formatted(
                loads,
                lower.size(),
                Experiments.show(lower.get(at)),
                Experiments.show(higher.get(at))),
        2 * loads > lower.size());
  }

  private static DataTable differences(Experiments experiments) {
    Policy mdra = experiments.policy("mdra");
    Sampling sampling = experiments.sampling;
    List<List<@Nullable Object>> rows = new ArrayList<>();
    long lastRequests = 0;
    long lastDiffering = 0;
    // Runs of one seed share their beginning, so a longer one adds only the later decisions.
    for (long requests = 1000;
        requests == 1000 || requests <= 5 * sampling.requests();
        requests *= 10) {
      DifferenceCounter counter = new DifferenceCounter(mdra.spectrum(), new LongAdder());
      experiments.observe(
          new Policy(mdra.name(), mdra.routing(), counter),
          new Sampling(requests, 0L, sampling.runs(), sampling.seed()));
      long differing = counter.differing.sum();
      rows.add(
          List.of(
              Numbers.grouped(lastRequests + 1) + " to " + Numbers.grouped(requests),
              100.0 * (differing - lastDiffering) / ((requests - lastRequests) * sampling.runs())));
      lastRequests = requests;
      lastDiffering = differing;
    }
    return new DataTable(
        "rsaf-against-ff", List.of("requests", "% placed otherwise than by FF"), rows, true);
  }

  private record DifferenceCounter(SpectrumPolicy policy, LongAdder differing)
      implements SpectrumPolicy {
    @Override
    public String name() {
      return policy.name();
    }

    @Override
    public int firstSlot(Fits fits, RandomGenerator random) {
      int slot = policy.firstSlot(fits, random);
      if (slot != fits.lowest()) {
        differing.increment();
      }
      return slot;
    }
  }
}
