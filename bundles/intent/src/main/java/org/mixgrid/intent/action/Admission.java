package org.mixgrid.intent.action;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;
import org.mixgrid.api.ConflictException;
import org.mixgrid.api.intent.IntentRequest;
import org.mixgrid.api.intent.Lightpath;
import org.mixgrid.api.intent.PathReport;
import org.mixgrid.api.intent.Protection;
import org.mixgrid.intent.model.Change;
import org.mixgrid.intent.model.Edit;
import org.mixgrid.intent.model.IntentRecord;
import org.mixgrid.pce.Demand;
import org.mixgrid.pce.PathComputer;
import org.mixgrid.pce.PolicyState;

/** Lets a new intent in, with the moves that make room for it. */
public final class Admission {
  private Admission() {}

  /**
   * The same request again gives a change that changes nothing.
   *
   * @param request has a key, whose intent is in no change
   * @param isNews whether the policy has yet to hear of the request
   */
  public static Change of(
      IntentRequest request,
      @Nullable String scope,
      Decider decider,
      RandomGenerator random,
      boolean isNews) {
    IntentRecord record = IntentRecord.of(request, scope);
    IntentRecord existing = decider.view().intent(record.key());
    if (existing != null) {
      if (!Objects.equals(existing.scope(), scope) || !existing.request().equals(request)) {
        throw new ConflictException("key: \"" + record.key() + "\" belongs to a different request");
      }
      return Change.of(Edit.makeFirst(existing, existing, null));
    }
    Demand demand = decider.demand(request);
    PolicyState state = decider.state(random);
    Decision decision = decider.withMoves(demand, request.protection(), scope, state);
    if (isNews) {
      demand.table().note(demand.source(), demand.destination(), demand.row(), state);
    }
    if (decision.lightpaths().isEmpty()) {
      throw decider.blocked(request, demand, state);
    }
    List<Edit> edits = new ArrayList<>(1);
    decision.moves().forEach(move -> edits.add(move.tenant().moveTo(move.to().lightpath())));
    edits.add(Edit.add(record.withLit(decider.compile(record.key(), decision.lightpaths()))));
    return Change.of(edits, decision.report(decider.view()));
  }

  /** What {@link #of} would decide, and why. */
  public static PathReport dryRun(IntentRequest request, Decider decider) {
    Demand demand = decider.demand(request);
    // A stream of its own, so that a dry run does not change what rf does next.
    PolicyState state = decider.state(new SplittableRandom(0));
    Decision decision = decider.withMoves(demand, request.protection(), null, state);
    List<Lightpath> found = decision.lightpaths();
    Lightpath working = found.isEmpty() ? null : found.get(0);
    return new PathReport(
        demand.table().policy().name(),
        working,
        found.size() < 2 ? null : found.get(1),
        working == null ? Decider.reason(demand, request.protection(), state) : null,
        new PathComputer(demand.table(), state)
            .explain(
                demand.source(),
                demand.destination(),
                demand.row(),
                working,
                request.protection() != Protection.NONE),
        decision.report(decider.view()));
  }
}
