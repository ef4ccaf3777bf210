package org.mixgrid.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.mixgrid.store.Stores.addOnceItWorks;
import static org.mixgrid.store.Stores.put;
import static org.mixgrid.store.Stores.remove;
import static org.mixgrid.store.Stores.savedKeys;
import static org.mixgrid.store.Stores.start;
import static org.mixgrid.store.Stores.write;

import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.mixgrid.api.UnavailableException;
import org.mixgrid.api.intent.Intent;
import org.mixgrid.api.network.LinkStatus;
import org.mixgrid.harness.Await;
import org.mixgrid.harness.PostgresFixture;
import org.mixgrid.harness.PostgresServer;
import org.mixgrid.intent.ControllerSetup;
import org.mixgrid.intent.model.LinkStates;
import org.mixgrid.intent.store.Store;

/** PostgreSQL fails over to a replica that lacks the last commits. */
class FailoverTest {
  @RegisterExtension static final PostgresFixture POSTGRES = new PostgresFixture();

  private PostgresServer server;
  private String name;
  private String replicaName;
  private Database database;

  @BeforeEach
  void createDatabase() {
    server = POSTGRES.server();
    name = POSTGRES.newDatabase("UTF8");
    replicaName = name + "_replica";
    database = Databases.at(server.url(name));
  }

  /** The replica has all commits up to now, and gets no more. */
  private Database stallReplica() {
    server.copy(name, replicaName);
    return Databases.at(server.url(replicaName));
  }

  private void failOver() {
    server.sql(
        "postgres",
        "DROP DATABASE " + name + " WITH (FORCE)",
        "ALTER DATABASE " + replicaName + " RENAME TO " + name);
  }

  private void assertDeposed(SqlStore store) {
    assertThatThrownBy(() -> addOnceItWorks(store, "stale"))
        .hasMessageContaining("another controller has taken over");
    assertThat(store.isLeader()).isFalse();
  }

  @Test
  void aPromotedStreamingReplicaGetsWhatItMissed() {
    try (PostgresServer primary = POSTGRES.startServer();
        PostgresServer replica = primary.startReplica();
        Site site =
            new Site(
                Databases.at(
                    "jdbc:postgresql://%s,%s/postgres?user=postgres&targetServerType=primary"
                        .formatted(primary.address(), replica.address())))) {
      Intent withdrawn = site.add("withdrawn");
      String caughtUp =
          "SELECT pg_last_wal_replay_lsn() >= '%s'"
              .formatted(primary.sql("postgres", "SELECT pg_current_wal_flush_lsn()"));
      Await.until("the replica is level", () -> replica.sql("postgres", caughtUp).equals("t"));
      replica.sql("postgres", "ALTER SYSTEM SET primary_conninfo = ''", "SELECT pg_reload_conf()");
      Await.until(
          "the replica is cut off",
          () -> replica.sql("postgres", "SELECT pid FROM pg_stat_wal_receiver").isEmpty());
      site.controller.intents().withdraw("withdrawn", "test");
      Intent missed = site.add("missed");
      assertThat(missed.lightpath()).isEqualTo(withdrawn.lightpath());
      primary.crash();
      String keys = "SELECT name FROM mixgrid_intents";
      assertThat(replica.sql("postgres", keys)).isEqualTo("withdrawn");
      replica.promote();

      // No request is needed for the controller to notice.
      Await.until("it is repaired", () -> replica.sql("postgres", keys).equals("missed"));
      Intent later = site.add("later");
      site.restart();
      assertThat(site.intents()).containsExactlyInAnyOrder(missed, later);
      assertThat(site.controller.audit().audit()).isEmpty();
    }
  }

  @Test
  void lostRowsOfEveryKindAreWrittenAgainInTheirOrder() {
    try (SqlStore store = start(database)) {
      write(store, put("changed"), put("removed"), put("kept"));
      stallReplica();
      write(store, put("new"), put("changed", "3"), remove("removed"));
      write(
          store,
          new Store.LinkChange(new LinkStates(Map.of("1-2", LinkStatus.Cause.LOS), Map.of())));
      failOver();
      addOnceItWorks(store, "later");
    }
    assertThat(savedKeys(database)).containsExactly("kept", "new", "changed", "later");
    try (SqlStore store = Stores.open(database)) {
      ControllerSetup saved = store.saved().orElseThrow();
      assertThat(saved.intents().get(2).request().destination()).isEqualTo("3");
      assertThat(saved.links().down()).isEqualTo(Map.of("1-2", LinkStatus.Cause.LOS));
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 3})
  void lostTakeoversAreMadeGood(int takeovers) {
    try (SqlStore first = start(database)) {
      write(first, put("removed"), put("kept"));
      stallReplica();
      write(first, put("inherited"), remove("removed"));
    }
    IntStream.range(1, takeovers).forEach(restart -> start(database).close());
    try (SqlStore store = start(database)) {
      write(store, put("own"));
      failOver();
      addOnceItWorks(store, "later");
    }
    assertThat(savedKeys(database)).containsExactly("kept", "inherited", "own", "later");
  }

