package org.mixgrid.intent.device;

import static java.util.concurrent.CompletableFuture.completedFuture;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.mixgrid.api.device.Device;
import org.mixgrid.api.device.MediaChannel;
import org.mixgrid.intent.model.Deployment;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Keeps one ROADM at the configuration that its deployments need. A change is noted and sent in one
 * step, and devices work in order, so a repair never undoes a later change.
 */
final class RoadmAgent {

  private static final Logger LOG = LoggerFactory.getLogger(RoadmAgent.class);

  private final String node;
  private final Surroundings around;

  private final Contact contact;

  /** What the device should have, each with the answer to its addition. */
  private final Map<Deployment, CompletableFuture<Void>> wanted = new LinkedHashMap<>();

  private final List<CompletableFuture<Void>> unconfirmedRemovals = new ArrayList<>();

  private CompletableFuture<Void> repair = completedFuture(null);

  RoadmAgent(Contact contact, Surroundings around) {
    this.contact = contact;
    this.around = around;
    node = contact.node();
  }

  /** For a stored deployment, which the next repair puts on the device if need be. */
  synchronized void adopt(Deployment deployment) {
    wanted.put(deployment, completedFuture(null));
  }

  /** In one change: a lightpath and its backup meet at their ends. */
  synchronized CompletableFuture<Void> add(List<Deployment> added) {
    CompletableFuture<Void> answer = change(List.of(), channelsOf(added));
    for (Deployment deployment : added) {
      wanted.put(deployment, answer);
    }
    return answer;
  }

  /** For a deployment that the device is known not to have. */
  synchronized void forget(Deployment deployment) {
    wanted.remove(deployment);
  }

  synchronized Removal remove(List<Deployment> removed) {
    removed.forEach(wanted::remove);
    Removal removal = Removal.of(contact, change(channelsOf(removed), List.of()));
    if (!removal.gone().isDone()) {
      unconfirmedRemovals.add(removal.gone());
    }
    return removal;
  }

  private List<MediaChannel> channelsOf(List<Deployment> some) {
    return some.size() == 1
        ? some.get(0).channelsAt(node)
        : some.stream().flatMap(each -> each.channelsAt(node).stream()).toList();
  }

  /** Reads the channels' state, and has any power target that is wrong set again. */
  CompletableFuture<Void> observe() {
    return contact
        .ask(Device::inspect)
        .whenComplete(
            (reading, failure) ->
                around
                    .signals()
                    .noteChannels(node, reading == null ? Map.of() : reading.operStatus()))
        .thenComposeAsync(reading -> retarget(reading.offTarget()), around.executor());
  }

  private synchronized CompletableFuture<Void> retarget(Set<MediaChannel> offTarget) {
    List<MediaChannel> needed =
        offTarget.isEmpty()
            ? List.of()
            : channelsOf(configured()).stream().filter(offTarget::contains).toList();
    return needed.isEmpty() ? completedFuture(null) : change(List.of(), needed);
  }

  private List<Deployment> configured() {
    return wanted.entrySet().stream()
        .filter(each -> Contact.succeeded(each.getValue()))
        .map(Map.Entry::getKey)
        .toList();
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
      List<Deployment> expected = configured();
      Set<Deployment> known = Set.copyOf(wanted.keySet());
      Executor executor = around.executor();
      repair =
          contact
              .ask(Device::read)
              .thenComposeAsync(
                  found ->
                      removeStrays(noteForeign(found), known)
                          .thenRunAsync(
                              () -> covered.forEach(gone -> gone.complete(null)), executor)
                          .thenComposeAsync(
                              done -> addMissing(new HashSet<>(found), expected), executor),
                  executor);
    }
    return repair;
  }

  private List<MediaChannel> noteForeign(List<MediaChannel> found) {
    around
        .foreignChannels()
        .accept(node, found.stream().filter(channel -> channel.intent() == null).toList());
    return found;
  }

  /** What was wanted at the read and is no longer has a removal of its own. */
  private synchronized CompletableFuture<Void> removeStrays(
      List<MediaChannel> found, Set<Deployment> known) {
    Set<MediaChannel> strays =
        found.stream()
            .filter(channel -> channel.intent() != null)
            .collect(Collectors.toCollection(HashSet::new));
    Stream.concat(known.stream(), wanted.keySet().stream())
        .forEach(deployment -> deployment.channelsAt(node).forEach(strays::remove));
    if (strays.isEmpty()) {
      return completedFuture(null);
    }
    LOG.info("repair takes {} stray channels off device \"{}\"", strays.size(), node);
    return change(strays, List.of());
  }

  private synchronized CompletableFuture<Void> addMissing(
      Set<MediaChannel> found, List<Deployment> expected) {
    List<MediaChannel> missing = missing(found, expected);
    if (missing.isEmpty()) {
      return completedFuture(null);
    }
    LOG.warn("repair puts {} missing channels back on device \"{}\"", missing.size(), node);
    return change(List.of(), missing)
        .exceptionallyComposeAsync(
            failure ->
                contact.explain(failure).isRefusal()
                    ? addOneByOne(found, expected)
                    : CompletableFuture.failedFuture(failure),
            around.executor());
  }

  /** One channel that the device refuses must not keep the other lightpaths dark. */
  private synchronized CompletableFuture<Void> addOneByOne(
      Set<MediaChannel> found, List<Deployment> expected) {
    return CompletableFuture.allOf(
        expected.stream()
            .map(deployment -> missing(found, List.of(deployment)))
            .filter(missing -> !missing.isEmpty())
            .map(missing -> change(List.of(), missing))
            .toArray(CompletableFuture<?>[]::new));
  }

  private List<MediaChannel> missing(Set<MediaChannel> found, List<Deployment> among) {
    return among.stream()
        .filter(wanted::containsKey)
        .flatMap(deployment -> deployment.channelsAt(node).stream())
        .filter(channel -> !found.contains(channel))
        .toList();
  }

  private CompletableFuture<Void> change(
      Collection<MediaChannel> remove, Collection<MediaChannel> add) {
    return contact.change(opened -> opened.change(remove, add));
  }
}
