package org.mixgrid.store;

import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.util.List;
import org.mixgrid.api.intent.Intent;
import org.mixgrid.api.intent.IntentRequest;
import org.mixgrid.api.network.Catalogue;
import org.mixgrid.api.network.Network;
import org.mixgrid.driver.emulated.EmulatedDriver;
import org.mixgrid.formats.Notices;
import org.mixgrid.formats.network.Networks;
import org.mixgrid.formats.network.context.NetworkOptions;
import org.mixgrid.intent.Controller;
import org.mixgrid.intent.ControllerSetup;
import org.mixgrid.pce.policy.PolicyRegistry;
import org.mixgrid.pce.policy.PolicySettings;

/** A controller on a real store, which can be restarted. Its devices stay as they are meanwhile. */
final class Site implements AutoCloseable {
  private static final ControllerSetup.Timing TIMING =
      new ControllerSetup.Timing(Duration.ofMillis(150), Duration.ofDays(1));

  final Database database;
  final EmulatedDriver driver = new EmulatedDriver();
  SqlStore store;
  Controller controller;

  Site(Database database) {
    this.database = database;
    start();
  }

  private void start() {
    store = Stores.open(database);
    Network small =
        Networks.load(
            "nsfnet",
            Path.of(""),
            new NetworkOptions(null, 40, false, null, 1, null, null),
            new Notices());
    ControllerSetup saved =
        store
            .saved()
            .orElse(
                new ControllerSetup(
                    small,
                    Catalogue.BUILT_IN,
                    PolicySettings.DEFAULT.withK(7).withMoves(2),
                    TIMING));
    controller =
        new Controller(
            new ControllerSetup(
                saved.network(),
                saved.catalogue(),
                saved.settings(),
                TIMING,
                saved.links(),
                saved.intents()),
            store,
            new PolicyRegistry(),
            List.of(driver));
  }

  void restart() {
    close();
    start();
  }

  Intent add(String key) {
    return controller
        .intents()
        .submit(IntentRequest.of("1", "14", 100).withKey(key), "test")
        .intent();
  }

  List<Intent> intents() {
    return controller.intents().intents(null, Integer.MAX_VALUE);
  }

  static void sql(Database database, String... statements) throws SQLException {
    try (Connection connection = database.connect();
        Statement statement = connection.createStatement()) {
      for (String sql : statements) {
        statement.execute(sql);
      }
      connection.commit();
    }
  }

  @Override
  public void close() {
    controller.close();
    store.close();
  }
}
