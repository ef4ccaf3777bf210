package org.mixgrid.shell.intent;

import java.util.List;
import java.util.Set;
import org.apache.karaf.shell.api.action.Argument;
import org.apache.karaf.shell.api.action.Completion;
import org.apache.karaf.shell.api.action.Option;
import org.apache.karaf.shell.api.action.lifecycle.Reference;
import org.apache.karaf.shell.support.completers.StringsCompleter;
import org.jspecify.annotations.Nullable;
import org.mixgrid.api.InvalidInputException;
import org.mixgrid.api.intent.Alien;
import org.mixgrid.api.intent.Avoid;
import org.mixgrid.api.intent.ExplicitRoute;
import org.mixgrid.api.intent.IntentRequest;
import org.mixgrid.api.intent.IntentService;
import org.mixgrid.api.intent.Protection;
import org.mixgrid.api.intent.Via;
import org.mixgrid.api.network.NetworkService;
import org.mixgrid.formats.Numbers;
import org.mixgrid.formats.Words;
import org.mixgrid.formats.network.context.NodeNames;
import org.mixgrid.shell.LateOptions;
import org.mixgrid.shell.MixgridCommand;
import org.mixgrid.shell.complete.LinkCompleter;
import org.mixgrid.shell.complete.NodeCompleter;
import org.mixgrid.shell.complete.PolicyCompleter;
import org.mixgrid.shell.complete.RateCompleter;
import org.mixgrid.shell.complete.SrlgCompleter;

/** A command that takes a request for a lightpath. */
public abstract class RequestCommand extends MixgridCommand {
  @Argument(index = 0, name = "SOURCE", required = true, description = "A node's id or name")
  @Completion(NodeCompleter.class)
  public String source;

  @Argument(index = 1, name = "DESTINATION", required = true, description = "A node's id or name")
  @Completion(NodeCompleter.class)
  public String destination;

  @Argument(
      index = 2,
      name = "GBPS",
      required = true,
      description = "The rate, such as 200 or 200G; or a width of bare spectrum, such as 50GHz")
  @Completion(RateCompleter.class)
  public String gbps;

  @Option(
      name = "--policy",
      description = "mdra, pack or ROUTING+SPECTRUM, in place of the controller's policy")
  @Completion(PolicyCompleter.class)
  @Nullable String policy;

  @Option(
      name = "--avoid-nodes",
      multiValued = true,
      description = "Nodes to keep off, as a comma list")
  @Completion(NodeCompleter.class)
  @Nullable List<String> avoidNodes;

  @Option(
      name = "--avoid-links",
      multiValued = true,
      description = "Links to keep off, as a comma list")
  @Completion(LinkCompleter.class)
  @Nullable List<String> avoidLinks;

  @Option(
      name = "--avoid-srlgs",
      multiValued = true,
      description = "Shared-risk groups to keep off, as a comma list")
  @Completion(SrlgCompleter.class)
  @Nullable List<String> avoidSrlgs;

  @Option(
      name = "--protection",
      description = "link or node: also set up a backup that shares none")
  @Completion(
      value = StringsCompleter.class,
      values = {"link", "node"})
  String protection = "none";

  @Option(name = "--first-slot", description = "Where a width of bare spectrum is to start")
  @Nullable Integer firstSlot;

  @Option(name = "--via-nodes", multiValued = true, description = "Nodes to pass, as a comma list")
  @Completion(NodeCompleter.class)
  @Nullable List<String> viaNodes;

  @Option(name = "--via-links", multiValued = true, description = "Links to take, as a comma list")
  @Completion(LinkCompleter.class)
  @Nullable List<String> viaLinks;

  @Option(
      name = "--route",
      multiValued = true,
      description = "The links to take from the source on, as a comma list")
  @Completion(LinkCompleter.class)
  @Nullable List<String> route;

  @Option(
      name = "--first-slots",
      multiValued = true,
      description = "The first slot of each segment of that route, as a comma list")
  @Nullable List<String> firstSlots;

  @Option(
      name = "--backup-route",
      multiValued = true,
      description = "The backup's links, as a comma list")
  @Completion(LinkCompleter.class)
  @Nullable List<String> backupRoute;

  @Option(
      name = "--backup-first-slots",
      multiValued = true,
      description = "The backup's first slots, as a comma list")
  @Nullable List<String> backupFirstSlots;

  @Argument(
      index = 3,
      name = LateOptions.NAME,
      multiValued = true,
      description = LateOptions.DESCRIPTION)
  public @Nullable List<String> late;

  @Reference(optional = true)
  IntentService intents;

  @Reference(optional = true)
  public NetworkService network;

  public final IntentRequest request() {
    NodeNames names = new NodeNames(network.network());
    return rateOrWidth(names)
        .withVia(new Via(nodes(names, "--via-nodes", split(viaNodes)), split(viaLinks)))
        .withPolicy(policy)
        .withProtection(argument("--protection", () -> Words.parse(Protection.class, protection)))
        .withAvoid(
            new Avoid(
                Set.copyOf(nodes(names, "--avoid-nodes", split(avoidNodes))),
                Set.copyOf(split(avoidLinks)),
                Set.copyOf(split(avoidSrlgs))))
        .withRoutes(
            route("--", route, firstSlots), route("--backup-", backupRoute, backupFirstSlots));
  }

  private static String node(NodeNames names, String argument, String idOrName) {
    return nodes(names, argument, List.of(idOrName)).get(0);
  }

  private static List<String> nodes(NodeNames names, String where, List<String> texts) {
    return List.copyOf(names.ids(where, texts));
  }

  private IntentRequest rateOrWidth(NodeNames names) {
    String width = gbps.replaceFirst("(?i)GHz$", "");
    if (!width.equals(gbps)) {
      return IntentRequest.of(
          node(names, "source", source),
          node(names, "destination", destination),
          new Alien(argument("widthGHz", () -> Numbers.parse(width).doubleValue()), firstSlot));
    }
    if (firstSlot != null) {
      throw new InvalidInputException(
          "--first-slot goes with a width such as 50GHz; for a rate, give --route and --first-slots");
    }
    return IntentRequest.of(
        node(names, "source", source),
        node(names, "destination", destination),
        argument("gbps", () -> Numbers.gbps(gbps)));
  }

  private static @Nullable ExplicitRoute route(
      String prefix, @Nullable List<String> links, @Nullable List<String> slots) {
    if (links == null && slots != null) {
      throw new InvalidInputException(prefix + "first-slots needs " + prefix + "route");
    }
    return links == null
        ? null
        : argument(
            prefix + "first-slots",
            () ->
                new ExplicitRoute(
                    split(links),
                    split(slots).stream()
                        .map(slot -> Numbers.smallWhole(Numbers.parse(slot)))
                        .toList()));
  }
}
