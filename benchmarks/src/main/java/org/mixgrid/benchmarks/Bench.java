package org.mixgrid.benchmarks;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.mixgrid.harness.Installation;

/**
 * What each group of measurements works with: the distribution, a scratch folder and the output.
 */
record Bench(Installation mixgrid, Path scratch) {
  Installation inHeap(String size) {
    return mixgrid.with("MIXGRID_JAVA_OPTS", "-Xmx" + size);
  }

  void report(String what, String format, Object... values) {
    System.out.printf(Locale.ROOT, "%-62s %s%n", what, String.format(Locale.ROOT, format, values));
  }

  static double seconds(Runnable work) {
    long start = System.nanoTime();
    work.run();
    return (System.nanoTime() - start) / 1e9;
  }

  /** Public files are not part of the project, so whoever has some names them in a variable. */
  static List<String> listed(String variable) {
    return Stream.of(System.getenv().getOrDefault(variable, "").split(";", -1))
        .filter(each -> !each.isBlank())
        .toList();
  }

  static double median(List<Double> values) {
    return values.stream().sorted().toList().get(values.size() / 2);
  }

  /** The result of a command, whose words have no spaces in them. */
  JsonNode json(String command) {
    return mixgrid.run((command + " --json").split(" ", -1)).json();
  }
}
