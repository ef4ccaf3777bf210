package org.mixgrid.itests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.mixgrid.harness.Installation;
import org.mixgrid.harness.Outcome;
import org.mixgrid.harness.RunningController;

/**
 * Runs every command in the manual's console blocks, and compares any output that the page shows.
 */
class DocsIT {
  private static final Pattern BLOCK = Pattern.compile("```console\n(.*?)```", Pattern.DOTALL);

  @TempDir Path folder;

  private static List<Path> pages() throws IOException {
    try (Stream<Path> docs = Files.list(Distribution.ROOT.resolve("docs"))) {
      return Stream.concat(
              Stream.of(Distribution.ROOT.resolve("README.md")),
              docs.filter(page -> page.toString().endsWith(".md")).sorted())
          .toList();
    }
  }

  @Test
  void everyCommandWorksAndEveryExampleIsUsed() throws IOException {
    Files.createSymbolicLink(
        folder.resolve("mixgrid"), Distribution.MIXGRID.home().resolve("bin/mixgrid"));
    Files.createSymbolicLink(
        folder.resolve("examples"), Distribution.MIXGRID.home().resolve("examples"));
    StringBuilder commands = new StringBuilder();
    // The walks that load a network of their own start from an empty controller.
    Map<String, List<Path>> byController =
        pages().stream()
            .collect(
                Collectors.groupingBy(
                    page ->
                        page.getFileName().toString().matches("walk-(engineer|planner).md")
                            ? page.getFileName().toString()
                            : "shared",
                    TreeMap::new,
                    Collectors.toList()));
    for (Map.Entry<String, List<Path>> group : byController.entrySet()) {
      Path data = folder.resolve(group.getKey());
      Installation mixgrid =
          Distribution.MIXGRID.in(folder).with("LC_ALL", "C").with("MIXGRID_DATA", data.toString());
      try (RunningController controller = new RunningController(mixgrid, data).awaitReady()) {
        for (Path page : group.getValue()) {
          commands.append(follow(page, mixgrid, controller.port()));
        }
      }
    }
    try (Stream<Path> examples = Files.list(Distribution.ROOT.resolve("examples"))) {
      assertThat(commands)
          .contains(examples.map(example -> "examples/" + example.getFileName()).toList());
    }
  }

  /** Returns the commands. */
  private String follow(Path page, Installation mixgrid, int port) throws IOException {
    StringBuilder commands = new StringBuilder();
    for (Matcher block = BLOCK.matcher(Files.readString(page)); block.find(); ) {
      for (String step : block.group(1).substring(2).split("(?m)^\\$ ", -1)) {
        String[] parts = step.split("\n", 2);
        commands.append(parts[0]).append('\n');
        // Through a file, so that the test's own locale cannot garble the command.
        Files.writeString(
            folder.resolve("step.sh"),
            parts[0].replace(":8181", ":" + port).replace("curl ", "curl --fail "));
        Outcome outcome = Installation.finish(mixgrid.process(List.of("sh", "step.sh")));
        assertThat(outcome.status())
            .as("%s: %s%n%s", page.getFileName(), parts[0], outcome.err())
            .isZero();
        if (!parts[1].isEmpty()) {
          assertThat(outcome.out()).as(parts[0]).isEqualTo(parts[1]);
        }
      }
    }
    return commands.toString();
  }
}
