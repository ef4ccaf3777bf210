package org.mixgrid.study.paper;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.mixgrid.api.network.Catalogue;
import org.mixgrid.api.network.Link;
import org.mixgrid.api.network.Network;
import org.mixgrid.api.network.Node;
import org.mixgrid.api.network.Rate;
import org.mixgrid.api.policy.Modulation;
import org.mixgrid.api.traffic.Intensity;
import org.mixgrid.api.traffic.TrafficResult;
import org.mixgrid.formats.Numbers;
import org.mixgrid.formats.Words;
import org.mixgrid.pce.policy.PathOrder;
import org.mixgrid.pce.policy.PolicySettings;
import org.mixgrid.study.Curves;
import org.mixgrid.study.report.Chart;
import org.mixgrid.study.report.DataTable;
import org.mixgrid.study.report.Finding;
import org.mixgrid.study.report.Section;

/** Figs. 9 to 11, on adaptive modulation; why they come out as they do; and a fair comparison. */
final class ModulationFigures {
  private static final int SHORTENED_BY = 8;
  private static final Map<String, String> POLICIES =
      new TreeMap<>(Map.of("MDRA", "mdra", "SPF", "spf+rsaf"));

  private final Experiments experiments;

  ModulationFigures(Experiments experiments) {
    this.experiments = experiments;
  }

  Section onNsfnet() {
    return adaptiveGain(
        "Fig. 9: adaptive modulation on NSFNET",
        "fig9",
        experiments.nsfnet,
        Map.of("MDRA", 0.25, "SPF", 0.15));
  }

  Section onUsnet() {
    return adaptiveGain(
        "Fig. 11: adaptive modulation on USNET",
        "fig11",
        experiments.usnet,
        Map.of("MDRA", 0.40, "SPF", 0.16));
  }

  private Section adaptiveGain(
      String title, String name, Network network, Map<String, Double> claimedCuts) {
    Map<String, List<TrafficResult>> curves = new LinkedHashMap<>();
    List<Finding> findings = new ArrayList<>();
    POLICIES.forEach(
        (label, policy) -> {
          PolicySettings base = Experiments.PAPER.withPolicy(policy);
          PolicySettings adaptive = base.withModulation(Modulation.ADAPTIVE);
          curves.put(label + ", base", experiments.byLoad(network, base));
          curves.put(label + ", adaptive", experiments.byLoad(network, adaptive));
          TrafficResult before = experiments.atPaperLoad(network, base);
          TrafficResult after = experiments.atPaperLoad(network, adaptive);
          double claimed = requireNonNull(claimedCuts.get(label));
          findings.add(
              new Finding(
                  "Adaptive modulation cuts %s's BBR by %s"
                      .formatted(label, Numbers.percent(claimed, 0)),
                  change(before, after),
                  Experiments.near(1 - after.bbr() / before.bbr(), claimed)));
        });
    return new Section(
        title, List.of(), List.of(Curves.bbrByLoad(name, curves)), findings, List.of());
  }

  Section byFlexNodes() {
    Network network = experiments.nsfnet;
    ToLongFunction<Node> degree =
        node ->
            network.links().stream()
                .filter(link -> List.of(link.from(), link.to()).contains(node.id()))
                .count();
    List<String> order =
        network.nodes().stream()
            .sorted(
                Comparator.comparingLong(
                    node -> node.isFlex() ? Long.MIN_VALUE : -degree.applyAsLong(node)))
            .map(Node::id)
            .toList();
    double erlangs = requireNonNull(experiments.atPaperLoad(network, Experiments.PAPER).erlangs());
    List<Chart.Series> series = new ArrayList<>();
    List<Finding> findings = new ArrayList<>();
    for (Modulation modulation : List.of(Modulation.BASE, Modulation.ADAPTIVE)) {
      List<TrafficResult> steps =
          IntStream.rangeClosed(0, order.size())
              .mapToObj(
                  count ->
                      experiments.at(
                          network.withFlexNodes(Set.copyOf(order.subList(0, count))),
                          Catalogue.BUILT_IN,
                          Experiments.PAPER.withModulation(modulation),
                          Intensity.erlangs(erlangs)))
              .toList();
      series.add(
          new Chart.Series(
              Words.of(modulation),
              IntStream.range(0, steps.size())
                  .mapToObj(count -> Curves.bbr(count, steps.get(count)))
                  .toList()));
      TrafficResult last = steps.get(order.size());
      long rises =
          Experiments.loadsClearlyBelow(
              steps.subList(0, order.size()), steps.subList(1, steps.size()));
      findings.add(
          new Finding(
              "With %s modulation, BBR falls as nodes are upgraded".formatted(Words.of(modulation)),
              "from %s with none to %s with all; it rises at %s of the %s steps"
                  .formatted(
                      Experiments.show(steps.get(0)), Experiments.show(last), rises, order.size()),
              Experiments.clearlyBelow(last, steps.get(0)) && 2 * rises < order.size()));
    }
    String method =
        "MDRA at %s Erlangs throughout. The paper gives no order of upgrades; this one is the coasts and then by degree: %s."
            .formatted(Numbers.fixed(erlangs, 1), String.join(", ", order));
    return new Section(
        "Fig. 10: blocking by the number of flex nodes",
        List.of(method),
        List.of(new Chart("fig10", "Flex nodes", Curves.BBR, true, List.of(), series)),
        findings,
        List.of());
  }

