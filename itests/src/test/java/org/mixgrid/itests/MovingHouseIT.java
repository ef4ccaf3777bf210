package org.mixgrid.itests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.mixgrid.harness.RunningController;

class MovingHouseIT {
  @TempDir Path folder;

  @Test
  void aBackupWithSecretsIsAllThatANewMachineNeeds() throws IOException {
    Path old = folder.resolve("old");
    Path fresh = folder.resolve("new");
    Path file = folder.resolve("all.db");
    Files.writeString(
        Files.createDirectories(old.resolve("etc")).resolve("users.properties"),
        "vera = looks,viewer\n");
    Files.writeString(
        Files.createDirectories(old.resolve("credentials")).resolve("lab.properties"),
        "username=lab\n");
    Files.writeString(
        Files.createDirectories(old.resolve("host-keys")).resolve("192.0.2.7_830"), "pinned\n");
    try (RunningController controller =
        new RunningController(Distribution.MIXGRID, old).awaitReady()) {
      controller.shell("add-optical-intent", "WA", "DC", "100", "--key", "kept").succeeded();
      controller.shell("add-token", "scraper", "--role", "viewer").succeeded();
      Distribution.MIXGRID
          .run("backup", file.toString(), "--data", old.toString(), "--secrets")
          .succeeded();
    }
    assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
        .isEqualTo("rw-------");

    Files.writeString(Files.createDirectories(fresh).resolve("admin-password"), "another\n");
    assertThat(
            Distribution.MIXGRID.run("restore", file.toString(), "--data", fresh.toString()).err())
        .contains("--replace");
    Distribution.MIXGRID
        .run("restore", file.toString(), "--data", fresh.toString(), "--replace")
        .succeeded();
    for (String name :
        List.of("credentials/lab.properties", "host-keys/192.0.2.7_830", "etc/host.key")) {
      assertThat(fresh.resolve(name)).hasSameBinaryContentAs(old.resolve(name));
    }
    try (RunningController controller =
        new RunningController(Distribution.MIXGRID, fresh).awaitReady()) {
      controller.admin().as("vera", "looks").get("/intents/kept").expect(200);
      assertThat(controller.shell("tokens").succeeded()).contains("scraper");
    }
  }
}
