package org.mixgrid.intent.change;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static java.util.concurrent.CompletableFuture.completedFuture;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.mixgrid.api.MixgridException;
import org.mixgrid.api.device.DeviceException;
import org.mixgrid.api.event.Event;
import org.mixgrid.api.intent.Intent;
import org.mixgrid.intent.device.Breaking;
import org.mixgrid.intent.device.Making;
import org.mixgrid.intent.model.Change;
import org.mixgrid.intent.model.Deployment;
import org.mixgrid.intent.model.Edit;
import org.mixgrid.intent.model.IntentRecord;
import org.mixgrid.intent.model.PlantEdit;
import org.mixgrid.intent.state.State;
import org.mixgrid.intent.store.Store;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Takes one change, whose resources are reserved, through its steps, and skips those that have
 * nothing to do:
 *
 * <pre>
 * make early → store → break → release → take → store → make late → settle
 * </pre>
 *
 * <p>A new lightpath is stored before it is made, but one that replaces a lit one only after: so
 * the store never names a dark lightpath in place of a lit one. Whatever is dropped goes into the
 * store's queue before its slots are freed: so the store never has two intents on one slot. A
 * failure before the break undoes everything, and one after it the late lightpaths.
 */
final class Run {
  private static final Logger LOG = LoggerFactory.getLogger(Run.class);
  private static final CompletableFuture<Void> NOTHING = completedFuture(null);

  /** Does what can be done without waiting, and returns the next step if there is one. */
  private interface Step {
    @Nullable Step run();
  }

  private final Runner runner;
  private final State state;
  private final Change change;
  private final Deque<Edit> unsettled;
  private @Nullable Step next = this::makeEarly;
  private CompletableFuture<?> awaited = NOTHING;

  private boolean committed;

  /** What takes the last successful write back, until that is final. */
  private List<Store.Change> undoingWrites = List.of();

  private CompletableFuture<Void> lastWrite = NOTHING;
  private @Nullable Making making;
  private @Nullable Breaking breaking;
  private @Nullable RuntimeException failure;
  private @Nullable Intent lastSettled;

  Run(Runner runner, Change change) {
    this.runner = runner;
    this.change = change;
    state = runner.state();
    unsettled = new ArrayDeque<>(change.edits());
    committed = change.isForced();
  }

  /** Runs on this thread to the end. */
  Outcome finish() {
    while (advance()) {
      awaited.handle((done, failed) -> true).join();
    }
    return new Outcome(change, failure, committed, lastSettled);
  }

  /** Runs on this thread until it has to wait, and goes on without one of its own. */
  CompletableFuture<Outcome> start() {
    return advance()
        ? awaited
            .handle((done, failed) -> true)
            .thenComposeAsync(done -> start(), runner.executor())
        : completedFuture(finish());
  }

  /** False at the end, and true if it has to wait. */
  private boolean advance() {
    while (awaited.isDone() && next != null) {
      try {
        next = next.run();
      } catch (RuntimeException e) {
        if (!(e instanceof MixgridException || e instanceof Outcome.Stale)) {
          LOG.error("a change failed", e);
        }
        // Even a failed undo must let the intents go.
        next = failure == null ? this::undo : unsettled.isEmpty() ? null : this::settleUndone;
        failure = requireNonNullElse(failure, e);
      }
    }
    return next != null;
  }

  private Step after(CompletableFuture<?> future, Step step) {
    awaited = future;
    return step;
  }

  private Step makeEarly() {
    return change.early().isEmpty() ? storeTheBreak() : make(change.early(), this::checkEarly);
  }

  private Step checkEarly() {
    if (state.read(view -> change.early().stream().anyMatch(view::isCut))) {
      throw new Outcome.Stale();
    }
    return storeTheBreak();
  }

  private Step storeTheBreak() {
    List<Store.Change> writes = Writes.atTheBreak(change, true);
    if (change.isForced()) {
      lastWrite = runner.store().write(writes, writes);
      return change.plant() == null ? breakOld() : commit();
    }
    return store(writes, Writes.atTheBreak(change, false), this::commit);
  }