  Section causes() {
    // With these, adaptive never takes more slots than base: it has base's freedom to ignore reach.
    Catalogue neverWider =
        new Catalogue(
            Catalogue.BUILT_IN.fixedReachKm(),
            Catalogue.BUILT_IN.rates().stream()
                .map(
                    rate ->
                        new Rate(
                            rate.gbps(),
                            rate.channels(),
                            rate.modes().stream()
                                .filter(mode -> mode.slots() <= rate.baseMode().slots())
                                .toList()))
                .toList());
    List<List<@Nullable Object>> rows = new ArrayList<>();
    List<Finding> findings = new ArrayList<>();
    for (Network network : List.of(experiments.nsfnet, experiments.usnet)) {
      POLICIES.forEach(
          (label, policy) -> {
            PolicySettings base = Experiments.PAPER.withPolicy(policy);
            PolicySettings adaptive = base.withModulation(Modulation.ADAPTIVE);
            PolicySettings adaptiveByHops = adaptive.withPathOrder(PathOrder.HOPS);
            TrafficResult before = experiments.atPaperLoad(network, base);
            TrafficResult levelled =
                experiments.at(
                    network, neverWider, adaptiveByHops, Intensity.load(Experiments.PAPER_LOAD));
            String name = network.name().toUpperCase(Locale.ROOT);
            rows.add(
                List.of(
                    name,
                    label,
                    before.bbr(),
                    experiments.atPaperLoad(network, base.withPathOrder(PathOrder.KM)).bbr(),
                    experiments.atPaperLoad(network, adaptive).bbr(),
                    experiments.atPaperLoad(network, adaptiveByHops).bbr(),
                    levelled.bbr()));
            findings.add(
                new Finding(
                    "Ours: with both differences removed, adaptive helps %s on %s"
                        .formatted(label, name),
                    change(before, levelled),
                    Experiments.clearlyBelow(levelled, before)));
          });
    }
    String explanation =
        "Figs. 9 and 11 change two things besides the modulation. Base orders paths by hops and adaptive by km, which crowds the short links. "
            + "And base sends QPSK beyond its reach for free, while adaptive pays for BPSK wherever that reaches. The table gives the BBR at load 0.5 with each difference removed.";
    List<String> headings =
        List.of(
            "network",
            "policy",
            "base by hops",
            "base by km",
            "adaptive by km",
            "adaptive by hops",
            "adaptive by hops, never wider than base");
    return new Section(
        "What else Figs. 9 and 11 measure",
        List.of(explanation),
        List.of(),
        findings,
        List.of(new DataTable("adaptive-causes", headings, rows, true)));
  }

  Section fairComparison() {
    Network full = experiments.nsfnet;
    Network shortened =
        new Network(
            "short links",
            full.nodes(),
            full.links().stream()
                .map(link -> new Link(link.id(), link.from(), link.to(), link.km() / SHORTENED_BY))
                .toList());
    PolicySettings adaptive = PolicySettings.DEFAULT.withPathOrder(PathOrder.KM);
    PolicySettings base = adaptive.withModulation(Modulation.BASE);
    Map<String, List<TrafficResult>> curves = new LinkedHashMap<>();
    List<Finding> findings = new ArrayList<>();
    for (Network network : List.of(full, shortened)) {
      String name = network.equals(full) ? "NSFNET" : network.name();
      curves.put(name + ", base", experiments.byLoad(network, base));
      curves.put(name + ", adaptive", experiments.byLoad(network, adaptive));
      TrafficResult before = experiments.atPaperLoad(network, base);
      TrafficResult after = experiments.atPaperLoad(network, adaptive);
      findings.add(
          new Finding(
              "Ours: with reach enforced for both, adaptive lowers the BBR on " + name,
              change(before, after),
              Experiments.clearlyBelow(after, before)));
    }
    String method =
        "MDRA with regeneration, and paths by km for both modulations. The network of short links is NSFNET with every length divided by "
            + SHORTENED_BY
            + ".";
    return new Section(
        "A fair comparison: reach enforced for both",
        List.of(method),
        List.of(Curves.bbrByLoad("fair", curves)),
        findings,
        List.of());
  }

  private static String change(TrafficResult before, TrafficResult after) {
    double ratio = before.bbr() == 0 ? 1 : after.bbr() / before.bbr();
    return "from %s to %s at load 0.5: %s %s"
        .formatted(
            Experiments.show(before),
            Experiments.show(after),
            Numbers.percent(Math.abs(ratio - 1), 0),
            ratio > 1 ? "more" : "less");
  }
}
