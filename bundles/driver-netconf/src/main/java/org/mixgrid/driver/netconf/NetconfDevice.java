package org.mixgrid.driver.netconf;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.mixgrid.api.device.Device;
import org.mixgrid.api.device.DeviceConnection;
import org.mixgrid.api.device.DeviceException;
import org.mixgrid.api.device.DeviceReading;
import org.mixgrid.api.device.DeviceSpec;
import org.mixgrid.api.device.MediaChannel;
import org.mixgrid.api.device.TransceiverReading;
import org.mixgrid.api.device.Tuning;
import org.mixgrid.driver.netconf.session.Edit;
import org.mixgrid.driver.netconf.session.LockedException;
import org.mixgrid.driver.netconf.session.RpcSession;
import org.mixgrid.driver.netconf.session.SessionKeeper;
import org.mixgrid.driver.netconf.session.StartupSaver;
import org.mixgrid.driver.netconf.session.Subscriber;
import org.mixgrid.driver.netconf.session.Transactions;
import org.mixgrid.driver.netconf.ssh.Dialler;
import org.mixgrid.driver.netconf.wire.RpcError;

/**
 * Works through one device's operations in order, on a thread of its own. Changes that wait
 * together share their transactions, so a restoration does not take a round for each lightpath.
 */
final class NetconfDevice implements Device {
  private interface Query<T> {
    T ask(RpcSession rpc) throws IOException, RpcError;
  }

  private record Read<T>(Query<T> query, CompletableFuture<T> answer) {}

  /** Plans one transaction for some writes. */
  private interface Step {
    Optional<Edit> plan(RpcSession rpc, List<Write> writes) throws IOException, RpcError;
  }

  private final DeviceSpec spec;
  private final String node;
  private final WavelengthRouter router;
  private final TerminalDevice terminal;
  private final LineAlarms alarms;
  private final Subscriber subscriber;
  private final ScheduledExecutorService thread;
  private final SessionKeeper keeper;
  private final StartupSaver startup;
  private final Transactions transactions;

  /** Each is a {@link Read} or a {@link Write}. */
  private final Queue<Record> waiting = new ConcurrentLinkedQueue<>();

  NetconfDevice(DeviceSpec spec, Supplier<Dialler> diallers) {
    this.spec = spec;
    node = spec.node().id();
    router = new WavelengthRouter(spec);
    terminal = new TerminalDevice(spec);
    alarms = new LineAlarms(spec);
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
    subscriber = new Subscriber(node, diallers.get(), replyLimit);
    keeper = new SessionKeeper(node, diallers.get(), this::greet, replyLimit, thread);
    startup =
        new StartupSaver(
            node, rpc -> (!spec.isRoadm() || router.isSaved(rpc)) && terminal.isSaved(rpc));
    transactions = new Transactions(node, keeper, startup, lockPatience);
    keeper.ensureSoon();
  }

  private void greet(RpcSession rpc) throws IOException {
    Transactions.requireWritable(rpc);
    if (spec.isRoadm()) {
      WavelengthRouter.requireModel(rpc);
    }
    terminal.greet(rpc);
    alarms.greet(rpc);
    subscriber.follow(rpc);
  }

  @Override
  public CompletableFuture<Void> change(
      Collection<MediaChannel> remove, Collection<MediaChannel> add) {
    return write(Write.ofChannels(remove, add));
  }

  @Override
  public CompletableFuture<Void> tune(Map<String, Tuning> tunings) {
    return write(Write.ofTunings(tunings));
  }

  @Override
  public CompletableFuture<Void> switchLasers(Collection<String> transceivers, boolean on) {
    return write(Write.ofLasers(transceivers, on));
  }

  @Override
  public CompletableFuture<List<MediaChannel>> read() {
    return ask(rpc -> router.read(rpc).channels());
  }

  @Override
  public CompletableFuture<DeviceReading> inspect() {
    return ask(router::inspect);
  }

  @Override
  public CompletableFuture<List<TransceiverReading>> readTransceivers() {
    return ask(terminal::read);
  }

