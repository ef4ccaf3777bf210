package org.mixgrid.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.sql.SQLException;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.mixgrid.api.UnavailableException;
import org.mixgrid.api.device.DeviceException;
import org.mixgrid.api.device.Fault;
import org.mixgrid.api.intent.BlockedException;
import org.mixgrid.api.intent.Intent;
import org.mixgrid.api.intent.IntentRequest;
import org.mixgrid.api.intent.IntentState;
import org.mixgrid.api.intent.Protection;
import org.mixgrid.api.network.LinkStatus;
import org.mixgrid.api.network.LinkWindow;
import org.mixgrid.harness.PostgresFixture;

/** {@code -Dfaults.steps=N -Dfaults.seed=S} gives the long form of the fault test. */
@Timeout(3600)
class StoreTest {
  @RegisterExtension static final PostgresFixture POSTGRES = new PostgresFixture();

  @TempDir Path folder;

  private Database database(String kind) {
    return Databases.create(kind, POSTGRES, folder);
  }

  /** Hides a table, so that every write to it fails as it would on a full disk. */
  private static void setBroken(Database database, boolean broken) throws SQLException {
    Site.sql(
        database,
        broken
            ? "ALTER TABLE mixgrid_intents RENAME TO hidden"
            : "ALTER TABLE hidden RENAME TO mixgrid_intents");
  }

  @ParameterizedTest
  @ValueSource(strings = {"sqlite", "postgresql"})
  void nothingAcknowledgedIsLostUnderRandomFaults(String kind) throws SQLException {
    Random random = new Random(Long.getLong("faults.seed", 1));
    Set<String> acknowledged = new TreeSet<>();
    int restarts = 0;
    try (Site site = new Site(database(kind))) {
      for (int step = 0; step < Integer.getInteger("faults.steps", 700); step++) {
        int dice = random.nextInt(100);
        try {
          if (dice < 2) {
            restartAndCompare(site, acknowledged);
            restarts++;
          } else if (dice < 4) {
            setBroken(site.database, true);
            try {
              act(site, random, "k" + step, acknowledged);
            } finally {
              setBroken(site.database, false);
            }
          } else if (dice < 8) {
            site.controller
                .devices()
                .inject("" + (1 + random.nextInt(14)), Fault.values()[random.nextInt(4)], "test");
          } else if (dice < 14) {
            heal(site);
          } else {
            act(site, random, "k" + step, acknowledged);
          }
        } catch (BlockedException | DeviceException | UnavailableException refused) {
          assertThat(site.intents())
              .extracting(Intent::key)
              .containsExactlyElementsOf(acknowledged);
        }
      }
      restartAndCompare(site, acknowledged);
      assertThat(restarts).isPositive();
      assertThat(site.intents()).anyMatch(intent -> intent.state() == IntentState.INSTALLED);
    }
  }

  private static void act(Site site, Random random, String key, Set<String> acknowledged) {
    int dice = random.nextInt(10);
    if (dice < 5) {
      int source = random.nextInt(14);
      IntentRequest request =
          IntentRequest.of(
              "" + (source + 1),
              "" + ((source + 1 + random.nextInt(13)) % 14 + 1),
              100 << random.nextInt(3));
      site.controller
          .intents()
          .submit(
              request
                  .withKey(key)
                  .withRevert(random.nextInt(3) == 0)
                  .withProtection(Protection.values()[Math.max(0, random.nextInt(6) - 3)]),
              "test");
      acknowledged.add(key);
    } else if (dice < 8 && !acknowledged.isEmpty()) {
      String victim = List.copyOf(acknowledged).get(random.nextInt(acknowledged.size()));
      site.controller.intents().withdraw(victim, "test");
      acknowledged.remove(victim);
    } else {
      site.controller
          .network()
          .setLinkState(
              site.controller.network().network().links().get(random.nextInt(22)).id(),
              random.nextInt(4) > 0,
              "test");
    }
  }

  private static void heal(Site site) {
    IntStream.rangeClosed(1, 14)
        .forEach(node -> site.controller.devices().inject("" + node, Fault.NONE, "test"));
    site.controller.retryFailedIntents();
  }

  private static void restartAndCompare(Site site, Set<String> acknowledged) {
    heal(site);
    List<Intent> before = site.intents();
    List<Boolean> linksUp =
        site.controller.network().links(null, 99).stream().map(LinkStatus::up).toList();
    site.restart();
    assertThat(site.intents()).extracting(Intent::key).containsExactlyElementsOf(acknowledged);
    assertThat(site.intents())
        .containsAll(before.stream().filter(intent -> intent.failure() == null).toList());
    assertThat(site.controller.audit().audit()).isEmpty();
    List<LinkStatus> links = site.controller.network().links(null, 99);
    assertThat(links).extracting(LinkStatus::up).containsExactlyElementsOf(linksUp);
    List<LinkWindow> homes =
        site.intents().stream()
            .flatMap(intent -> Stream.ofNullable(intent.home()))
            .flatMap(home -> home.links().stream())
            .toList();
    assertThat(links.stream().filter(link -> !link.up()).flatMap(link -> link.holdings().stream()))
        .allMatch(holding -> homes.contains(holding.window()));
    assertThat(
            site.intents().stream()
                .flatMap(intent -> Stream.of(intent.lightpath(), intent.backup()))
                .filter(Objects::nonNull)
                .flatMap(lightpath -> lightpath.links().stream())
                .flatMap(
                    window ->
                        IntStream.range(window.held().firstSlot(), window.held().end())
                            .mapToObj(slot -> window.link() + " " + slot)))
        .doesNotHaveDuplicates();
  }

  @ParameterizedTest
  @ValueSource(strings = {"sqlite", "postgresql"})
  void aFailingStoreRefusesChangesAndRecoversByItself(String kind) throws SQLException {
    try (Site site = new Site(database(kind))) {
      Intent kept = site.add("kept");
      setBroken(site.database, true);
      assertThatThrownBy(() -> site.add("refused")).isInstanceOf(UnavailableException.class);
      assertThatThrownBy(() -> site.controller.intents().withdraw("kept", "test"))
          .isInstanceOf(UnavailableException.class);
      assertThat(site.intents()).containsExactly(kept);
      assertThat(site.controller.audit().audit()).isEmpty();
      setBroken(site.database, false);
      Intent later = site.add("later");
      site.restart();
      assertThat(site.intents()).containsExactly(kept, later);
    }
  }

  @Test
  void aControllerThatWasOvertakenCommitsNothingAndConfiguresNothing() throws SQLException {
    Database shared = database("postgresql");
    try (Site old = new Site(shared)) {
      old.add("kept");
      assertThat(SqlStore.tryOpen(shared)).isEmpty();
      // As after a takeover, but with the old session still open: only the token stops it.
      Site.sql(shared, "UPDATE mixgrid_store SET epoch = epoch + 1");
      assertThatThrownBy(() -> old.add("stale"))
          .hasMessageContaining("another controller has taken over");
      assertThat(old.store.deposed()).isDone();
      old.controller.devices().inject("1", Fault.WIPE, "test");
      old.controller.repairDevices();
      assertThat(old.driver.roadm("1").channels()).isEmpty();
      try (Site successor = new Site(shared)) {
        assertThat(successor.intents()).extracting(Intent::key).containsExactly("kept");
      }
    }
  }
}
