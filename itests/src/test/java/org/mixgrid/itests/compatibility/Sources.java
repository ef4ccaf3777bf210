package org.mixgrid.itests.compatibility;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.apache.karaf.shell.api.action.Command;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;

/** A class {@code Sample} as it was released, which tests edit and compile again. */
final class Sources {
  private static final String CLASS_PATH =
      Stream.of(Nullable.class, Command.class, CommandLine.class)
          .map(type -> type.getProtectionDomain().getCodeSource().getLocation().toString())
          .map(jar -> Path.of(URI.create(jar)).toString())
          .collect(Collectors.joining(File.pathSeparator));

  private final Path folder;
  private final String source;
  private final Function<List<Class<?>>, Surface> describe;
  private final Surface released;

  Sources(Path folder, String source, Function<List<Class<?>>, Surface> describe) throws Exception {
    this.folder = folder;
    this.source = "package org.mixgrid.api;\n" + source;
    this.describe = describe;
    released = Surface.parse(compile(this.source).text());
  }

  List<String> lossesAfterReplacing(String old, String replacement) throws Exception {
    assertThat(source).containsOnlyOnce(old);
    return released.lossesIn(compile(source.replace(old, replacement)));
  }

  private Surface compile(String text) throws Exception {
    Path own = Files.createTempDirectory(folder, "version");
    String file = Files.writeString(own.resolve("Sample.java"), text).toString();
    ByteArrayOutputStream errors = new ByteArrayOutputStream();
    int status =
        ToolProvider.getSystemJavaCompiler()
            .run(null, null, errors, "-proc:none", "-cp", CLASS_PATH, "-d", own.toString(), file);
    assertThat(status).as(errors.toString(UTF_8)).isZero();
    try (Classes classes = new Classes(List.of(own))) {
      return describe.apply(classes.in(own));
    }
  }
}
