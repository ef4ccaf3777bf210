package org.mixgrid.spark;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.spark.launcher.JavaModuleOptions;
import org.junit.jupiter.api.condition.EnabledForJreRange;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.mixgrid.harness.Installation;

@EnabledForJreRange(maxVersion = 21, disabledReason = "Spark 4.1 runs on Java 17 and 21")
class SparkIT {
  private static final String APPLICATION = System.getProperty("application");

  /** As on a cluster, nothing of Mixgrid but the application's jar. */
  private static final String SPARK =
      Stream.of(System.getProperty("java.class.path").split(File.pathSeparator, -1))
          .filter(entry -> entry.endsWith(".jar") && !entry.matches(".*/mixgrid-[^/]*"))
          .collect(Collectors.joining(File.pathSeparator));

  private static String java(String classPath, String line) {
    ProcessBuilder process =
        new ProcessBuilder(
            Stream.concat(
                    Stream.of(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-XX:TieredStopAtLevel=1",
                        "-cp",
                        classPath),
                    Stream.of(line.split(" ", -1))
                        .map(word -> word.equals("JAR") ? APPLICATION : word))
                .toList());
    process.environment().put("SPARK_LOCAL_IP", "127.0.0.1");
    return Installation.finish(process).succeeded().replaceAll("\"requestsPerSecond\": \\d+", "");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "simulate ../examples/ring.json --slots 40 --policy mdra,pack --catalogue openroadm --matrix ../examples/matrix.csv --requests 2000 --warmup 2000 --runs 2 --precision 0.1 --max-runs 7 --json",
        "plan nsfnet --upgrade 1 --requests 3000 --warmup 2000 --runs 2 --json"
      })
  void theResultsAreTheLocalOnes(String command) {
    assertThat(
            java(
                SPARK,
                JavaModuleOptions.defaultModuleOptions()
                    + " org.apache.spark.deploy.SparkSubmit --master local[2] JAR "
                    + command))
        .contains("\"bbr\"")
        .isEqualTo(
            java(APPLICATION + File.pathSeparator + SPARK, "org.mixgrid.cli.Main " + command));
  }
}
