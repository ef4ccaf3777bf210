package org.mixgrid.driver.netconf;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import org.mixgrid.api.device.Device;
import org.mixgrid.api.device.DeviceConnection;
import org.mixgrid.api.device.DeviceException;
import org.mixgrid.api.device.DeviceReading;
import org.mixgrid.api.device.DeviceSpec;
import org.mixgrid.api.device.MediaChannel;
import org.mixgrid.driver.netconf.wire.RpcError;

/**
 * Works through one device's operations in order, on a thread of its own. Changes that wait
 * together share a transaction, so a restoration does not take one round for each lightpath.
 */
final class NetconfDevice implements Device {
  private sealed interface Operation {
    CompletableFuture<?> answer();
  }

  private interface Query<T> {
    T ask(RpcSession rpc) throws IOException, RpcError;
  }

  private record Read<T>(Query<T> query, CompletableFuture<T> answer) implements Operation {}

  private record Change(
      List<MediaChannel> remove, List<MediaChannel> add, CompletableFuture<Void> answer)
      implements Operation {}

  private final String node;
  private final WavelengthRouter router;
  private final ScheduledExecutorService thread;
  private final SessionKeeper keeper;
  private final StartupSaver startup;
  private final Transactions transactions;
  private final Queue<Operation> waiting = new ConcurrentLinkedQueue<>();

  NetconfDevice(DeviceSpec spec, Dialler dialler) {
    node = spec.node().id();
    router = new WavelengthRouter(spec);
    // Shares of the controller's limit, which leave time to find out what became of a lost reply.
    Duration lockPatience = spec.timeLimit().multipliedBy(2).dividedBy(5);
    Duration replyLimit = spec.timeLimit().multipliedBy(3).dividedBy(5);
    thread =
        Executors.newSingleThreadScheduledExecutor(
            task -> {
              Thread own = new Thread(task, "mixgrid-netconf-" + node);
              own.setDaemon(true);
              return own;
            });
    keeper = new SessionKeeper(node, dialler, NetconfDevice::requireFit, replyLimit, thread);
    startup = new StartupSaver(node, router::isSaved);
    transactions = new Transactions(node, keeper, startup, lockPatience);
    keeper.ensureSoon();
  }

  private static void requireFit(RpcSession rpc) throws IOException {
    Transactions.requireWritable(rpc);
    WavelengthRouter.requireModel(rpc);
  }

  @Override
  public CompletableFuture<Void> change(
      Collection<MediaChannel> remove, Collection<MediaChannel> add) {
    Change change = new Change(List.copyOf(remove), List.copyOf(add), new CompletableFuture<>());
    enqueue(change);
    return change.answer;
  }

  @Override
  public CompletableFuture<List<MediaChannel>> read() {
    return ask(rpc -> router.read(rpc).channels());
  }

  @Override
  public CompletableFuture<DeviceReading> inspect() {
    return ask(router::inspect);
  }

  private <T> CompletableFuture<T> ask(Query<T> query) {
    Read<T> read = new Read<>(query, new CompletableFuture<>());
    enqueue(read);
    return read.answer;
  }

  @Override
  public DeviceConnection connection() {
    return keeper.connection();
  }

  @Override
  public void onConnected(Runnable listener) {
    keeper.onConnected(listener);
  }

  @Override
  public void close() {
    thread.shutdownNow();
    keeper.close();
    waiting.forEach(
        operation ->
            operation
                .answer()
                .completeExceptionally(
                    DeviceException.failed(node, "the connection has been closed")));
  }

  private void enqueue(Operation operation) {
    waiting.add(operation);
    thread.execute(this::work);
  }

  private void work() {
    Operation first = waiting.poll();
    if (first instanceof Read<?> read && !read.answer.isDone()) {
      answer(read);
    } else if (first instanceof Change change) {
      List<Change> batch = new ArrayList<>(List.of(change));
      while (waiting.peek() instanceof Change next) {
        batch.add(next);
        waiting.remove();
      }
      perform(batch);
    }
  }

  private <T> void answer(Read<T> read) {
    try {
      RpcSession rpc = keeper.session();
      read.answer.complete(read.query.ask(rpc));
      startup.catchUp(rpc);
    } catch (IOException | RpcError | RuntimeException e) {
      read.answer.completeExceptionally(DeviceException.failed(node, words(e)));
    }
  }

  private void perform(List<Change> batch) {
    List<Change> wanted = batch.stream().filter(change -> !change.answer.isDone()).toList();
    try {
      if (!wanted.isEmpty()) {
        transactions.run(rpc -> plan(rpc, wanted));
      }
      wanted.forEach(change -> change.answer.complete(null));
    } catch (DeviceException e) {
      if (e.isRefusal() && wanted.size() > 1) {
        // One change that the device refuses must not fail the others.
        wanted.forEach(change -> perform(List.of(change)));
      } else {
        fail(wanted, e);
      }
    } catch (LockedException e) {
      fail(wanted, DeviceException.refused(node, words(e)));
    } catch (IOException | InterruptedException e) {
      fail(wanted, DeviceException.unreachable(node, words(e)));
    } catch (RuntimeException e) {
      fail(wanted, e);
    }
  }

  private static void fail(List<Change> changes, RuntimeException failure) {
    changes.forEach(change -> change.answer.completeExceptionally(failure));
  }

  /** Reads under the lock, so that the indexes and the overlap check hold when the edit arrives. */
  private Optional<Edit> plan(RpcSession rpc, List<Change> changes) throws IOException, RpcError {
    ChannelTable table = router.read(rpc);
    changes.forEach(change -> table.change(change.remove, change.add));
    // The controller has given up on it, and may no longer be the active one.
    if (changes.stream().anyMatch(change -> change.answer.isDone())) {
      throw DeviceException.refused(node, "not sent, since the time limit had passed");
    }
    return router.editFor(table);
  }

  private static String words(Exception failure) {
    return failure instanceof RpcError error
        ? error.words()
        : requireNonNullElse(failure.getMessage(), failure.toString());
  }
}
