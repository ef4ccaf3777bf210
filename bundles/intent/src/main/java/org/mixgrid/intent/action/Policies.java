package org.mixgrid.intent.action;

import static java.util.Objects.requireNonNullElse;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.mixgrid.api.intent.Lightpath;
import org.mixgrid.intent.state.View;
import org.mixgrid.pce.CandidateTable;
import org.mixgrid.pce.policy.Policy;
import org.mixgrid.pce.policy.PolicyRegistry;
import org.mixgrid.pce.policy.PolicySettings;
import org.mixgrid.pce.policy.Reach;

/** The policies that requests can ask for, each with its candidates on the present network. */
public final class Policies {
  private final PolicyRegistry registry;
  private final PolicySettings settings;

  /** Used only with a view, and so under the state's lock. */
  private final Map<String, CandidateTable> tables = new HashMap<>();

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
