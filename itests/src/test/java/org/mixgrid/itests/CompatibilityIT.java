package org.mixgrid.itests;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.mixgrid.harness.Reply;
import org.mixgrid.itests.compatibility.Classes;
import org.mixgrid.itests.compatibility.CommandSurface;
import org.mixgrid.itests.compatibility.JavaSurface;
import org.mixgrid.itests.compatibility.OpenApiBaseline;
import org.mixgrid.itests.compatibility.OpenApiSurface;
import org.mixgrid.itests.compatibility.Surface;

/**
 * Holds the distribution to the last release's baselines. With {@code -Dcompatibility.renew}, each
 * one that it keeps is then replaced by what it has now.
 */
class CompatibilityIT {
  private static final Path BASELINES = Distribution.ROOT.resolve("itests/released");

  private static List<Path> jars() throws IOException {
    try (Stream<Path> files = Files.walk(Distribution.MIXGRID.home())) {
      return files.filter(file -> file.toString().endsWith(".jar")).sorted().toList();
    }
  }

  private static Path jar(String bundle) throws IOException {
    return jars().stream()
        .filter(
            jar -> jar.getFileName().toString().matches("mixgrid-" + bundle + "(-\\d.*)?\\.jar"))
        .findFirst()
        .orElseThrow();
  }

  private static boolean hasCommand(String name) {
    return Distribution.MIXGRID.run(name, "--help").out().contains("Usage: mixgrid " + name);
  }

  private static void assertKept(String baseline, String now, Function<String, Surface> read)
      throws IOException {
    Path file = BASELINES.resolve(baseline);
    Surface released = read.apply(Files.readString(file));
    assertThat(released.text()).as("%s", file).isNotEmpty();
    assertThat(released.lossesIn(read.apply(now))).as("what is lost of %s", file).isEmpty();
    if (Boolean.getBoolean("compatibility.renew")) {
      Files.writeString(file, now);
    }
  }

  @Test
  void theJavaApiLosesNothing() throws Exception {
    try (Classes classes = new Classes(List.of(jar("api")))) {
      assertKept("api.txt", JavaSurface.of(classes.in(jar("api"))).text(), Surface::parse);
    }
  }

  @Test
  void theRestApiLosesNothing() throws IOException {
    try (Classes classes = new Classes(List.of(jar("rest")));
        InputStream in = classes.getResourceAsStream("org/mixgrid/rest/openapi.json")) {
      JsonNode document = new ObjectMapper().readTree(in);
      String bare = OpenApiBaseline.text(document);
      Function<String, Surface> read = text -> OpenApiSurface.of(Reply.parse(text));
      assertThat(read.apply(bare).text()).isEqualTo(OpenApiSurface.of(document).text());
      assertKept("openapi.json", bare, read);
    }
  }

  @Test
  void theCommandsLoseNothing() throws Exception {
    try (Classes classes = new Classes(jars())) {
      List<Class<?>> types = new ArrayList<>(classes.in(jar("cli")));
      types.addAll(classes.in(jar("shell")));
      assertKept(
          "commands.txt",
          CommandSurface.of(types, CompatibilityIT::hasCommand).text(),
          Surface::parse);
    }
  }
}