  @Test
  void aLostSchemaIsMadeAgain() {
    stallReplica();
    List<String> keys = IntStream.range(0, 2500).mapToObj(number -> "k" + number).toList();
    try (SqlStore store = start(database)) {
      write(store, keys.stream().map(Stores::put).toArray(Store.Change[]::new));
      failOver();
      addOnceItWorks(store, "k2499");
    }
    assertThat(savedKeys(database)).isEqualTo(keys);
  }

  @Test
  void aLostMigrationIsMadeAgain() throws Exception {
    Databases.withFormat(1, database);
    stallReplica();
    List<Intent> before;
    try (Site site = new Site(database)) {
      site.controller.intents().withdraw("cut off", "test");
      before = site.intents();
      failOver();
      addOnceItWorks(site.store, "passing");
      write(site.store, remove("passing"));
      site.restart();
      assertThat(site.intents()).hasSize(1).isEqualTo(before);
    }
  }

  /** The successor's token is then higher than this controller's, the same, or lower. */
  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2})
  void aSuccessorOnTheReplicaIsNotOverwrittenEvenAfterItHasGone(int lostTakeovers) {
    SqlStore store = start(database);
    write(store, put("kept"));
    Database replica = stallReplica();
    for (int takeover = 0; takeover < lostTakeovers; takeover++) {
      store.close();
      store = start(database);
    }
    try (SqlStore overtaken = store) {
      write(overtaken, put("lost"));
      try (SqlStore successor = start(replica)) {
        write(successor, put("successor's"));
      }
      failOver();
      assertDeposed(overtaken);
    }
    assertThat(savedKeys(database)).containsExactly("kept", "successor's");
  }

  @Test
  void aSuccessorThatFoundTheReplicaEmptyIsNotOverwritten() {
    Database replica = stallReplica();
    try (SqlStore overtaken = start(database)) {
      try (SqlStore successor = start(replica)) {
        write(successor, put("successor's"));
      }
      failOver();
      assertDeposed(overtaken);
    }
    assertThat(savedKeys(database)).containsExactly("successor's");
  }

  @Test
  void aPredecessorThatWentOnWithTheReplicaIsNotOverwritten() {
    // The two know the database under different names, so that each can be kept out in turn.
    String elsewhere = name + "_elsewhere";
    SqlStore later;
    try (SqlStore earlier = start(database)) {
      write(earlier, put("kept"), put("removed"));
      stallReplica();
      server.copy(name, elsewhere);
      later = start(Databases.at(server.url(elsewhere)));
      failOver();
      addOnceItWorks(earlier, "passing");
      write(earlier, remove("passing"), remove("removed"));
    }
    try (later) {
      server.sql(
          "postgres",
          "DROP DATABASE " + elsewhere + " WITH (FORCE)",
          "ALTER DATABASE " + name + " RENAME TO " + elsewhere);
      assertDeposed(later);
    }
    assertThat(savedKeys(Databases.at(server.url(elsewhere)))).containsExactly("kept");
  }

  @Test
  void aNewerMixgridOnTheReplicaIsASuccessor() throws SQLException {
    try (SqlStore overtaken = start(database)) {
      Site.sql(stallReplica(), "UPDATE mixgrid_store SET version = 99");
      failOver();
      assertDeposed(overtaken);
    }
  }

  @Test
  void afterAnOutageAStandbyLetsTheActiveControllerComeBackFirst() {
    server.sql("postgres", "ALTER DATABASE " + name + " ALLOW_CONNECTIONS false");
    assertThatThrownBy(() -> SqlStore.tryOpen(database)).isInstanceOf(UnavailableException.class);
    server.sql("postgres", "ALTER DATABASE " + name + " ALLOW_CONNECTIONS true");
    assertThat(SqlStore.tryOpen(database)).isEmpty();
    try (SqlStore store = Stores.open(database)) {
      assertThat(store.isLeader()).isTrue();
    }
  }
}
