package org.mixgrid.spark;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;
import org.mixgrid.api.policy.Modulation;
import org.mixgrid.cli.context.PlugIns;
import org.mixgrid.formats.Input;
import org.mixgrid.formats.Notices;
import org.mixgrid.formats.json.CatalogueJson;
import org.mixgrid.formats.json.JsonOutput;
import org.mixgrid.formats.json.JsonValue;
import org.mixgrid.formats.json.NetworkJson;
import org.mixgrid.formats.network.Networks;
import org.mixgrid.formats.network.context.NetworkOptions;
import org.mixgrid.pce.candidate.CandidateTable;
import org.mixgrid.pce.policy.PathOrder;
import org.mixgrid.pce.policy.PolicyRegistry;
import org.mixgrid.pce.policy.PolicySettings;
import org.mixgrid.pce.policy.Reach;
import org.mixgrid.topology.Topology;

/**
 * All that an executor needs to make a table of candidates, so that it needs no shared disk.
 *
 * @param plugIns the contents of each jar
 */
record Recipe(
    String network,
    String catalogue,
    String policy,
    Modulation modulation,
    Reach reach,
    int k,
    PathOrder pathOrder,
    int moves,
    List<byte[]> plugIns)
    implements Serializable {
  /** An executor serves one application, and so one set of plug-ins. */
  private static final AtomicReference<@Nullable PolicyRegistry> REGISTRY = new AtomicReference<>();

  static Recipe of(CandidateTable table, List<byte[]> plugIns) {
    PolicySettings settings = table.settings();
    return new Recipe(
        JsonOutput.compact(NetworkJson.write(table.topology().network())),
        JsonOutput.compact(CatalogueJson.write(table.catalogue())),
        settings.policy(),
        settings.modulation(),
        settings.reach(),
        settings.k(),
        settings.effectivePathOrder(),
        settings.moves(),
        plugIns);
  }

  CandidateTable table() {
    PolicyRegistry registry =
        REGISTRY.updateAndGet(
            known ->
                known != null
                    ? known
                    : PlugIns.registry(plugIns.stream().map(Recipe::file).toList()));
    return new CandidateTable(
        new Topology(
            Networks.read(Input.of("network", network), NetworkOptions.NONE, new Notices())),
        CatalogueJson.read(JsonValue.parse(Input.of("catalogue", catalogue))),
        new PolicySettings(policy, modulation, reach, k, pathOrder, moves),
        requireNonNull(registry).policy(policy));
  }

  private static Path file(byte[] jar) {
    try {
      Path file = Files.write(Files.createTempFile("mixgrid-plugin", ".jar"), jar);
      file.toFile().deleteOnExit();
      return file;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
