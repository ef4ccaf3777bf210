package org.mixgrid.cli.flags;

import org.jspecify.annotations.Nullable;
import org.mixgrid.api.network.Catalogue;
import org.mixgrid.api.network.Network;
import org.mixgrid.api.policy.Modulation;
import org.mixgrid.pce.candidate.CandidateTable;
import org.mixgrid.pce.policy.PolicySettings;
import org.mixgrid.topology.Topology;
import picocli.CommandLine.Option;

/** The policy options of a command that uses one policy. */
public final class PolicyFlags extends PathFlags {
  public static final String POLICY =
      "mdra (default), pack, or ROUTING+SPECTRUM: spf, ksp, msf, lsohf or sedra, with ff, rf or rsaf.";
  public static final String MODULATION = "adaptive (default), base or flex-source.";

  @Option(names = "--policy", paramLabel = "NAME", description = POLICY)
  public @Nullable String policy;

  @Option(names = "--modulation", paramLabel = "MODES", description = MODULATION)
  public @Nullable Modulation modulation;

  public PolicySettings settings() {
    return settings(policy, modulation);
  }

  public CandidateTable table(Network network, Catalogue catalogue) {
    PolicySettings settings = settings();
    return new CandidateTable(
        new Topology(network), catalogue, settings, policies().policy(settings.policy()));
  }
}
