package org.mixgrid.intent.action;

import static java.util.Objects.requireNonNull;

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
import org.mixgrid.intent.state.View;
import org.mixgrid.pce.Demand;
import org.mixgrid.pce.PathComputer;
import org.mixgrid.pce.candidate.PolicyState;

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
    IntentRecord existing = existing(request, scope, decider.view());
    if (existing != null) {
      return Change.of(Edit.makeFirst(existing, existing, null));
    }
    Demand demand = decider.demand(request);
    PolicyState state = decider.state(random);
    Decision decision = decide(request, demand, scope, decider, state);
    if (isNews) {
      decider.announce(request, demand, decision.lightpaths(), state);
    }
    if (decision.lightpaths().isEmpty()) {
      throw decider.blocked(request, demand, state);
    }
    List<Edit> edits = new ArrayList<>(1);
    decision.moves().forEach(move -> edits.add(move.tenant().moveTo(move.to().lightpath())));
    edits.add(Edit.add(record.withLit(decider.compile(record.key(), decision.lightpaths()))));
    return Change.of(edits, decision.report(decider.view()));
  }

  /** The intent that has a request's key, if any; it must be that same request. */
  static @Nullable IntentRecord existing(IntentRequest request, @Nullable String scope, View view) {
    IntentRecord existing = view.intent(requireNonNull(request.key()));
    if (existing != null
        && !(Objects.equals(existing.scope(), scope) && existing.request().equals(request))) {
      throw new ConflictException("key: \"" + request.key() + "\" belongs to a different request");
    }
    return existing;
  }

  private static Decision decide(
      IntentRequest request,
      Demand demand,
      @Nullable String scope,
      Decider decider,
      PolicyState state) {
    return request.isRouted()
        ? new Decision(new Prescription(request, demand, decider).lightpaths(state), List.of())
        : decider.withMoves(demand, request.protection(), scope, state);
  }

  /** What {@link #of} would decide, and why. */
  public static PathReport dryRun(IntentRequest request, Decider decider) {
    Demand demand = decider.demand(request);
    // A stream of its own, so that a dry run does not change what rf does next.
    PolicyState state = decider.state(new SplittableRandom(0));
    Decision decision = decide(request, demand, null, decider, state);
    List<Lightpath> found = decision.lightpaths();
    Lightpath working = found.isEmpty() ? null : found.get(0);
    return new PathReport(
        demand.table().policy().name(),
        working,
        found.size() < 2 ? null : found.get(1),
        working == null ? Decider.reason(demand, request.protection(), state) : null,
        request.isRouted()
            ? List.of()
            : new PathComputer(demand.table(), state)
                .explain(
                    demand.source(),
                    demand.destination(),
                    demand.row(),
                    working,
                    request.protection() != Protection.NONE),
        decision.report(decider.view()));
  }
}
