package org.mixgrid.pce.pack;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class PackTest {
  @Test
  void itUsesOnlyWhatAnyPlugInMay() throws IOException {
    try (Stream<Path> files = Files.list(Path.of("src/main/java/org/mixgrid/pce/pack"))) {
      for (Path file : files.toList()) {
        assertThat(Files.readAllLines(file))
            .filteredOn(line -> line.contains("org.mixgrid") && !line.startsWith("package "))
            .allMatch(line -> line.startsWith("import org.mixgrid.api.policy."));
      }
    }
  }
}