  private Step commit() {
    PlantEdit plant = change.plant();
    if (plant != null && plant.replacesTheNetwork()) {
      runner.devices().connect(plant.after());
      runner.devices().listen();
    }
    state.commit(change);
    committed = true;
    undoingWrites = List.of();
    making = null;
    return breakOld();
  }

  private Step breakOld() {
    if (change.broken().isEmpty()) {
      return settleAllButLate();
    }
    Breaking begun = runner.devices().remove(change.broken());
    breaking = begun;
    return after(
        begun.answered(),
        () -> {
          release(change.broken(), begun);
          return settleAllButLate();
        });
  }

  private Step settleAllButLate() {
    settle(edit -> !edit.makesLate());
    if (change.late().isEmpty()) {
      return end();
    }
    CompletableFuture<Void> vacated = state.whenVacated(change);
    return after(
        vacated.completeOnTimeout(null, runner.patience().toMillis(), TimeUnit.MILLISECONDS),
        this::take);
  }

  private Step take() {
    if (!state.take(change)) {
      Optional<DeviceException> doubt =
          breaking == null || change.isForced() ? Optional.empty() : breaking.doubt();
      throw doubt.isPresent() ? doubt.get() : new Outcome.Stale();
    }
    return store(
        Writes.afterTheBreak(change, true), Writes.afterTheBreak(change, false), this::makeLate);
  }

  private Step makeLate() {

    return make(
        change.late(),
        () -> {
          settle(edit -> true);
          return end();
        });
  }

  private Step undo() {
    List<Deployment> unwanted = new ArrayList<>(change.late());
    unwanted.addAll(committed ? List.of() : change.early());
    if (!undoingWrites.isEmpty()) {
      lastWrite = runner.store().write(undoingWrites, undoingWrites);
    }
    state.abandon(change, unwanted);
    Breaking begun = making == null ? runner.devices().remove(List.of()) : making.undo();
    return after(
        begun.answered(),
        () -> {
          release(unwanted, begun);
          return settleUndone();
        });
  }

  private Step settleUndone() {
    while (!unsettled.isEmpty()) {
      Edit edit = unsettled.remove();
      IntentRecord left = committed && edit.before() != null ? edit.between() : edit.before();
      if (committed
          && left != null
          && left.lacksALightpath()
          && !(failure instanceof Outcome.Stale)) {
        left = left.withFailure(requireNonNull(failure));
      }
      settle(edit, left, null);
    }
    return end();
  }

  /** Nobody is answered before what was written for them is durable, or owed. */
  private Step end() {
    return after(lastWrite, () -> null);
  }

  private Step make(List<Deployment> deployments, Step then) {
    Making begun = runner.devices().make(deployments);
    making = begun;
    return after(
        begun.answered(),
        () -> {
          DeviceException refusal = begun.failure();
          if (refusal != null) {
            throw refusal;
          }
          return then;
        });
  }

  private Step store(List<Store.Change> writes, List<Store.Change> undoing, Step then) {
    if (writes.isEmpty()) {
      return then;
    }
    CompletableFuture<Void> written = runner.store().write(writes, undoing);
    return after(
        written,
        () -> {
          Store.await(written);
          undoingWrites = undoing;
          return then;
        });
  }

  /** Frees each deployment now, or later when its last device confirms. */
  private void release(List<Deployment> deployments, Breaking removal) {
    for (Deployment deployment : deployments) {
      CompletableFuture<Void> gone = removal.gone(deployment);
      if (gone.isDone()) {
        state.release(deployment);
      } else {
        state.linger(deployment, removal.unconfirmedNodes(deployment));
        var unused = gone.thenRun(() -> state.release(deployment));
      }
    }
  }

  private void settle(Predicate<Edit> which) {
    for (Iterator<Edit> edits = unsettled.iterator(); edits.hasNext(); ) {
      Edit edit = edits.next();
      if (which.test(edit)) {
        edits.remove();
        settle(edit, edit.after(), edit.event());
      }
    }
  }

  private void settle(Edit edit, @Nullable IntentRecord result, Event.@Nullable Type event) {
    lastSettled = state.settle(edit, result, event);
    if (result != null && event != null) {
      runner.devices().noteLit(result.lit());
    }
    if (result != null && result.scope() == null && edit.before() != null) {
      ChangeLog.note(edit.before(), result, event);
    }
  }
}
