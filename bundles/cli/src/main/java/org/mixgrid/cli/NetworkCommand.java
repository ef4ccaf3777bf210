package org.mixgrid.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.IntSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.mixgrid.api.network.Catalogue;
import org.mixgrid.api.network.Link;
import org.mixgrid.api.network.Network;
import org.mixgrid.api.network.Node;
import org.mixgrid.api.network.Rate;
import org.mixgrid.cli.context.Console;
import org.mixgrid.cli.flags.NetworkFlags;
import org.mixgrid.formats.Notices;
import org.mixgrid.formats.Numbers;
import org.mixgrid.formats.Words;
import org.mixgrid.formats.json.NetworkJson;
import org.mixgrid.formats.network.Networks;
import org.mixgrid.formats.text.TextTable;
import org.mixgrid.pce.mode.ModeRules;
import org.mixgrid.topology.Connectivity;
import org.mixgrid.topology.Topology;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code mixgrid network}. */
@Command(
    name = "network",
    sortOptions = false,
    description = "Summarises a network, or prints it in the native format.")
final class NetworkCommand implements Callable<Integer> {
  private static final int MOST_GROUPS_SHOWN = 10;
  private static final int MOST_PASSED_OVER = 200;

  @Parameters(paramLabel = "NETWORK", description = NetworkFlags.NETWORK)
  String source;

  @Mixin NetworkFlags networkFlags;

  @Option(names = "--json", description = "Print the network in the native format.")
  boolean json;

  private final Console console;

  NetworkCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() throws IOException {
    Notices notices = new Notices();
    NetworkFlags.Loaded loaded = networkFlags.load(source, notices);
    Network network = loaded.network();
    List<String> passedOver = loaded.understood().passedOver();
    if (json && !passedOver.isEmpty()) {
      notices.notice(source + ": passed over: " + Notices.some(passedOver, MOST_PASSED_OVER));
    }
    console.print(notices);
    if (json) {
      console.print(NetworkJson.write(network));
    } else {
      console.print(summary(loaded.understood(), loaded.catalogue()));
    }
    return 0;
  }

  private static String summary(Networks.Understood understood, Catalogue catalogue) {
    Network network = understood.network();
    long flex = network.nodes().stream().filter(Node::isFlex).count();
    DoubleSummaryStatistics km = network.links().stream().mapToDouble(Link::km).summaryStatistics();
    IntSummaryStatistics slots = network.links().stream().mapToInt(Link::slots).summaryStatistics();
    TextTable table = new TextTable("network", network.name());
    table.add("format", understood.format());
    table.add(
        "nodes",
        "%s (%s flex, %s fixed)"
            .formatted(network.nodes().size(), flex, network.nodes().size() - flex));
    table.add("links", network.links().size());
    if (km.getCount() > 0) {
      table.add(
          "length",
          "%s km (links of %s to %s km)"
              .formatted(
                  Math.round(km.getSum()), Math.round(km.getMin()), Math.round(km.getMax())));
      table.add(
          "slots",
          (slots.getMin() == slots.getMax() ? "" : slots.getMin() + " to ")
              + slots.getMax()
              + " a link, "
              + Words.of(network.lightpaths()));
    }
    addGroups(table, "flex islands", Connectivity.flexIslands(network));
    List<List<String>> components = Connectivity.components(network);
    if (components.size() == 1) {
      table.add("components", 1);
    } else {
      addGroups(table, "components", components);
    }
    addOutOfReach(table, new Topology(network), catalogue);
    table.add(
        "passed over",
        understood.passedOver().isEmpty()
            ? "nothing"
            : Notices.some(understood.passedOver(), MOST_PASSED_OVER));
    return table.drain();
  }

  private static void addGroups(TextTable table, String title, List<List<String>> groups) {
    table.add(title, groups.size());
    groups.stream()
        .limit(MOST_GROUPS_SHOWN)
        .forEach(
            group ->
                table.add(
                    "", "  " + Words.count(group.size(), "node") + ": " + Notices.some(group)));
    if (groups.size() > MOST_GROUPS_SHOWN) {
      table.add("", "  and " + (groups.size() - MOST_GROUPS_SHOWN) + " more");
    }
  }

  private static void addOutOfReach(TextTable table, Topology topology, Catalogue catalogue) {
    Map<List<Double>, List<String>> linksByRates = new LinkedHashMap<>();
    for (int link = 0; link < topology.linkCount(); link++) {
      int number = link;
      List<Double> rates =
          catalogue.rates().stream()
              .filter(rate -> !ModeRules.crosses(topology, catalogue, rate, number))
              .map(Rate::gbps)
              .toList();
      if (!rates.isEmpty()) {
        linksByRates
            .computeIfAbsent(rates, unused -> new ArrayList<>())
            .add(topology.link(link).id());
      }
    }
    table.add(
        "out of reach",
        linksByRates.isEmpty()
            ? "none"
            : Words.count(linksByRates.values().stream().mapToInt(List::size).sum(), "link"));
    linksByRates.forEach(
        (rates, links) -> {
          String which =
              rates.size() == catalogue.rates().size()
                  ? "any rate"
                  : Notices.some(rates.stream().map(Numbers::plain).toList()) + " Gb/s";
          table.add("", "  no mode of " + which + " crosses " + Notices.some(links));
        });
  }
}
