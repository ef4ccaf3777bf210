package org.mixgrid.cli;

import static java.util.Objects.requireNonNullElse;

import org.jspecify.annotations.Nullable;
import org.mixgrid.api.policy.Modulation;
import org.mixgrid.api.policy.PathOrder;
import org.mixgrid.api.policy.PolicySettings;
import org.mixgrid.api.policy.Reach;
import org.mixgrid.pce.policy.PolicyRegistry;
import picocli.CommandLine.Option;

/** The policy options that never take a list. */
class PathFlags {
  @Option(
      names = "--reach",
      paramLabel = "WHAT",
      description = "When no mode reaches: regenerate (default), block or ignore.")
  @Nullable Reach reach;

  @Option(names = "--k", paramLabel = "N", description = "Candidate paths (default: 10).")
  @Nullable Integer k;

  @Option(
      names = "--path-order",
      paramLabel = "ORDER",
      description = "hops or km (default: hops for base modulation, else km).")
  @Nullable PathOrder pathOrder;

  @Option(
      names = "--moves",
      paramLabel = "N",
      description = "Live lightpaths that a request may move, if it would be blocked (default: 0).")
  @Nullable Integer moves;

  static PolicyRegistry policies() {
    return PolicyRegistry.load(PathFlags.class.getClassLoader());
  }

  PolicySettings settings(@Nullable String policy, @Nullable Modulation modulation) {
    PolicySettings defaults = PolicySettings.DEFAULT;
    return new PolicySettings(
        requireNonNullElse(policy, defaults.policy()),
        requireNonNullElse(modulation, defaults.modulation()),
        requireNonNullElse(reach, defaults.reach()),
        requireNonNullElse(k, defaults.k()),
        pathOrder,
        requireNonNullElse(moves, defaults.moves()));
  }
}
