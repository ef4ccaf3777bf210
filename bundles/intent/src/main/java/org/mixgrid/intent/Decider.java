package org.mixgrid.intent;

import static java.util.Objects.requireNonNullElse;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mixgrid.api.device.DeviceException;
import org.mixgrid.api.intent.Avoid;
import org.mixgrid.api.intent.BlockReason;
import org.mixgrid.api.intent.BlockedException;
import org.mixgrid.api.intent.CandidateReport;
import org.mixgrid.api.intent.IntentRequest;
import org.mixgrid.api.intent.Lightpath;
import org.mixgrid.api.intent.PathReport;
import org.mixgrid.api.intent.Protection;
import org.mixgrid.api.network.LinkWindow;
import org.mixgrid.api.policy.PolicySettings;
import org.mixgrid.pce.Candidate;
import org.mixgrid.pce.CandidateTable;
import org.mixgrid.pce.PathComputer;
import org.mixgrid.pce.ProtectedSearch;
import org.mixgrid.pce.policy.Policy;
import org.mixgrid.pce.policy.PolicyRegistry;

/** Asks the path computation about requests. Callers hold the ledger's lock. */
final class Decider {
  private final Ledger ledger;
  private final PolicyRegistry policies;
  private final PolicySettings settings;
  private final Map<String, CandidateTable> tablesByPolicy = new HashMap<>();

  Decider(Ledger ledger, PolicyRegistry policies, PolicySettings settings) {
    this.ledger = ledger;
    this.policies = policies;
    this.settings = settings;
  }

  /** The controller's settings under a request's own policy, which must be known. */
  PolicySettings settings(@Nullable String policy) {
    return settings.withPolicy(
        policies.policy(requireNonNullElse(policy, settings.policy())).name());
  }

  List<String> policyNames() {
    return policies.names();
  }

  /**
   * The lightpath for a request, followed by its backup if it is protected; or a {@link
   * BlockedException}.
   */
  List<Lightpath> decide(IntentRequest request, RandomGenerator random) {
    Question question = question(request, random);
    if (request.protection() != Protection.NONE) {
      List<Lightpath> pair = question.search.pair();
      if (pair.isEmpty()) {
        throw blocked(
            request, question.search.whyNoPair(), "pair of " + disjoint(request) + " paths");
      }
      return pair;
    }
    PathComputer computer = question.computer;
    Candidate chosen = computer.decide(question.source, question.destination, question.row);
    if (chosen == null) {
      throw blocked(
          request,
          computer.blockReason(question.source, question.destination, question.row),
          "path");
    }
    return List.of(chosen.at(computer.firstSlots()));
  }

  Lightpath backupFor(IntentRequest request, Lightpath working, RandomGenerator random) {
    ProtectedSearch search = question(request, random).search;
    return search
        .backupFor(working)
        .orElseThrow(
            () ->
                blocked(request, search.whyNoBackup(working), disjoint(request) + " backup path"));
  }

  /**
   * A stored request for today's network: it avoids what is still there, and the shunned nodes too.
   */
  IntentRequest stillPossible(IntentRequest request, Set<String> shunned) {
    Set<String> nodes =
        Stream.concat(request.avoid().nodes().stream(), shunned.stream())
            .filter(node -> ledger.topology.findNode(node) >= 0)
            .collect(Collectors.toSet());
    for (String end : List.of(request.source(), request.destination())) {
      if (nodes.contains(end)) {
        throw DeviceException.failed(end, "it refuses changes or does not answer");
      }
    }
    return request.withAvoid(
        new Avoid(
            nodes,
            request.avoid().links().stream()
                .filter(link -> ledger.topology.findLink(link) >= 0)
                .collect(Collectors.toSet())));
  }

  PathReport explain(IntentRequest request) {
    // A stream of its own, so that a dry run does not change what rf does next.
    Question question = question(request, new SplittableRandom(0));
    PathReport alone =
        question.computer.explain(question.source, question.destination, question.row);
    if (request.protection() == Protection.NONE) {
      return alone;
    }
    List<Lightpath> pair = question.search.pair();
    List<String> working =
        pair.isEmpty() ? List.of() : pair.get(0).links().stream().map(LinkWindow::link).toList();
    List<CandidateReport> candidates =
        alone.candidates().stream()
            .map(each -> withProtection(each, each.links().equals(working)))
            .toList();
    return pair.isEmpty()
        ? new PathReport(alone.policy(), null, null, question.search.whyNoPair(), candidates)
        : new PathReport(alone.policy(), pair.get(0), pair.get(1), null, candidates);
  }

  private static CandidateReport withProtection(CandidateReport alone, boolean chosen) {
    if (chosen == (alone.verdict() == CandidateReport.Verdict.CHOSEN)) {
      return alone;
    }
    return new CandidateReport(
        alone.nodes(),
        alone.links(),
        alone.km(),
        alone.formats(),
        alone.widths(),
        alone.regenerators(),
        chosen ? CandidateReport.Verdict.CHOSEN : CandidateReport.Verdict.OUTRANKED,
        chosen ? "the best that has a backup" : "it leaves no disjoint backup");
  }

  private static String disjoint(IntentRequest request) {
    return request.protection() == Protection.NODE ? "node-disjoint" : "link-disjoint";
  }

  private record Question(
      PathComputer computer, ProtectedSearch search, int source, int destination, int row) {}

  private Question question(IntentRequest request, RandomGenerator random) {
    int source = ledger.topology.nodeNumber("source", request.source());
    int destination = ledger.topology.nodeNumber("destination", request.destination());
    int row = ledger.catalogue.rowFor(request.gbps());
    CandidateTable table =
        table(requireNonNullElse(request.policy(), settings.policy())).avoiding(request.avoid());
    return new Question(
        new PathComputer(table, ledger.resources.map(), random),
        new ProtectedSearch(
            table, ledger.resources.map(), random, source, destination, row, request.protection()),
        source,
        destination,
        row);
  }

  private CandidateTable table(String policyName) {
    // Looked up each time, since a plug-in can be replaced or removed at any moment.
    Policy policy = policies.policy(policyName);
    CandidateTable table = tablesByPolicy.get(policyName);
    if (table == null || table.topology() != ledger.topology || !table.policy().equals(policy)) {
      tablesByPolicy.values().removeIf(each -> each.topology() != ledger.topology);
      table =
          new CandidateTable(
              ledger.topology, ledger.catalogue, settings.withPolicy(policyName), policy);
      tablesByPolicy.put(policyName, table);
    }
    return table;
  }

  private static BlockedException blocked(IntentRequest request, BlockReason reason, String what) {
    String ends = what + " from \"" + request.source() + "\" to \"" + request.destination() + "\"";
    return new BlockedException(
        reason,
        switch (reason) {
          case NO_ROUTE -> "no-route: there is no " + ends;
          case OUT_OF_REACH -> "out-of-reach: no mode of this rate reaches over a " + ends;
          case NO_SPECTRUM -> "no-spectrum: no " + ends + " has room for this rate";
        });
  }
}
