package org.mixgrid.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mixgrid.api.InvalidInputException;
import org.mixgrid.cli.context.Console;
import org.mixgrid.cli.flags.NetworkFlags;
import org.mixgrid.cli.flags.OutputFlags;
import org.mixgrid.formats.Input;
import org.mixgrid.formats.Notices;
import org.mixgrid.formats.json.Fields;
import org.mixgrid.study.qot.QualityOutput;
import org.mixgrid.study.qot.RouteQuality;
import org.mixgrid.study.qot.Routes;
import org.mixgrid.topology.Topology;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code mixgrid qot}. */
@Command(
    name = "qot",
    sortOptions = false,
    description = "Gives a route's GSNR, dispersion and PMD, and each mode's margin.")
final class QotCommand implements Callable<Integer> {
  @Parameters(index = "0", paramLabel = "NETWORK", description = NetworkFlags.NETWORK)
  String source;

  @Parameters(
      index = "1..2",
      arity = "0..2",
      paramLabel = "NODE",
      description = "A source and a destination, for the shortest path between them.")
  List<String> ends = List.of();

  @Option(
      names = "--route",
      paramLabel = "A,B,C",
      description = "The nodes of a route, between commas or bars.")
  @Nullable String route;

  @Option(
      names = "--routes",
      paramLabel = "FILE",
      description = "A table with such a route in each row of its column route.")
  @Nullable Path routeFile;

  @Mixin NetworkFlags networkFlags;
  @Mixin OutputFlags output;

  private final Console console;

  QotCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() throws IOException {
    if (ends.size() == 1
        || ends.size() / 2 + Stream.of(route, routeFile).filter(Objects::nonNull).count() != 1) {
      throw new InvalidInputException(
          "give one of: a source and a destination, --route, or --routes");
    }
    Notices notices = new Notices();
    NetworkFlags.Loaded loaded = networkFlags.load(source, notices);
    loaded.understood().caveats().noteDefaults();
    Topology topology = new Topology(loaded.network());
    List<int[]> paths = paths(new Routes(topology), notices);
    output.prepare();
    console.print(notices);
    Supplier<Stream<RouteQuality>> judged =
        () -> paths.stream().map(arcs -> RouteQuality.of(topology, loaded.catalogue(), arcs));
    if (routeFile != null && output.json) {
      console.print(Fields.of("routes", judged.get().map(QualityOutput::json).iterator()));
    } else if (routeFile != null) {
      console.print(QualityOutput.table(judged.get()));
    } else if (output.json) {
      console.print(QualityOutput.json(judged.get().findFirst().orElseThrow()));
    } else {
      console.print(QualityOutput.text(judged.get().findFirst().orElseThrow()));
    }
    output.report(
        console, null, () -> QualityOutput.report(loaded.network().name(), judged.get().toList()));
    return 0;
  }

  private List<int[]> paths(Routes routes, Notices notices) {
    if (routeFile != null) {
      return routes.read(Input.file(routeFile), notices);
    }
    try {
      return List.of(
          route != null ? routes.parse(route) : routes.between(ends.get(0), ends.get(1)));
    } catch (InvalidInputException e) {
      throw route != null ? e.at("--route") : e;
    }
  }
}
