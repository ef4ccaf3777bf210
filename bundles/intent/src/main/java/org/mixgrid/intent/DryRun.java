package org.mixgrid.intent;

import java.util.List;
import java.util.SplittableRandom;
import org.mixgrid.api.intent.CandidateReport;
import org.mixgrid.api.intent.IntentRequest;
import org.mixgrid.api.intent.Lightpath;
import org.mixgrid.api.intent.PathReport;
import org.mixgrid.api.network.LinkWindow;
import org.mixgrid.pce.Demand;
import org.mixgrid.pce.PathComputer;
import org.mixgrid.pce.PolicyState;

/** Says what a request would get, and why. The caller holds the ledger's lock. */
final class DryRun {
  private DryRun() {}

  static PathReport of(IntentRequest request, Decider decider) {
    Demand demand = decider.demand(request);
    // Streams of its own, so that a dry run does not change what rf does next.
    List<CandidateReport> alone =
        new PathComputer(demand.table(), decider.state(new SplittableRandom(0)))
            .explain(demand.source(), demand.destination(), demand.row());
    PolicyState state = decider.state(new SplittableRandom(0));
    Decision decision = decider.plan(request, demand, null, state);
    List<Lightpath> found = decision.lightpaths();
    List<String> working =
        found.isEmpty() ? List.of() : found.get(0).links().stream().map(LinkWindow::link).toList();
    return new PathReport(
        demand.table().policy().name(),
        found.isEmpty() ? null : found.get(0),
        found.size() < 2 ? null : found.get(1),
        found.isEmpty() ? Decider.reason(request, demand, state) : null,
        alone.stream()
            .map(each -> overruled(each, each.links().equals(working), decision))
            .toList(),
        decision.report());
  }

  /** A backup or a move can make another candidate win than would on its own. */
  private static CandidateReport overruled(
      CandidateReport alone, boolean chosen, Decision decision) {
    if (chosen == (alone.verdict() == CandidateReport.Verdict.CHOSEN)) {
      return alone;
    }
    String why =
        decision.moves().isEmpty()
            ? "the best that has a backup"
            : "has room once others have moved";
    return new CandidateReport(
        alone.nodes(),
        alone.links(),
        alone.km(),
        alone.formats(),
        alone.widths(),
        alone.regenerators(),
        chosen ? CandidateReport.Verdict.CHOSEN : CandidateReport.Verdict.OUTRANKED,
        chosen ? why : "it leaves no disjoint backup");
  }
}
