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
import org.mixgrid.api.device.DeviceSpec;
import org.mixgrid.api.device.MediaChannel;
import org.mixgrid.driver.netconf.wire.PortMap;
import org.mixgrid.driver.netconf.wire.RpcError;

/**
 * Works through one device's operations in order, on a thread of its own. Changes that wait
 * together share a transaction, so a restoration does not take one round for each lightpath.
 */
final class NetconfDevice implements Device {
  private sealed interface Operation {
    CompletableFuture<?> answer();
  }

  private record Read(CompletableFuture<List<MediaChannel>> answer) implements Operation {}

  private record Change(
      List<MediaChannel> remove, List<MediaChannel> add, CompletableFuture<Void> answer)
      implements Operation {}

  private final String node;
  private final PortMap ports;
  private final Duration lockPatience;
  private final ScheduledExecutorService thread;
  private final SessionKeeper keeper;
  private final Queue<Operation> waiting = new ConcurrentLinkedQueue<>();

  NetconfDevice(DeviceSpec spec, Dialler dialler) {
    node = spec.node().id();
    ports = new PortMap(spec);
    // Shares of the controller's limit, which leave time to find out what became of a lost reply.
    lockPatience = spec.timeLimit().multipliedBy(2).dividedBy(5);
    Duration replyLimit = spec.timeLimit().multipliedBy(3).dividedBy(5);
    thread =
        Executors.newSingleThreadScheduledExecutor(
            task -> {
              Thread own = new Thread(task, "mixgrid-netconf-" + node);
              own.setDaemon(true);
              return own;
            });
    keeper = new SessionKeeper(node, dialler, replyLimit, thread);
    keeper.ensureSoon();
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
    Read read = new Read(new CompletableFuture<>());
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
    if (first instanceof Read read && !read.answer.isDone()) {
      try {
        read.answer.complete(table(keeper.session()).channels());
      } catch (IOException | RpcError | RuntimeException e) {
        read.answer.completeExceptionally(DeviceException.failed(node, words(e)));
      }
    } else if (first instanceof Change change) {
      List<Change> batch = new ArrayList<>(List.of(change));
      while (waiting.peek() instanceof Change next) {
        batch.add(next);
        waiting.remove();
      }
      perform(batch);
    }
  }

  private void perform(List<Change> batch) {
    List<Change> wanted = batch.stream().filter(change -> !change.answer.isDone()).toList();
    try {
      if (!wanted.isEmpty()) {
        transact(wanted);
      }
      wanted.forEach(change -> change.answer.complete(null));
    } catch (DeviceException e) {
      if (e.isRefusal() && wanted.size() > 1) {
        // One change that the device refuses must not fail the others.
        wanted.forEach(change -> perform(List.of(change)));
      } else {
        wanted.forEach(change -> change.answer.completeExceptionally(e));
      }
    } catch (RuntimeException e) {
      wanted.forEach(change -> change.answer.completeExceptionally(e));
    }
  }

  /** Reads under the lock, so that the indexes and the overlap check hold when the edit arrives. */
  private void transact(List<Change> changes) {
    RouterSession session = null;
    try {
      session = keeper.session();
      session.lock(lockPatience);
      ChannelTable table = table(session);
      changes.forEach(change -> table.change(change.remove, change.add));
      // The controller has given up on it, and may no longer be the active one.
      if (changes.stream().anyMatch(change -> change.answer.isDone())) {
        throw DeviceException.refused(node, "not sent, since the time limit had passed");
      }
      if (!table.toDelete().isEmpty() || !table.toCreate().isEmpty()) {
        edit(session, table);
      }
    } catch (RpcError e) {
      throw DeviceException.refused(node, e.words());
    } catch (IOException | InterruptedException e) {
      throw DeviceException.unreachable(node, words(e));
    } finally {
      Optional.ofNullable(session).ifPresent(RouterSession::unlock);
    }
  }

  private void edit(RouterSession session, ChannelTable table) {
    try {
      session.edit(table.toDelete(), table.toCreate());
    } catch (RpcError e) {
      throw session.isAtomic()
          ? DeviceException.refused(node, e.words())
          : DeviceException.failed(node, e.words());
    } catch (IOException e) {
      if (!hasTakenEffect(table)) {
        throw DeviceException.failed(node, words(e));
      }
    }
  }

  /** After a lost reply. A no is not final, since the device may still be at it. */
  private boolean hasTakenEffect(ChannelTable wanted) {
    try {
      return wanted.agreesWith(table(keeper.session()));
    } catch (IOException | RpcError e) {
      return false;
    }
  }

  private ChannelTable table(RouterSession session) throws IOException, RpcError {
    return new ChannelTable(node, ports, session.read());
  }

  private static String words(Exception failure) {
    return failure instanceof RpcError error
        ? error.words()
        : requireNonNullElse(failure.getMessage(), failure.toString());
  }
}
