package org.mixgrid.itests;

import java.nio.file.Path;
import org.mixgrid.harness.Installation;

/** The archive that the build made, unpacked once into a path with a space. */
final class Distribution {
  static final Path ROOT = Path.of(System.getProperty("mixgrid.root")).toAbsolutePath().normalize();
  static final Installation MIXGRID = unpack();

  private Distribution() {}

  private static Installation unpack() {
    Path home = Path.of("target/unpacked here").toAbsolutePath();
    String script =
        "rm -rf \"$1\" && mkdir -p \"$1\" && tar -xzf \"$2\" -C \"$1\" --strip-components=1";
    Installation.finish(
            new ProcessBuilder(
                "sh", "-c", script, "sh", home.toString(), System.getProperty("mixgrid.archive")))
        .succeeded();
    return new Installation(home);
  }
}
