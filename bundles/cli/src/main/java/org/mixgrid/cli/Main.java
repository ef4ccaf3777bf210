package org.mixgrid.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.file.FileSystemException;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mixgrid.api.InvalidInputException;
import org.mixgrid.api.MixgridException;
import org.mixgrid.api.policy.Modulation;
import org.mixgrid.cli.context.Cluster;
import org.mixgrid.cli.context.Console;
import org.mixgrid.cli.context.Version;
import org.mixgrid.formats.Numbers;
import org.mixgrid.formats.Words;
import org.mixgrid.pce.policy.PathOrder;
import org.mixgrid.pce.policy.Reach;
import org.mixgrid.study.design.search.Objective;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/**
 * The {@code mixgrid} command. Exit 0 is success, 2 is bad usage or input, and 1 is any other
 * failure.
 */
@Command(
    name = "mixgrid",
    mixinStandardHelpOptions = true,
    scope = CommandLine.ScopeType.INHERIT,
    versionProvider = Version.class,
    sortOptions = false,
    usageHelpAutoWidth = true,
    description =
        "An SDN controller and simulator for mixed fixed-grid and flex-grid optical networks. With no command, it serves.")
public final class Main {
  private static final int BAD_INPUT = 2;
  private static final int FAILURE = 1;

  private Main() {}

  public static void main(String[] args) {
    System.exit(run(args, Console.system()));
  }

  /**
   * Runs {@code simulate}, {@code reproduce} or {@code plan} on a cluster, and returns the exit
   * status.
   */
  public static int runOn(Cluster cluster, String[] args) {
    Console console = Console.system();
    if (args.length == 0 || !Set.of("simulate", "reproduce", "plan").contains(args[0])) {
      console.error("a cluster runs simulate, reproduce or plan; give one of those first");
      return BAD_INPUT;
    }
    return run(args, console, cluster);
  }

  static int run(String[] args, Console console) {
    return run(args, console, null);
  }

  private static int run(String[] args, Console console, @Nullable Cluster cluster) {
    Map<String, Supplier<Object>> commands = new LinkedHashMap<>();
    commands.put("serve", () -> new ServeCommand(console));
    commands.put("shell", () -> new ShellCommand(console));
    commands.put("backup", () -> new BackupCommand(console));
    commands.put("restore", () -> new RestoreCommand(console));
    commands.put("network", () -> new NetworkCommand(console));
    commands.put("qot", () -> new QotCommand(console));
    commands.put("replay", () -> new ReplayCommand(console));
    commands.put("simulate", () -> new SimulateCommand(console, cluster));
    commands.put("reproduce", () -> new ReproduceCommand(console, cluster));

    commands.put("plan", () -> new PlanCommand(console, cluster));
    commands.put("design", () -> new DesignCommand(console));
    commands.put("roadms", () -> new RoadmsCommand(console));
    commands.put("completion", () -> new CompletionCommand(console));
    commands.put("api-jar", () -> new ApiJarCommand(console));
    boolean serves =
        args.length == 0
            || (args[0].startsWith("-")
                && !Set.of("-h", "--help", "-V", "--version").contains(args[0]));
    String[] words =
        serves
            ? Stream.concat(Stream.of("serve"), Arrays.stream(args)).toArray(String[]::new)
            : args;
    CommandLine line = new CommandLine(new Main());
    // Reading a command's annotations takes time, so only the wanted one is added if it is known.
    commands.forEach(
        (name, command) -> {
          if (name.equals(words[0])
              || !commands.containsKey(words[0])
              || words[0].equals("completion")) {
            line.addSubcommand(name, command.get());
          }
        });
    configure(line, console);
    try {
      return line.execute(words);
    } catch (OutOfMemoryError e) {
      console.error("out of memory; give Java more, as in MIXGRID_JAVA_OPTS=-Xmx4g");
      return FAILURE;
    } finally {
      console.flush();
    }
  }

  private static void configure(CommandLine line, Console console) {
    line.setOut(new PrintWriter(console.out()))
        .setErr(console.err())
        .setExpandAtFiles(false)
        .registerConverter(Modulation.class, converter(word -> Words.parse(Modulation.class, word)))
        .registerConverter(Objective.class, converter(word -> Words.parse(Objective.class, word)))
        .registerConverter(Reach.class, converter(word -> Words.parse(Reach.class, word)))
        .registerConverter(PathOrder.class, converter(word -> Words.parse(PathOrder.class, word)))
        .registerConverter(Double.class, converter(text -> Numbers.parse(text).doubleValue()))
        .registerConverter(Long.class, converter(text -> Numbers.whole(Numbers.parse(text))))
        .registerConverter(long.class, converter(text -> Numbers.whole(Numbers.parse(text))))
        .registerConverter(
            Integer.class, converter(text -> Numbers.smallWhole(Numbers.parse(text))))
        .registerConverter(int.class, converter(text -> Numbers.smallWhole(Numbers.parse(text))));
    Optional.ofNullable(line.getSubcommands().get("shell"))
        .ifPresent(shell -> shell.setStopAtPositional(true));
    line.setParameterExceptionHandler(
        (failure, args) -> {
          console.error(String.valueOf(failure.getMessage()));
          CommandLine.UnmatchedArgumentException.printSuggestions(failure, console.err());
          console
              .err()
              .println(
                  "See '"
                      + failure.getCommandLine().getCommandSpec().qualifiedName()
                      + " --help'.");
          return BAD_INPUT;
        });
    line.setExecutionExceptionHandler((failure, command, parsed) -> report(failure, console));
  }

  private static int report(Exception failure, Console console) {
    Throwable cause =
        failure instanceof UncheckedIOException unchecked ? unchecked.getCause() : failure;
    if (cause instanceof MixgridException known) {
      console.error(known.getMessage());
      return known instanceof InvalidInputException ? BAD_INPUT : FAILURE;
    }
    if (cause instanceof IOException io) {
      // A reader such as head that has seen enough is no error.
      if (!"Broken pipe".equals(io.getMessage())) {
        console.error(
            (io instanceof FileSystemException file ? file.getFile() + ": " : "")
                + Words.reason(io));
      }
    } else {
      console.error("internal error: " + failure);
      failure.printStackTrace(console.err());
    }
    return FAILURE;
  }

  private static <T> CommandLine.ITypeConverter<T> converter(Function<String, T> parse) {
    return text -> {
      try {
        return parse.apply(text);
      } catch (InvalidInputException e) {
        throw new CommandLine.TypeConversionException(e.getMessage());
      }
    };
  }
}
