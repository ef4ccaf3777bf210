package org.mixgrid.intent.state;

import static java.util.Objects.requireNonNull;
import static java.util.concurrent.CompletableFuture.completedFuture;

import java.time.InstantSource;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.mixgrid.api.device.MediaChannel;
import org.mixgrid.api.event.Event;
import org.mixgrid.api.event.EventService;
import org.mixgrid.api.intent.Intent;
import org.mixgrid.api.network.Alarm;
import org.mixgrid.intent.model.Change;
import org.mixgrid.intent.model.Deployment;
import org.mixgrid.intent.model.Edit;
import org.mixgrid.intent.model.IntentRecord;
import org.mixgrid.intent.model.Plant;
import org.mixgrid.intent.model.Signals;

/**
 * The controller's state behind its one lock. Each method is a whole transition, and none waits for
 * a device or the store. A change passes through them in the order in which they stand here.
 */
public final class State implements StateReader {
  private final Object lock = new Object();
  private final Ledger ledger;

  /** Each ends with the change that its intent is in. Only those that someone waits for exist. */
  private final Map<String, CompletableFuture<Void>> turns = new HashMap<>();

  /** Nothing is decided while the plant is being stored, so no decision falls between two. */
  private @Nullable CompletableFuture<Void> plantTurn;

  public State(Plant plant, Signals signals, InstantSource clock) {
    ledger = new Ledger(plant, signals, clock);
  }

  public EventService events() {
    return ledger.events;
  }

  @Override
  public <T> T read(Function<View, T> reader) {
    synchronized (lock) {
      return reader.apply(ledger);
    }
  }

  @Override
  public List<Deployment> watch(Runnable task) {
    List<Deployment> begun = new ArrayList<>();
    synchronized (lock) {
      ledger.deployments.watch(begun);
    }
    try {
      task.run();
    } finally {
      synchronized (lock) {
        ledger.deployments.unwatch(begun);
      }
    }
    return begun;
  }

  /**
   * Takes in intents that are on their devices already, or are to be repaired onto them.
   *
   * @param records no two of which clash
   */
  public void adopt(List<IntentRecord> records) {
    synchronized (lock) {
      records.forEach(
          record -> record.lit().forEach(each -> ledger.deployments.add(each, Phase.CONFIGURING)));
      records.forEach(ledger::publishSettled);
    }
  }

  /**
   * Decides, and in the same step sets aside all that the changes need. A forced edit of an intent
   * is committed too.
   *
   * @param keys intents whose present changes are to end first
   * @param action may edit only intents that are in no change
   */
  public List<Change> reserve(Collection<String> keys, Function<View, List<Change>> action) {
    return inTurn(
        keys,
        () -> {
          List<Change> changes = action.apply(ledger);
          changes.forEach(this::reserve);
          return changes;
        });
  }

  private <T> T inTurn(Collection<String> keys, Supplier<T> transition) {
    while (true) {
      CompletableFuture<Void> turn;
      synchronized (lock) {
        String busy = firstInAChange(keys);
        if (plantTurn == null && busy == null) {
          return transition.get();
        }
        turn = plantTurn != null ? plantTurn : whenSettled(requireNonNull(busy));
      }
      turn.join();
    }
  }

  private @Nullable String firstInAChange(Collection<String> keys) {
    for (String key : keys) {
      if (ledger.isInAChange(key)) {
        return key;
      }
    }
    return null;
  }

  private void reserve(Change change) {
    for (Deployment deployment : change.early()) {
      ledger.deployments.add(deployment, Phase.CONFIGURING);
    }
    for (Deployment deployment : change.late()) {
      ledger.deployments.add(
          deployment, ledger.deployments.isFreeFor(deployment) ? Phase.CONFIGURING : Phase.CLAIMED);
    }
    for (Edit edit : change.edits()) {
      ledger.changing.put(edit.key(), edit);
      if (edit.before() == null) {
        ledger.publish(requireNonNull(edit.between()));
      } else if (edit.between() != null) {
        // Already now, so that a new network that comes in between carries it over.
        ledger.claimHome(edit.between());
      }
    }
    if (change.plant() != null) {
      plantTurn = new CompletableFuture<>();
    }
    if (change.isForced() && change.plant() == null) {
      commit(change);
    }
  }

  /** The point of no return: the intents give up what is to be broken. */
  public void commit(Change change) {
    synchronized (lock) {
      for (Deployment deployment : change.broken()) {
        ledger.deployments.advance(deployment, Phase.RETIRING);
      }
      for (Edit edit : change.edits()) {
        if (edit.before() != null && edit.between() != null) {
          ledger.publish(edit.between());
        }
      }
      if (change.plant() != null) {
        ledger.apply(change.plant());
        endPlantTurn();
      }
    }
  }

  private void endPlantTurn() {
    requireNonNull(plantTurn).complete(null);
    plantTurn = null;
  }