  @Override
  public CompletableFuture<Map<String, Boolean>> lossOfSignal() {
    return ask(alarms::read);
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
  public void onAlarm(Runnable listener) {
    subscriber.onCue(listener);
  }

  @Override
  public void close() {
    thread.shutdownNow();
    keeper.close();
    subscriber.close();
    waiting.forEach(
        operation ->
            (operation instanceof Write write ? write.answer() : ((Read<?>) operation).answer)
                .completeExceptionally(
                    DeviceException.failed(node, "the connection has been closed")));
  }

  private <T> CompletableFuture<T> ask(Query<T> query) {
    Read<T> read = new Read<>(query, new CompletableFuture<>());
    enqueue(read);
    return read.answer;
  }

  private CompletableFuture<Void> write(Write write) {
    enqueue(write);
    return write.answer();
  }

  private void enqueue(Record operation) {
    waiting.add(operation);
    thread.execute(this::work);
  }

  private void work() {
    Record first = waiting.poll();
    if (first instanceof Read<?> read && !read.answer.isDone()) {
      answer(read);
    } else if (first instanceof Write write) {
      List<Write> batch = new ArrayList<>(List.of(write));
      // A batch changes the order of its writes, so it has each transceiver only once.
      Set<String> touched = new HashSet<>(write.transceivers());
      while (waiting.peek() instanceof Write next
          && Collections.disjoint(touched, next.transceivers())) {
        touched.addAll(next.transceivers());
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

  private void perform(List<Write> batch) {
    List<Write> darkening = batch.stream().filter(write -> !write.off().isEmpty()).toList();
    if (!areOff(darkening)) {
      perform(darkening, (rpc, writes) -> terminal.switching(rpc, idsOf(writes), false));
    }
    confirm(darkening.stream().filter(write -> write.tunings().isEmpty()).toList());
    finish(
        darkening,
        (rpc, writes) -> {
          Map<String, Tuning> tunings = new TreeMap<>();
          writes.forEach(write -> tunings.putAll(write.tunings()));
          return terminal.tuning(rpc, tunings);
        });
    // It reads under the lock, so that the indexes and the overlap check hold when the edit
    // arrives.
    finish(
        batch.stream().filter(write -> write.transceivers().isEmpty()).toList(),
        (rpc, writes) -> {
          ChannelTable table = router.read(rpc);
          writes.forEach(write -> table.change(write.remove(), write.add()));
          return router.editFor(table);
        });
    finish(
        batch.stream().filter(write -> !write.on().isEmpty()).toList(),
        (rpc, writes) -> terminal.switching(rpc, idsOf(writes), true));
  }

  /** Those that are to be tuned nearly always are, and one read then saves a transaction. */
  private boolean areOff(List<Write> writes) {
    try {
      return !writes.isEmpty()
          && writes.stream().noneMatch(write -> write.tunings().isEmpty())
          && terminal.areOff(keeper.session(), idsOf(writes));
    } catch (IOException | RpcError | RuntimeException theTransactionWillTell) {
      return false;
    }
  }

  private static Set<String> idsOf(List<Write> writes) {
    return writes.stream()
        .flatMap(write -> write.transceivers().stream())
        .collect(Collectors.toCollection(TreeSet::new));
  }

  private void finish(List<Write> writes, Step step) {
    perform(writes, step);
    confirm(writes);
  }

  /** Those that have failed stay so. */
  private static void confirm(List<Write> writes) {
    writes.forEach(write -> write.answer().complete(null));
  }

  /** Fails those of the writes for which the step does. */
  private void perform(List<Write> writes, Step step) {
    List<Write> wanted = writes.stream().filter(write -> !write.answer().isDone()).toList();
    try {
      if (!wanted.isEmpty()) {
        transactions.run(rpc -> plan(rpc, wanted, step));
      }
    } catch (DeviceException e) {
      if (e.isRefusal() && wanted.size() > 1) {
        // One change that the device refuses must not fail the others.
        wanted.forEach(write -> perform(List.of(write), step));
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

  private static void fail(List<Write> writes, RuntimeException failure) {
    writes.forEach(write -> write.answer().completeExceptionally(failure));
  }

  private Optional<Edit> plan(RpcSession rpc, List<Write> writes, Step step)
      throws IOException, RpcError {
    Optional<Edit> edit = step.plan(rpc, writes);
    // The controller has given up on it, and may no longer be the active one.
    if (writes.stream().anyMatch(write -> write.answer().isDone())) {
      throw DeviceException.refused(node, "not sent, since the time limit had passed");
    }
    return edit;
  }

  private static String words(Exception failure) {
    return failure instanceof RpcError error
        ? error.words()
        : requireNonNullElse(failure.getMessage(), failure.toString());
  }
}
