package org.mixgrid.intent;

import static java.util.Objects.requireNonNullElse;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;
import org.mixgrid.api.intent.BlockReason;
import org.mixgrid.api.intent.BlockedException;
import org.mixgrid.api.intent.IntentRequest;
import org.mixgrid.api.intent.Lightpath;
import org.mixgrid.api.intent.PathReport;
import org.mixgrid.api.policy.PolicySettings;
import org.mixgrid.pce.Candidate;
import org.mixgrid.pce.CandidateTable;
import org.mixgrid.pce.PathComputer;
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

  /** The lightpath for a request, or a {@link BlockedException}. */
  Lightpath decide(IntentRequest request, RandomGenerator random) {
    Question question = question(request, random);
    PathComputer computer = question.computer;
    Candidate chosen = computer.decide(question.source, question.destination, question.row);
    if (chosen == null) {
      throw blocked(
          request, computer.blockReason(question.source, question.destination, question.row));
    }
    return chosen.at(computer.firstSlots());
  }

  PathReport explain(IntentRequest request) {
    // A stream of its own, so that a dry run does not change what rf does next.
    Question question = question(request, new SplittableRandom(0));
    return question.computer.explain(question.source, question.destination, question.row);
  }

  private record Question(PathComputer computer, int source, int destination, int row) {}

  private Question question(IntentRequest request, RandomGenerator random) {
    int source = ledger.topology.nodeNumber("source", request.source());
    int destination = ledger.topology.nodeNumber("destination", request.destination());
    int row = ledger.catalogue.rowFor(request.gbps());
    CandidateTable table =
        table(requireNonNullElse(request.policy(), settings.policy())).avoiding(request.avoid());
    return new Question(
        new PathComputer(table, ledger.resources.map(), random), source, destination, row);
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

  private static BlockedException blocked(IntentRequest request, BlockReason reason) {
    String ends = "from \"" + request.source() + "\" to \"" + request.destination() + "\"";
    return new BlockedException(
        reason,
        switch (reason) {
          case NO_ROUTE -> "no-route: there is no path " + ends;
          case OUT_OF_REACH ->
              "out-of-reach: no mode of this rate reaches over a candidate path " + ends;
          case NO_SPECTRUM -> "no-spectrum: no candidate path " + ends + " has room for this rate";
        });
  }
}
