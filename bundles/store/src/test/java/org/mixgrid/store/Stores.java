package org.mixgrid.store;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicReference;
import org.mixgrid.api.UnavailableException;
import org.mixgrid.api.intent.IntentRequest;
import org.mixgrid.api.network.Catalogue;
import org.mixgrid.formats.Notices;
import org.mixgrid.formats.network.Networks;
import org.mixgrid.formats.network.context.NetworkOptions;
import org.mixgrid.harness.Await;
import org.mixgrid.intent.store.Store;
import org.mixgrid.pce.policy.PolicySettings;

/** Short ways to use a store with no controller. */
final class Stores {
  private Stores() {}

  /** Waits, since PostgreSQL frees the lock a moment after its session has been closed. */
  static SqlStore open(Database database) {
    AtomicReference<SqlStore> opened = new AtomicReference<>();
    Await.until(
        "the store is free",
        () -> {
          SqlStore.tryOpen(database).ifPresent(opened::set);
          return opened.get() != null;
        });
    return opened.get();
  }

  /** Opens a store, and gives it a network if it has none. */
  static SqlStore start(Database database) {
    SqlStore store = open(database);
    if (store.saved().isEmpty()) {
      write(
          store,
          new Store.NetworkChange(
              Networks.load("nsfnet", Path.of(""), NetworkOptions.NONE, new Notices()),
              Catalogue.BUILT_IN),
          new Store.SettingsChange(PolicySettings.DEFAULT));
    }
    return store;
  }

  static Store.Change put(String key) {
    return put(key, "2");
  }

  static Store.Change put(String key, String destination) {
    return new Store.IntentChange(
        key,
        new Store.SavedIntent(
            IntentRequest.of("1", destination, 100).withKey(key),
            null,
            null,
            null,
            List.of(),
            null));
  }

  static Store.Change remove(String key) {
    return new Store.IntentChange(key, null);
  }

  static CompletableFuture<Void> add(SqlStore store, String key) {
    return store.write(List.of(put(key)), List.of(remove(key)));
  }

  static void write(SqlStore store, Store.Change... changes) {
    Store.await(store.write(List.of(changes), List.of()));
  }

  /** Tries as a client does that gets 503. */
  static void addOnceItWorks(SqlStore store, String key) {
    Await.until(
        "the store works",
        () -> {
          try {
            Store.await(add(store, key));
            return true;
          } catch (UnavailableException e) {
            if (store.deposed().isDone()) {
              throw e;
            }
            return false;
          }
        });
  }

  /** The intents that the next controller finds, in their order. */
  static List<String> savedKeys(Database database) {
    try (SqlStore store = open(database)) {
      return store.saved().orElseThrow().intents().stream()
          .map(intent -> intent.request().key())
          .toList();
    }
  }
}
