package org.mixgrid.cli;

import java.io.IOException;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.mixgrid.api.InvalidInputException;
import org.mixgrid.cli.context.Cluster;
import org.mixgrid.cli.context.Console;
import org.mixgrid.cli.flags.OutputFlags;
import org.mixgrid.cli.flags.RunFlags;
import org.mixgrid.formats.json.Fields;
import org.mixgrid.formats.text.ProgressBar;
import org.mixgrid.study.Sampling;
import org.mixgrid.study.Simulator;
import org.mixgrid.study.paper.Reproduction;
import org.mixgrid.study.report.Finding;
import org.mixgrid.study.report.Report;
import org.mixgrid.study.report.Section;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code mixgrid reproduce}. */
@Command(
    name = "reproduce",
    sortOptions = false,
    description = "Re-runs Figs. 5 to 11 of the paper, and tests each of its claims.")
final class ReproduceCommand implements Callable<Integer> {
  @Option(
      names = "--requests",
      paramLabel = "N",
      description = "Counted requests in each run (default: 200000).")
  long requests = 200_000;

  @Option(
      names = "--warmup",
      paramLabel = "N",
      description = "Requests before those (default: as for simulate).")
  @Nullable Long warmup;

  @Mixin RunFlags runFlags;
  @Mixin OutputFlags output;

  private final Console console;
  private final @Nullable Cluster cluster;

  ReproduceCommand(Console console, @Nullable Cluster cluster) {
    this.cluster = cluster;
    this.console = console;
  }

  @Override
  public Integer call() throws IOException {
    if (runFlags.runs < 2) {
      throw new InvalidInputException(
          "--runs must be 2 or more: the verdicts rest on confidence intervals");
    }
    Sampling sampling = new Sampling(requests, warmup, runFlags.runs, runFlags.seed);
    output.prepare();
    Report report;
    try (Simulator simulator = runFlags.simulator(cluster, List.of());
        ProgressBar bar = console.progressBar()) {
      report = Reproduction.run(simulator, sampling, bar::show);
    }
    if (output.json) {
      console.print(
          new Fields()
              .putEach(
                  "figures",
                  report.sections(),
                  section ->
                      Fields.of("title", section.title())
                          .putEach(
                              "findings",
                              section.findings(),
                              finding ->
                                  Fields.of("claim", finding.claim())
                                      .put("measured", finding.measured())
                                      .put("holds", finding.holds()))));
    } else {
      for (Section section : report.sections()) {
        console.print(section.title() + "\n");
        for (Finding finding : section.findings()) {
          console.print(
              "  %-13s  %s\n%17s%s\n"
                  .formatted(finding.verdict(), finding.claim(), "", finding.measured()));
        }
      }
    }
    output.report(console, sampling.seed(), () -> report);
    return 0;
  }
}
