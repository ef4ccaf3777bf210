package org.mixgrid.itests;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static java.util.Objects.requireNonNullElse;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.Location;
import com.tngtech.archunit.library.dependencies.SlicesRuleDefinition;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/**
 * Holds the bundles to the picture in docs/architecture.md. bnd derives their imports from the
 * bytecode.
 */
class ArchitectureIT {
  private static final Map<String, Set<String>> MAY_USE =
      Map.ofEntries(
          Map.entry("api", Set.of()),
          Map.entry("topology", Set.of("api")),
          Map.entry("resource", Set.of("api", "topology")),
          Map.entry("pce", Set.of("api", "topology", "resource")),
          Map.entry("driver-emulated", Set.of("api", "topology")),
          Map.entry("driver-netconf", Set.of("api")),
          Map.entry("roadms", Set.of("api", "topology", "driver-emulated", "driver-netconf")),
          Map.entry("intent", Set.of("api", "topology", "resource", "pce")),
          Map.entry("sheets", Set.of("api")),
          Map.entry("formats", Set.of("api", "sheets")),
          Map.entry("emulator", Set.of("api", "topology", "resource", "pce", "intent")),
          Map.entry(
              "controller",
              Set.of("api", "topology", "pce", "intent", "emulator", "formats", "store")),
          Map.entry("store", Set.of("api", "pce", "intent", "formats")),
          Map.entry("shell", Set.of("api", "formats")),
          Map.entry("web", Set.of()),
          Map.entry("access", Set.of("api", "formats")),
          Map.entry("http", Set.of("api", "formats")),
          Map.entry("tapi", Set.of("api", "formats", "http")),
          Map.entry("rest", Set.of("api", "formats", "http")),
          Map.entry(
              "cli",
              Set.of("api", "topology", "pce", "emulator", "formats", "study", "store", "roadms")),
          Map.entry(
              "study",
              Set.of("api", "topology", "resource", "pce", "intent", "emulator", "formats")));

  private static List<Path> bundles() throws IOException {
    try (Stream<Path> files = Files.walk(Distribution.MIXGRID.home())) {
      return files
          .filter(each -> each.getFileName().toString().matches("mixgrid-(?!spark).*\\.jar"))
          .toList();
    }
  }

  private static Map<String, Attributes> manifests() throws IOException {
    Map<String, Attributes> manifests = new TreeMap<>();
    for (Path file : bundles()) {
      try (JarFile jar = new JarFile(file.toFile())) {
        Attributes headers = jar.getManifest().getMainAttributes();
        manifests.put(headers.getValue("Bundle-SymbolicName").replace("mixgrid-", ""), headers);
      }
    }
    return manifests;
  }

  private static List<String> clauses(Attributes headers, String name) {
    return List.of(
            requireNonNullElse(headers.getValue(name), "")
                .replaceAll("\"[^\"]*\"", "")
                .split(",", -1))
        .stream()
        .filter(clause -> !clause.isEmpty())
        .toList();
  }

  @Test
  void dependenciesPointOneWay() throws IOException {
    assertThat(manifests().keySet()).containsExactlyInAnyOrderElementsOf(MAY_USE.keySet());
    manifests()
        .forEach(
            (bundle, headers) -> {
              Set<String> used =
                  clauses(headers, "Import-Package").stream()
                      .filter(clause -> clause.startsWith("org.mixgrid."))
                      .map(
                          clause ->
                              clause
                                  .replaceFirst("^org\\.mixgrid\\.(driver\\.\\w+|\\w+).*", "$1")
                                  .replace('.', '-'))
                      .collect(Collectors.toSet());
              assertThat(used).as("what %s uses", bundle).isEqualTo(MAY_USE.get(bundle));
            });
  }

  @Test
  void theEngineNeedsNoContainerAndTheApiNeedsNothing() throws IOException {
    assertThat(clauses(manifests().get("api"), "Import-Package")).isEmpty();
    for (String bundle : List.of("topology", "resource", "pce", "intent", "emulator")) {
      assertThat(clauses(manifests().get(bundle), "Import-Package"))
          .noneMatch(clause -> clause.matches("org\\.(osgi|apache\\.karaf).*"));
    }
  }

  /** The packages of the API are one whole: a link has intents on it, and an intent has links. */
  @Test
  void noPackagesFormACycle() throws IOException {
    JavaClasses classes =
        new ClassFileImporter()
            .importLocations(
                bundles().stream()
                    .map(jar -> Location.of(URI.create("jar:" + jar.toUri() + "!/org/mixgrid/")))
                    .toList());
    assertThat(classes).hasSizeGreaterThan(500);
    SlicesRuleDefinition.slices()
        .matching("org.mixgrid.(**)")
        .should()
        .beFreeOfCycles()
        .ignoreDependency(
            resideInAPackage("org.mixgrid.api.."), resideInAPackage("org.mixgrid.api.."))
        .check(classes);
  }

  @Test
  void onlyTheApiIsPublic() throws IOException {
    manifests()
        .forEach(
            (bundle, headers) ->
                assertThat(clauses(headers, "Export-Package"))
                    .allMatch(
                        clause -> clause.contains("x-internal:=true") != bundle.equals("api")));
  }
}
