package org.mixgrid.itests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledForJreRange;
import org.junit.jupiter.api.io.TempDir;
import org.mixgrid.harness.Await;
import org.mixgrid.harness.Installation;
import org.mixgrid.harness.RestClient;
import org.mixgrid.harness.RunningCommand;
import org.mixgrid.harness.RunningController;

/** What the archive and the KAR hold, and that they work wherever they are put. */
class PackageIT {
  private static final Path HOME = Distribution.MIXGRID.home();

  @TempDir Path folder;

  private static String sh(String script, Object... arguments) {
    List<String> words = new ArrayList<>(List.of("bash", "-ec", script, "bash"));
    Stream.of(arguments).map(Object::toString).forEach(words::add);
    return Installation.finish(Distribution.MIXGRID.process(words)).succeeded();
  }

  @Test
  void aReadOnlyCopyWorksThroughALinkAndIsLeftAsItWas() {
    sh(
        "cp -r \"$1\" \"$2/read only\"; chmod -R a-w \"$2/read only\"; mkdir -p \"$2/link/bin\"; ln -s '../../read only/bin/mixgrid' \"$2/link/bin\"",
        HOME,
        folder);
    // As root, the modes would stop no write.
    String listing = "cd \"$1/read only\"; find . -type f -printf '%p %s %T@\\n' -o -print | sort";
    String before = sh(listing, folder);
    Installation linked = new Installation(folder.resolve("link")).in(folder);
    try (RunningController controller =
        new RunningController(linked, folder.resolve("data")).awaitReady()) {
      controller.shell("add-optical-intent", "1", "2", "100").succeeded();
      linked
          .run("plan", "nsfnet", "--upgrade", "1", "--requests", "2000", "--report", "report")
          .succeeded();
      assertThat(folder.resolve("report/map-search.svg")).isNotEmptyFile();
      assertThat(sh(listing, folder)).isEqualTo(before);
    } finally {
      sh("chmod -R u+w \"$1\"", folder);
    }
  }

  @Test
  void bashCompletesCommandsAndOptions() {
    String complete =
        "source \"$1\"; COMP_WORDS=($2); COMP_LINE=$2; COMP_CWORD=$((${#COMP_WORDS[@]} - 1)); _complete_mixgrid || true; echo \"${COMPREPLY[@]}\"";
    assertThat(sh(complete, HOME.resolve("share/mixgrid.bash"), "mixgrid sim"))
        .isEqualTo("simulate\n");
    assertThat(sh(complete, HOME.resolve("share/mixgrid.bash"), "mixgrid plan --upg"))
        .isEqualTo("--upgrade\n");
  }

  @Test
  void everyLibraryHasItsNotice() throws IOException {
    List<String> noticed =
        Pattern.compile("`([\\w./-]+)`")
            .matcher(Files.readString(HOME.resolve("licenses/README.md")))
            .results()
            .map(found -> found.group(1))
            .toList();
    try (Stream<Path> files = Files.walk(HOME.resolve("system"))) {
      assertThat(
              files
                  .map(file -> HOME.resolve("system").relativize(file).toString())
                  .filter(name -> name.endsWith(".jar") && !name.startsWith("org/mixgrid/")))
          .isNotEmpty()
          .allMatch(jar -> noticed.stream().anyMatch(jar::startsWith));
    }
    assertThat(noticed.stream().filter(name -> name.endsWith(".txt")))
        .isNotEmpty()
        .allSatisfy(name -> assertThat(HOME.resolve("licenses").resolve(name)).isNotEmptyFile());
  }

  @Test
  @EnabledForJreRange(
      maxVersion = 23,
      disabledReason =
          "Karaf 4.4's own start script asks for a security manager, which Java 24 refuses")
  void theKarRunsInAStockKaraf() throws IOException {
    int port = RunningCommand.freePorts(2);
    // Only what keeps it on loopback and off the network is changed, and it gets a user.
    sh(
        """
        cd "$1"
        tar -xzf "$2/org/apache/karaf/apache-karaf/$3/apache-karaf-$3.tar.gz" --strip-components=1
        sed -i '/^ *management\\//d' etc/org.apache.karaf.features.cfg
        sed -i "s/^sshHost.*/sshHost = 127.0.0.1/; s/^sshPort.*/sshPort = $(($4 + 1))/" etc/org.apache.karaf.shell.cfg
        printf 'org.ops4j.pax.web.listening.addresses = 127.0.0.1\\norg.osgi.service.http.port = %s\\n' "$4" >etc/org.ops4j.pax.web.cfg
        echo "org.ops4j.pax.url.mvn.repositories = file:$2@id=local" >>etc/org.ops4j.pax.url.mvn.cfg
        echo 'lab = secret,admin' >>etc/users.properties
        cp "$5"/karaf-assembly/target/mixgrid-*.kar deploy
        """,
        folder,
        System.getProperty("maven.repository"),
        System.getProperty("karaf.version"),
        port,
        Distribution.ROOT);
    Process karaf =
        Distribution.MIXGRID
            .in(folder)
            .process(List.of("bin/karaf", "daemon"))
            .redirectErrorStream(true)
            .redirectOutput(folder.resolve("out").toFile())
            .start();
    try {
      RestClient client =
          new RestClient("http://127.0.0.1:" + port + "/mixgrid/v1").as("lab", "secret");
      Await.until("the feature serves", client::isHealthy);
      client.post("/intents", "{'source': '1', 'destination': '14', 'gbps': 100}").expect(201);
      assertThat(client.get("/audit").json().get("consistent").asBoolean()).isTrue();
      assertThat(new RestClient("http://127.0.0.1:" + port).get("/mixgrid/ui/").expect(200).body())
          .contains("Spectrum");
    } finally {
      karaf.descendants().forEach(ProcessHandle::destroyForcibly);
      karaf.destroyForcibly().onExit().join();
    }
  }
}
