package org.mixgrid.intent.action;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.random.RandomGenerator;
import org.mixgrid.api.ConflictException;
import org.mixgrid.api.InvalidInputException;
import org.mixgrid.api.MixgridException;
import org.mixgrid.api.intent.BatchException;
import org.mixgrid.api.intent.IntentRequest;
import org.mixgrid.api.intent.Lightpath;
import org.mixgrid.intent.model.Change;
import org.mixgrid.intent.model.Edit;
import org.mixgrid.intent.model.IntentRecord;
import org.mixgrid.pce.Demand;
import org.mixgrid.pce.candidate.PolicyState;
import org.mixgrid.resource.Trial;

/**
 * Lets new intents in one after the other, as one change. Each finds the resources of those before
 * it taken.
 */
public final class Batch {
  private static final int MOST_INTENTS = 20_000;

  private final Decider decider;
  private final Trial trial;
  private final PolicyState state;

  public Batch(Decider decider, RandomGenerator random) {
    this.decider = decider;
    trial = decider.view().resources().trial();
    state = decider.state(trial, trial.units(), random);
  }

  /** The requests' keys, which each must have for itself. */
  public static Set<String> keys(List<IntentRequest> requests) {
    if (requests.size() > MOST_INTENTS) {
      throw new InvalidInputException(
          "intents: a batch holds %s at most, not %s".formatted(MOST_INTENTS, requests.size()));
    }
    Map<String, IntentRequest> byKey = new LinkedHashMap<>();
    for (IntentRequest request : requests) {
      String key = request.key();
      if (key == null) {
        throw new InvalidInputException(
            "intents[" + byKey.size() + "]: an intent of a batch needs a key");
      }
      IntentRequest earlier = byKey.put(key, request);
      if (earlier != null) {
        throw new BatchException(
            key,
            earlier.equals(request)
                ? new InvalidInputException("it is in the batch twice")
                : new ConflictException("key: it belongs to a different request of the batch"));
      }
    }
    return byKey.keySet();
  }

  /**
   * With an edit for each request that is not there already.
   *
   * @param isNews whether the policies have yet to hear of the requests
   */
  public Change of(List<IntentRequest> requests, boolean isNews) {
    List<Edit> edits = new ArrayList<>();
    for (IntentRequest request : requests) {
      try {
        if (Admission.existing(request, null, decider.view()) == null) {
          edits.add(Edit.add(admit(request, isNews)));
        }
      } catch (MixgridException e) {
        throw new BatchException(requireNonNull(request.key()), e);
      }
    }
    return Change.of(edits, List.of());
  }

  /** A request that fails takes nothing. */
  public IntentRecord admit(IntentRequest request, boolean isNews) {
    Demand demand = decider.demand(request);
    List<Lightpath> lightpaths =
        request.isRouted()
            ? new Prescription(request, demand, decider).lightpaths(state)
            : Decider.withoutMoves(demand, request.protection(), state);
    if (isNews) {
      decider.announce(request, demand, lightpaths, state);
    }
    if (lightpaths.isEmpty()) {
      throw decider.blocked(request, demand, state);
    }
    lightpaths.forEach(trial::take);
    IntentRecord record = IntentRecord.of(request, null);
    return record.withLit(decider.compile(record.key(), lightpaths));
  }
}
