package org.mixgrid.intent.action;

import static java.util.Objects.requireNonNullElse;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.mixgrid.api.InvalidInputException;
import org.mixgrid.api.intent.Lightpath;
import org.mixgrid.intent.state.View;
import org.mixgrid.pce.candidate.CandidateTable;
import org.mixgrid.pce.choice.Arrival;
import org.mixgrid.pce.policy.Policy;
import org.mixgrid.pce.policy.PolicyRegistry;
import org.mixgrid.pce.policy.PolicySettings;
import org.mixgrid.pce.policy.Reach;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The policies that requests can ask for, each with its candidates on the present network. */
public final class Policies {
  private static final Logger LOG = LoggerFactory.getLogger(Policies.class);

  private final PolicyRegistry registry;
  private final PolicySettings settings;

  /** Used only with a view, and so under the state's lock. */
  private final Map<String, CandidateTable> tables = new HashMap<>();

  /** Of the intents whose policies are yet to hear of their departure. */
  private final Map<String, Arrival> arrivals = new ConcurrentHashMap<>();

  public Policies(PolicyRegistry registry, PolicySettings settings) {
    this.registry = registry;
    this.settings = settings;
  }

  /** The controller's settings under a request's own policy, which must be known. */
  public PolicySettings settings(@Nullable String policy) {
    return settings.withPolicy(
        registry.policy(requireNonNullElse(policy, settings.policy())).name());
  }

  public List<String> names() {
    return registry.names();
  }

  /** Whether a lightpath may be chosen: fibre may have aged since it was. */
  boolean allows(Lightpath lightpath) {
    return settings.reach() == Reach.IGNORE
        || lightpath.segments().stream()
            .allMatch(segment -> segment.quality() == null || segment.quality().marginDb() >= 0);
  }

  void noteArrival(String key, @Nullable Arrival arrival) {
    Arrival earlier = arrival == null ? null : arrivals.put(key, arrival);
    if (earlier != null) {
      earlier.depart();
    }
  }

  public boolean awaitsDeparture(String key) {
    return arrivals.containsKey(key);
  }

  /**
   * Tells its policy of an intent that is gone, or never came to be. That cannot fail for the
   * policy's sake.
   */
  public boolean noteIfGone(String key, View view) {
    Arrival arrival = view.intent(key) == null ? arrivals.remove(key) : null;
    try {
      if (arrival != null) {
        arrival.depart();
      }
    } catch (InvalidInputException e) {
      LOG.warn("{}", e.getMessage());
    }
    return arrival != null;
  }

  int mostMoves() {
    return settings.moves();
  }

  CandidateTable table(@Nullable String wanted, View view) {
    String name = requireNonNullElse(wanted, settings.policy());
    // Looked up each time, since a plug-in can be replaced or removed at any moment.
    Policy policy = registry.policy(name);
    CandidateTable table = tables.get(name);
    if (table == null || table.topology() != view.topology() || !table.policy().equals(policy)) {
      tables.values().removeIf(each -> each.topology() != view.topology());
      table =
          new CandidateTable(view.topology(), view.catalogue(), settings.withPolicy(name), policy);
      tables.put(name, table);
    }
    return table;
  }
}
