package org.mixgrid.intent;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.mixgrid.api.UnavailableException;
import org.mixgrid.api.intent.Lightpath;
import org.mixgrid.api.network.Catalogue;
import org.mixgrid.api.network.Directionality;
import org.mixgrid.api.network.LinkWindow;
import org.mixgrid.api.network.Network;
import org.mixgrid.intent.model.Change;
import org.mixgrid.intent.model.LinkStates;
import org.mixgrid.intent.store.Store;

/**
 * Keeps the store's contract in memory, fails when told to, and notes any commit that leaves a
 * clash.
 */
final class MemoryStore implements Store, AutoCloseable {
  /** How the next commit ends. */
  enum Ending {
    DONE,
    LOST,
    /** It happens, and its answer is lost. */
    DONE_UNHEARD
  }

  final List<String> clashes = new CopyOnWriteArrayList<>();
  volatile Supplier<Ending> endings = () -> Ending.DONE;

  private final ExecutorService writer = Executors.newSingleThreadExecutor();
  private final Map<String, SavedIntent> intents = new LinkedHashMap<>();
  private final List<Change> owed = new ArrayList<>();
  private Network network;
  private Catalogue catalogue;
  private LinkStates links = LinkStates.ALL_UP;
  private SettingsChange settings;

  @Override
  public CompletableFuture<Void> write(
      List<? extends Change> changes, List<? extends Change> ifFailed) {
    return CompletableFuture.runAsync(() -> commit(changes, ifFailed), writer);
  }

  private void commit(List<? extends Change> changes, List<? extends Change> ifFailed) {
    Ending ending = endings.get();
    if (ending != Ending.LOST) {
      owed.forEach(this::apply);
      changes.forEach(this::apply);
      findClashes();
    }
    if (ending == Ending.DONE) {
      owed.clear();
    } else {
      owed.addAll(ifFailed);
      throw new UnavailableException("the store was told to fail");
    }
  }

  private void apply(Change change) {
    if (change instanceof IntentChange intent) {
      intents.remove(intent.key());
      intents.compute(intent.key(), (key, old) -> intent.intent());
    } else if (change instanceof NetworkChange changed) {
      network = changed.network();
      catalogue = changed.catalogue();
    } else if (change instanceof LinkChange changed) {
      links = changed.links();
    } else if (change instanceof SettingsChange changed) {
      settings = changed;
    }
  }

  private void findClashes() {
    Map<String, String> holders = new HashMap<>();
    intents.forEach(
        (key, intent) ->
            Stream.of(intent.working(), intent.backup(), intent.home())
                .filter(Objects::nonNull)
                .flatMap(path -> slots(path.lightpath(), network))
                .forEach(
                    slot -> {
                      String other = holders.put(slot, key);
                      if (other != null && !other.equals(key)) {
                        clashes.add(slot + ": " + other + " and " + key);
                      }
                    }));
  }

  static Stream<String> slots(Lightpath lightpath, Network network) {
    return lightpath.links().stream().flatMap(window -> slots(window, network));
  }

  static Stream<String> slots(LinkWindow window, Network network) {
    String way =
        network.lightpaths() == Directionality.BIDIRECTIONAL ? "" : " from " + window.from();
    return IntStream.range(window.held().firstSlot(), window.held().end())
        .mapToObj(slot -> window.link() + way + " slot " + slot);
  }

  /** What a controller would start with, once all that is owed is written. */
  ControllerSetup saved(ControllerSetup.Timing timing) {
    return write(List.of(), List.of())
        .thenApplyAsync(
            done ->
                new ControllerSetup(
                    network,
                    catalogue,
                    settings.settings(),
                    timing,
                    links,
                    List.copyOf(intents.values())),
            writer)
        .join();
  }

  @Override
  public void close() {
    writer.shutdown();
  }
}
