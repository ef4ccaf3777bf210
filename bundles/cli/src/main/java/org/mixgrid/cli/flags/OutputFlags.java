package org.mixgrid.cli.flags;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.mixgrid.api.InvalidInputException;
import org.mixgrid.cli.context.Console;
import org.mixgrid.cli.context.Version;
import org.mixgrid.formats.Words;
import org.mixgrid.study.report.Provenance;
import org.mixgrid.study.report.Report;
import org.mixgrid.study.report.ReportWriter;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The options that say where results go. */
public final class OutputFlags {
  private static final Pattern NEEDS_NO_QUOTES = Pattern.compile("[\\w+,./:=@%-]+");

  @Option(names = "--json", description = "Print one JSON document.")
  public boolean json;

  @Option(
      names = "--report",
      paramLabel = "DIR",
      description = "Also write CSV, SVG charts and an HTML page there.")
  @Nullable Path reportFolder;

  @Spec(Spec.Target.MIXEE)
  CommandSpec command;

  /** Finds out before the work, and not after it, that the report cannot be written. */
  public void prepare() {
    if (reportFolder != null) {
      try {
        Files.delete(Files.createTempFile(Files.createDirectories(reportFolder), ".probe", null));
      } catch (IOException e) {
        throw new InvalidInputException(
            "--report: cannot write to " + reportFolder + ": " + Words.reason(e), e);
      }
    }
  }

  public void report(Console console, @Nullable Long seed, Supplier<Report> report)
      throws IOException {
    if (reportFolder != null) {
      String line =
          command.root().commandLine().getParseResult().originalArgs().stream()
              .map(OutputFlags::quote)
              .collect(Collectors.joining(" ", "mixgrid ", ""));
      Path page =
          ReportWriter.write(
              report.get(), new Provenance(line, seed, Version.number()), reportFolder);
      console.err().println("wrote " + page);
    }
  }

  public static String quote(String word) {
    return NEEDS_NO_QUOTES.matcher(word).matches() ? word : "'" + word.replace("'", "'\\''") + "'";
  }

  public static void requireWritable(String option, Path file) {
    Path folder = requireNonNullElse(file.toAbsolutePath().getParent(), file);
    if (Files.isDirectory(file)
        || !Files.isDirectory(folder)
        || !Files.isWritable(Files.exists(file) ? file : folder)) {
      throw new InvalidInputException(
          option + ": cannot write " + file + "; name a file in a writable folder");
    }
  }
}
