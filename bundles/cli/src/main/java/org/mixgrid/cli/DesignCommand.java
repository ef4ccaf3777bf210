package org.mixgrid.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.mixgrid.api.ConflictException;
import org.mixgrid.api.InvalidInputException;
import org.mixgrid.api.intent.Intent;
import org.mixgrid.api.intent.IntentRequest;
import org.mixgrid.api.network.Catalogue;
import org.mixgrid.api.network.Network;
import org.mixgrid.cli.context.Console;
import org.mixgrid.cli.flags.InventoryFlag;
import org.mixgrid.cli.flags.NetworkFlags;
import org.mixgrid.cli.flags.OutputFlags;
import org.mixgrid.cli.flags.PolicyFlags;
import org.mixgrid.formats.Input;
import org.mixgrid.formats.Notices;
import org.mixgrid.formats.Numbers;
import org.mixgrid.formats.json.IntentJson;
import org.mixgrid.formats.json.JsonOutput;
import org.mixgrid.formats.json.LiveIntents;
import org.mixgrid.formats.text.ProgressBar;
import org.mixgrid.formats.traffic.DemandLists;
import org.mixgrid.study.design.Design;
import org.mixgrid.study.design.DesignOutput;
import org.mixgrid.study.design.DesignReport;
import org.mixgrid.study.design.Designer;
import org.mixgrid.study.design.search.Objective;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code mixgrid design}. */
@Command(
    name = "design",
    sortOptions = false,
    description =
        "Routes a list of demands together, and says what to buy and what a cut takes down.")
final class DesignCommand implements Callable<Integer> {
  private static final int MOST_EFFORT = 10_000;

  @Parameters(index = "0", paramLabel = "NETWORK", description = NetworkFlags.NETWORK)
  String source;

  @Parameters(
      index = "1",
      paramLabel = "DEMANDS",
      description =
          "A table (source, destination, gbps; id, count, protection), a square matrix, an SNDlib file or a GNPy service file.")
  Path demandFile;

  @Option(
      names = "--objective",
      paramLabel = "WHAT",
      description =
          "What to save first, once all that can be is served: regenerators (default) or spectrum.")
  Objective objective = Objective.REGENERATORS;

  @Option(
      names = "--effort",
      paramLabel = "F",
      description = "Search this many times as long (default: 1).")
  Double effort = 1.0;

  @Option(
      names = "--seed",
      paramLabel = "N",
      description = "The same seed gives the same design (default: 1).")
  long seed = 1;

  @Option(
      names = "--scale",
      paramLabel = "F",
      description = "Multiply every demand's value by this, to get Gb/s (default: 1).")
  Double scale = 1.0;

  @Option(
      names = "--existing",
      paramLabel = "FILE",
      description = "The reply of GET /intents: design around those. Repeat it for each page.")
  List<Path> existing = List.of();

  @Option(
      names = "--save",
      paramLabel = "FILE",
      description = "Write the body for POST /batches or add-batch.")
  @Nullable Path saveFile;

  @Mixin PolicyFlags policyFlags;
  @Mixin NetworkFlags networkFlags;
  @Mixin InventoryFlag inventory;
  @Mixin OutputFlags output;

  private final Console console;

  DesignCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() throws IOException {
    if (effort <= 0 || effort > MOST_EFFORT) {
      throw new InvalidInputException(
          "--effort must be above 0 and at most " + MOST_EFFORT + ", not " + Numbers.plain(effort));
    }
    if (scale <= 0) {
      throw new InvalidInputException("--scale must be above 0, not " + Numbers.plain(scale));
    }
    Notices notices = new Notices();
    if (policyFlags.moves != null) {
      notices.warning("--moves is not used, since a design moves nothing that is live");
    }
    NetworkFlags.Loaded loaded = networkFlags.load(source, notices);
    Network network = inventory.applyTo(loaded.network());
    Designer designer = designer(network, loaded.catalogue());
    List<IntentRequest> requests =
        designer.requests(
            DemandLists.read(Input.file(demandFile), network, scale, notices), notices);
    output.prepare();
    if (saveFile != null) {
      OutputFlags.requireWritable("--save", saveFile);
    }
    console.print(notices);
    Design design;
    try (ProgressBar bar = console.progressBar()) {
      design = designer.design(requests, objective, seed, effort, bar::show);
    }
    if (saveFile != null) {
      Files.writeString(
          saveFile,
          JsonOutput.readable(
                  IntentJson.writeBatch(design.intents().stream().map(Intent::request).toList()))
              + "\n");
      console.err().println("wrote " + saveFile);
    }
    if (output.json) {
      console.print(DesignOutput.json(design));
    } else {
      console.print(DesignOutput.text(design));
    }
    output.report(console, seed, () -> DesignReport.of(design));
    return 0;
  }

  private Designer designer(Network network, Catalogue catalogue) {
    List<Intent> live = LiveIntents.read(existing.stream().map(Input::file).toList(), network);
    try {
      return new Designer(policyFlags.table(network, catalogue), policyFlags.policies(), live);
    } catch (ConflictException e) {
      throw new InvalidInputException(
          existing.stream().map(Path::toString).collect(Collectors.joining(", "))
              + ": "
              + e.getMessage(),
          e);
    }
  }
}
