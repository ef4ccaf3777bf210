package org.mixgrid.cli.flags;

import static java.util.Objects.requireNonNullElse;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.mixgrid.api.policy.Modulation;
import org.mixgrid.cli.context.PlugIns;
import org.mixgrid.pce.policy.PathOrder;
import org.mixgrid.pce.policy.PolicyRegistry;
import org.mixgrid.pce.policy.PolicySettings;
import org.mixgrid.pce.policy.Reach;
import picocli.CommandLine.Option;

/** The policy options that never take a list. */
public class PathFlags {
  @Option(
      names = "--reach",
      paramLabel = "WHAT",
      description = "When no mode reaches: regenerate (default), block or ignore.")
  public @Nullable Reach reach;

  @Option(names = "--k", paramLabel = "N", description = "Candidate paths (default: 10).")
  public @Nullable Integer k;

  @Option(
      names = "--path-order",
      paramLabel = "ORDER",
      description = "hops or km (default: hops for base modulation, else km).")
  public @Nullable PathOrder pathOrder;

  @Option(
      names = "--moves",
      paramLabel = "N",
      description = "Live lightpaths that a request may move, if it would be blocked (default: 0).")
  public @Nullable Integer moves;

  @Option(
      names = "--plugin",
      paramLabel = "JAR",
      description = "A jar with policies of your own; may be repeated.")
  public List<Path> plugIns = List.of();

  public PolicyRegistry policies() {
    return PlugIns.registry(plugIns);
  }

  public PolicySettings settings(@Nullable String policy, @Nullable Modulation modulation) {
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
