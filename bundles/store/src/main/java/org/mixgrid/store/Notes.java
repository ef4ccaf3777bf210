package org.mixgrid.store;

import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentSkipListMap;
import org.jspecify.annotations.Nullable;
import org.mixgrid.api.NoteService;
import org.mixgrid.api.UnavailableException;
import org.mixgrid.intent.store.Store;

/**
 * The notes of a store. They are read from memory, and only while no other controller can have
 * changed them.
 */
final class Notes implements NoteService {
  private final Store store;
  private final NavigableMap<String, String> byName;

  Notes(Store store, Map<String, String> saved) {
    this.store = store;
    byName = new ConcurrentSkipListMap<>(saved);
  }

  @Override
  public SortedMap<String, String> notes(String prefix) {
    if (!store.isLeader()) {
      throw new UnavailableException(
          "this controller has lost touch with its database, and another may be active");
    }
    return new TreeMap<>(byName.subMap(prefix, prefix + Character.MAX_VALUE));
  }

  @Override
  public synchronized void put(String name, @Nullable String text) {
    Store.await(
        store.write(
            List.of(new Store.NoteChange(name, text)),
            List.of(new Store.NoteChange(name, byName.get(name)))));
    byName.compute(name, (same, old) -> text);
  }
}
