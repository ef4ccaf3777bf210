package org.mixgrid.cli;

import org.jspecify.annotations.Nullable;
import org.mixgrid.api.network.Catalogue;
import org.mixgrid.api.network.Network;
import org.mixgrid.api.policy.Modulation;
import org.mixgrid.pce.CandidateTable;
import org.mixgrid.pce.policy.PolicySettings;
import org.mixgrid.topology.Topology;
import picocli.CommandLine.Option;

/** The policy options of a command that uses one policy. */
final class PolicyFlags extends PathFlags {
  static final String POLICY =
      "mdra (default), pack, or ROUTING+SPECTRUM: spf, ksp, msf, lsohf or sedra, with ff, rf or rsaf.";
  static final String MODULATION = "adaptive (default), base or flex-source.";

  @Option(names = "--policy", paramLabel = "NAME", description = POLICY)
  @Nullable String policy;

  @Option(names = "--modulation", paramLabel = "MODES", description = MODULATION)
  @Nullable Modulation modulation;

  PolicySettings settings() {
    return settings(policy, modulation);
  }

  CandidateTable table(Network network, Catalogue catalogue) {
    PolicySettings settings = settings();
    return new CandidateTable(
        new Topology(network), catalogue, settings, policies().policy(settings.policy()));
  }
}
