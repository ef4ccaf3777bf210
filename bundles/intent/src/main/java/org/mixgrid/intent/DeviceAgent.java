package org.mixgrid.intent;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.Executor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.mixgrid.api.device.Device;
import org.mixgrid.api.device.DeviceConnection;
import org.mixgrid.api.device.DeviceDriver;
import org.mixgrid.api.device.DeviceException;
import org.mixgrid.api.device.DeviceSpec;
import org.mixgrid.api.device.Fault;
import org.mixgrid.api.device.MediaChannel;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Keeps one device at the configuration that its deployments need. A change is noted and sent in
 * one step, and devices work in order, so a repair never undoes a later change.
 */
final class DeviceAgent {
  /**
   * A removal that has been sent.
   *
   * @param attempt ends within the time limit, and may fail
   * @param gone ends, however much later, when the channels are known to be gone
   */
  record Removal(CompletableFuture<Void> attempt, CompletableFuture<Void> gone) {}

  private static final Logger LOG = LoggerFactory.getLogger(DeviceAgent.class);

  private final String node;
  private final Duration timeLimit;
  private final Executor executor;
  private final Set<Deployment> deployments = new LinkedHashSet<>();
  private final List<CompletableFuture<Void>> unconfirmedRemovals = new ArrayList<>();
  private final Ledger ledger;
  private volatile boolean silent;
  private DeviceSpec spec;
  private volatile Device device;
  private CompletableFuture<Void> repair = CompletableFuture.completedFuture(null);

  DeviceAgent(
      DeviceSpec spec, Device device, Duration timeLimit, Executor executor, Ledger ledger) {
    this.ledger = ledger;
    node = spec.node().id();
    this.spec = spec;
    this.device = device;
    this.timeLimit = timeLimit;
    this.executor = executor;
  }

  synchronized DeviceSpec spec() {
    return spec;
  }

  synchronized void reopen(DeviceSpec newSpec, DeviceDriver driver) {
    device.close();
    spec = newSpec;
    device = driver.open(newSpec);
  }

  /** Once the stored deployments are adopted: a repair before that would take them for strays. */
  void repairOnReconnecting() {
    device.onConnected(
        () ->
            executor.execute(
                () -> {
                  var unused = repair();
                }));
  }

  DeviceConnection connection() {
    return device.connection();
  }

  /** Whether its latest operation ran out of time. */
  boolean isSilent() {
    return silent;
  }

  synchronized boolean hasUnconfirmedRemovals() {
    return !unconfirmedRemovals.stream().allMatch(CompletableFuture::isDone);
  }

  synchronized void inject(Fault fault) {
    device.inject(fault);
  }

  /** For a stored deployment, which the next repair puts on the device if need be. */
  synchronized void adopt(Deployment deployment) {
    deployments.add(deployment);
  }

  synchronized void close() {
    device.close();
  }

  synchronized CompletableFuture<List<MediaChannel>> read() {
    return limited(device::read);
  }

  /** In one change: a lightpath and its backup meet at their ends. */
  synchronized CompletableFuture<Void> add(List<Deployment> added) {
    deployments.addAll(added);
    return change(List.of(), channelsOf(added));
  }

  private List<MediaChannel> channelsOf(List<Deployment> some) {
    return some.size() == 1
        ? some.get(0).channelsAt(node)
        : some.stream().flatMap(each -> each.channelsAt(node).stream()).toList();
  }

  /** For a deployment that the device is known not to have. */
  synchronized void forget(Deployment deployment) {
    deployments.remove(deployment);
  }

  synchronized Removal remove(List<Deployment> removed) {
    removed.forEach(deployments::remove);
    CompletableFuture<Void> attempt = change(channelsOf(removed), List.of());
    if (attempt.isDone() && !attempt.isCompletedExceptionally()) {
      return new Removal(attempt, attempt);
    }
    CompletableFuture<Void> gone = new CompletableFuture<>();
    unconfirmedRemovals.add(gone);
    return new Removal(attempt.thenRun(() -> gone.complete(null)), gone);
  }