  /** Frees what a deployment holds: its channels are known to be gone. */
  public void release(Deployment deployment) {
    synchronized (lock) {
      ledger.deployments.remove(deployment);
    }
  }

  /**
   * Notes that a deployment's channels or lasers may still be on at some nodes, so it goes on
   * holding.
   */
  public void linger(Deployment deployment, Set<String> unconfirmed) {
    synchronized (lock) {
      ledger.deployments.linger(deployment, unconfirmed);
    }
  }

  /** Ends when other changes have done with breaking what the late deployments wait for. */
  public CompletableFuture<Void> whenVacated(Change change) {
    List<CompletableFuture<Void>> retirements = new ArrayList<>(0);
    synchronized (lock) {
      for (Deployment late : change.late()) {
        if (ledger.deployments.phase(late) == Phase.CLAIMED) {
          for (String holder : ledger.resources().holders(late.lightpath())) {
            Edit edit = ledger.changing.get(holder);
            if (edit != null && edit.before() != null) {
              edit.before()
                  .lit()
                  .forEach(each -> retirements.add(ledger.deployments.retirement(each)));
            }
          }
        }
      }
    }
    return CompletableFuture.allOf(retirements.toArray(CompletableFuture<?>[]::new));
  }

  /** Gives the late deployments what they have claimed. False if one is cut, or it is not free. */
  public boolean take(Change change) {
    synchronized (lock) {
      for (Deployment late : change.late()) {
        if (ledger.isCut(late)
            || (ledger.deployments.phase(late) == Phase.CLAIMED
                && !ledger.deployments.isFreeFor(late))) {
          return false;
        }
      }
      for (Deployment late : change.late()) {
        ledger.deployments.advance(late, Phase.CONFIGURING);
      }
      for (Edit edit : change.edits()) {
        if (edit.makesLate()) {
          ledger.publish(requireNonNull(edit.after()));
        }
      }
      return true;
    }
  }

  /** Begins to undo a change that has failed: these deployments will not come to life. */
  public void abandon(Change change, List<Deployment> unwanted) {
    synchronized (lock) {
      for (Deployment deployment : unwanted) {
        if (ledger.deployments.phase(deployment) == Phase.CLAIMED) {
          ledger.deployments.remove(deployment);
        } else {
          ledger.deployments.advance(deployment, Phase.RETIRING);
        }
      }
      if (change.plant() != null) {
        endPlantTurn();
      }
    }
  }

  /**
   * Ends an intent's part in a change, and lets in whoever waits for it.
   *
   * @param result what it is left as; absent if it is gone
   * @return that, as users see it
   */
  public @Nullable Intent settle(
      Edit edit, @Nullable IntentRecord result, Event.@Nullable Type event) {
    Intent intent = null;
    CompletableFuture<Void> turn;
    synchronized (lock) {
      ledger.changing.remove(edit.key());
      dropHome(edit.before(), result);
      dropHome(edit.between(), result);
      if (result == null) {
        ledger.remove(edit.key());
      } else {
        ledger.publishSettled(result);
        intent = ledger.snapshot(result);
      }
      if (event != null) {
        boolean moves = event == Event.Type.INTENT_MOVED || event == Event.Type.INTENT_REVERTED;
        ledger.events.add(
            event, edit.key(), intent, moves ? (Boolean) edit.isHitless() : null, null);
      }
      turn = turns.remove(edit.key());
    }
    if (turn != null) {
      turn.complete(null);
    }
    return intent;
  }

  private void dropHome(@Nullable IntentRecord earlier, @Nullable IntentRecord result) {
    Deployment home = earlier == null ? null : earlier.home();
    if (home != null && (result == null || result.home() != home)) {
      ledger.deployments.remove(home);
    }
  }

  /** Ends when an intent's present change does, if it is in one. */
  public CompletableFuture<Void> whenSettled(String key) {
    synchronized (lock) {
      return ledger.isInAChange(key)
          ? turns.computeIfAbsent(key, unused -> new CompletableFuture<>())
          : completedFuture(null);
    }
  }

  /** Keeps new lightpaths off a link while a task runs. */
  public <T> T whileDraining(String link, Supplier<T> task) {
    synchronized (lock) {
      ledger.draining.add(link);
    }
    try {
      return task.get();
    } finally {
      synchronized (lock) {
        ledger.draining.remove(link);
      }
    }
  }

  public void announce(Event.Type type, Alarm alarm) {
    ledger.events.add(type, alarm.device(), null, null, alarm);
  }

  /** The network cannot be replaced while a scope is open. */
  public void openScope(String name) {
    inTurn(List.of(), () -> ledger.scopes.add(name));
  }

  public void closeScope(String name) {
    synchronized (lock) {
      ledger.scopes.remove(name);
    }
  }

  /** The channels on a device that Mixgrid did not create. Their slots are given to nobody. */
  public void noteForeign(String node, List<MediaChannel> channels) {
    synchronized (lock) {
      ledger.deployments.noteForeign(node, channels, ledger.topology());
    }
  }
}
