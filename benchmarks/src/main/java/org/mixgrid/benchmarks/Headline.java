package org.mixgrid.benchmarks;

import static java.util.Objects.requireNonNull;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.mixgrid.harness.Installation;

/** Runs the groups of measurements that the arguments name, or all of them. */
public final class Headline {
  private interface Group {
    void measure(Bench bench) throws Exception;
  }

  private Headline() {}

  public static void main(String[] args) throws Exception {
    Map<String, Group> groups = new LinkedHashMap<>();
    groups.put("controller", ControllerFigures::measure);
    groups.put("speed", SimulatorFigures::speed);
    groups.put("scale", SimulatorFigures::scale);
    groups.put("spark", SimulatorFigures::spark);
    groups.put("pack", PolicyFigures::pack);
    groups.put("plan", PolicyFigures::plan);
    groups.put("design", DesignFigures::measure);
    groups.put("tapi", TapiFigures::measure);
    groups.put("physical", PhysicalFigures::measure);
    groups.put("netconf", ControllerFigures::netconf);
    groups.put("alarms", AlarmFigures::measure);
    groups.put("readers", ReaderFigures::measure);
    groups.put("durability", DurabilityFigures::measure);
    groups.put("crashes", DurabilityFigures::crashes);
    groups.put("jmh", bench -> org.openjdk.jmh.Main.main(new String[] {"-prof", "gc"}));
    Collection<String> wanted = args.length == 0 ? groups.keySet() : List.of(args);
    if (!groups.keySet().containsAll(wanted)) {
      System.err.println("the groups are " + String.join(", ", groups.keySet()));
      System.exit(2);
    }
    Path scratch = Files.createTempDirectory("mixgrid-benchmarks");
    try {
      Bench bench =
          new Bench(
              new Installation(Path.of(System.getProperty("mixgrid.home"))).in(scratch), scratch);
      for (String name : wanted) {
        requireNonNull(groups.get(name)).measure(bench);
      }
    } finally {
      try (Stream<Path> files = Files.walk(scratch)) {
        files.sorted(Comparator.reverseOrder()).map(Path::toFile).forEach(File::delete);
      }
    }
  }
}