  /**
   * Reads the device, removes Mixgrid's stray channels and adds the missing ones. One runs at a
   * time.
   */
  synchronized CompletableFuture<Void> repair() {
    if (repair.isDone()) {
      // Only a removal that was sent before this read is sure to be covered by it.
      unconfirmedRemovals.removeIf(CompletableFuture::isDone);
      List<CompletableFuture<Void>> covered = List.copyOf(unconfirmedRemovals);
      List<Deployment> expected =
          deployments.stream().filter(each -> each.phase == Deployment.Phase.LIVE).toList();
      repair =
          read()
              .thenComposeAsync(
                  found ->
                      removeStrays(noteForeign(found))
                          .thenRunAsync(
                              () -> covered.forEach(gone -> gone.complete(null)), executor)
                          .thenComposeAsync(
                              done -> addMissing(new HashSet<>(found), expected), executor),
                  executor);
    }
    return repair;
  }

  private List<MediaChannel> noteForeign(List<MediaChannel> found) {
    List<MediaChannel> foreign =
        found.stream().filter(channel -> channel.intent() == null).toList();
    synchronized (ledger) {
      ledger.noteForeign(node, foreign);
    }
    return found;
  }

  private synchronized CompletableFuture<Void> removeStrays(List<MediaChannel> found) {
    Set<MediaChannel> strays =
        found.stream()
            .filter(channel -> channel.intent() != null)
            .collect(Collectors.toCollection(HashSet::new));
    deployments.forEach(deployment -> deployment.channelsAt(node).forEach(strays::remove));
    if (strays.isEmpty()) {
      return CompletableFuture.completedFuture(null);
    }
    LOG.info("repair takes {} stray channels off device \"{}\"", strays.size(), node);
    return change(strays, List.of());
  }

  private synchronized CompletableFuture<Void> addMissing(
      Set<MediaChannel> found, List<Deployment> expected) {
    List<MediaChannel> missing = missing(found, expected);
    if (missing.isEmpty()) {
      return CompletableFuture.completedFuture(null);
    }
    LOG.warn("repair puts {} missing channels back on device \"{}\"", missing.size(), node);
    return change(List.of(), missing)
        .exceptionallyComposeAsync(
            failure ->
                explain(failure).isRefusal()
                    ? addOneByOne(found)
                    : CompletableFuture.failedFuture(failure),
            executor);
  }

  /** One channel that the device refuses must not keep the other lightpaths dark. */
  private synchronized CompletableFuture<Void> addOneByOne(Set<MediaChannel> found) {
    return CompletableFuture.allOf(
        deployments.stream()
            .map(deployment -> missing(found, List.of(deployment)))
            .filter(missing -> !missing.isEmpty())
            .map(missing -> change(List.of(), missing))
            .toArray(CompletableFuture<?>[]::new));
  }

  private List<MediaChannel> missing(Set<MediaChannel> found, List<Deployment> among) {
    return among.stream()
        .filter(deployment -> deployment.phase == Deployment.Phase.LIVE)
        .flatMap(deployment -> deployment.channelsAt(node).stream())
        .filter(channel -> !found.contains(channel))
        .toList();
  }

  /** The failure of one of this agent's futures, for the user. */
  DeviceException explain(Throwable failure) {
    Throwable cause =
        failure instanceof CompletionException && failure.getCause() != null
            ? failure.getCause()
            : failure;
    if (cause instanceof DeviceException known) {
      return known;
    }
    return DeviceException.failed(
        node,
        cause instanceof TimeoutException
            ? "no answer within " + timeLimit.toMillis() / 1000.0 + " s"
            : cause.toString());
  }

  private CompletableFuture<Void> change(
      Collection<MediaChannel> remove, Collection<MediaChannel> add) {
    if (!ledger.store.isLeader()) {
      return CompletableFuture.failedFuture(
          DeviceException.refused(
              node, "not asked, since this controller may no longer be the active one"));
    }
    return limited(() -> device.change(remove, add));
  }

  private <T> CompletableFuture<T> limited(Supplier<CompletableFuture<T>> operation) {
    try {
      return operation
          .get()
          .orTimeout(timeLimit.toMillis(), TimeUnit.MILLISECONDS)
          .whenComplete((answer, failure) -> silent = failure instanceof TimeoutException);
    } catch (RuntimeException driverFault) {
      return CompletableFuture.failedFuture(driverFault);
    }
  }
}
