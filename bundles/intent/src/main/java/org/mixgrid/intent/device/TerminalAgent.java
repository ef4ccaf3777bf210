package org.mixgrid.intent.device;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static java.util.concurrent.CompletableFuture.completedFuture;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.mixgrid.api.device.Device;
import org.mixgrid.api.device.TransceiverReading;
import org.mixgrid.api.device.Tuning;
import org.mixgrid.api.intent.Carrier;
import org.mixgrid.api.network.Transceiver;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Keeps the transceivers of one device as their deployments need them, and the others off. As in a
 * {@link RoadmAgent}, a change is noted and sent in one step.
 */
final class TerminalAgent {
  private static final Logger LOG = LoggerFactory.getLogger(TerminalAgent.class);

  /**
   * The last thing that a transceiver was told.
   *
   * @param tuning absent if it is to be off
   * @param done ends once it is on, or is known to be off
   */
  private record Order(@Nullable Tuning tuning, CompletableFuture<Void> done) {}

  final Contact contact;
  private final Surroundings around;
  private final Map<String, Order> orders = new HashMap<>();
  private CompletableFuture<Void> repair = completedFuture(null);

  TerminalAgent(Contact contact, Surroundings around) {
    this.contact = contact;
    this.around = around;
  }

  List<String> ids() {
    return contact.spec().transceivers().stream().map(Transceiver::id).toList();
  }

  /** What those of the carriers that have one of its transceivers need, by id. */
  Map<String, Tuning> tunings(List<Carrier> carriers) {
    Map<String, Tuning> tunings = new LinkedHashMap<>();
    for (Carrier carrier : carriers) {
      if (carrier.node().equals(contact.node())) {
        contact.spec().transceivers().stream()
            .filter(each -> each.id().equals(carrier.transceiver()))
            .forEach(each -> tunings.put(each.id(), Tuning.of(each, carrier)));
      }
    }
    return tunings;
  }

  /** For a stored deployment, which the next repair lights if need be. */
  synchronized void adopt(Map<String, Tuning> tunings) {
    order(tunings, completedFuture(null));
  }

  /** Repairs keep off them from now until they are switched on or off. */
  synchronized CompletableFuture<Void> tune(Map<String, Tuning> tunings) {
    order(tunings, new CompletableFuture<>());
    return notingOff(tunings.keySet(), contact.change(opened -> opened.tune(tunings)));
  }

  synchronized CompletableFuture<Void> switchOn(Map<String, Tuning> tunings) {
    CompletableFuture<Void> answer =
        contact.change(opened -> opened.switchLasers(tunings.keySet(), true));
    order(tunings, answer);
    return answer;
  }

  synchronized Removal switchOff(Set<String> ids) {
    Removal removal =
        Removal.of(
            contact, notingOff(ids, contact.change(opened -> opened.switchLasers(ids, false))));
    ids.forEach(id -> orders.put(id, new Order(null, removal.gone())));
    return removal;
  }

  /** For those that were never told to go on. A repair switches off any that is on all the same. */
  synchronized void forget(Set<String> ids) {
    orders.keySet().removeAll(ids);
  }

  private void order(Map<String, Tuning> tunings, CompletableFuture<Void> done) {
    tunings.forEach((id, tuning) -> orders.put(id, new Order(tuning, done)));
  }

  private CompletableFuture<Void> notingOff(Set<String> ids, CompletableFuture<Void> answer) {
    return answer.thenRun(() -> around.signals().noteSwitchedOff(contact.node(), ids));
  }

  CompletableFuture<List<TransceiverReading>> read() {
    return contact
        .ask(Device::readTransceivers)
        .whenComplete(
            (readings, failure) ->
                around
                    .signals()
                    .noteTransceivers(
                        contact.node(), ids(), requireNonNullElse(readings, List.of())));
  }

  /**
   * Reads the device, switches stray lasers off and lights the others. One runs at a time.
   *
   * @param channels the repair of the node's ROADM, before whose end no laser goes on
   */
  synchronized CompletableFuture<Void> repair(CompletableFuture<?> channels) {
    if (repair.isDone()) {
      Map<String, Order> atTheRead = new HashMap<>(orders);
      Set<String> lit =
          orders.keySet().stream()
              .filter(
                  id ->
                      requireNonNull(orders.get(id)).tuning != null
                          && Contact.succeeded(requireNonNull(orders.get(id)).done))
              .collect(Collectors.toSet());
      repair =
          read()
              .thenComposeAsync(
                  readings -> mend(readings, atTheRead, lit, channels), around.executor());
    }
    return repair;
  }

  /** Each by itself, so that one which the device refuses does not keep the others as they are. */
  private CompletableFuture<Void> mend(
      List<TransceiverReading> readings,
      Map<String, Order> atTheRead,
      Set<String> lit,
      CompletableFuture<?> channels) {
    List<CompletableFuture<?>> mending = new ArrayList<>();
    for (TransceiverReading reading : readings) {
      Order order = atTheRead.get(reading.id());
      if (order == null || order.tuning == null) {
        mending.add(putOut(reading, order));
      } else if (lit.contains(reading.id())
          && !(reading.enabled() && order.tuning.equals(reading.tuning()))) {
        mending.add(relight(reading.id(), order, channels));
      }
    }
    return CompletableFuture.allOf(mending.toArray(CompletableFuture<?>[]::new));
  }

  private CompletableFuture<?> putOut(TransceiverReading reading, @Nullable Order order) {
    CompletableFuture<Boolean> off =
        !reading.enabled()
            ? completedFuture(true)
            : ifStill(
                reading.id(),
                order,
                opened -> {
                  LOG.info(
                      "repair switches off transceiver \"{}\" of node \"{}\"",
                      reading.id(),
                      contact.node());
                  return notingOff(
                      Set.of(reading.id()), opened.switchLasers(List.of(reading.id()), false));
                });
    return order == null || order.done.isDone()
        ? off
        : off.thenAcceptAsync(sent -> confirmOff(order, reading.id(), sent), around.executor());
  }

  /** One removal may cover several transceivers, and is over only with the last. */
  private void confirmOff(Order order, String id, boolean isOff) {
    boolean last;
    synchronized (this) {
      last =
          isOff
              && orders.remove(id, order)
              && orders.values().stream().noneMatch(other -> other.done == order.done);
    }
    if (last) {
      order.done.complete(null);
    }
  }

  private CompletableFuture<?> relight(String id, Order order, CompletableFuture<?> channels) {
    LOG.warn("repair lights transceiver \"{}\" of node \"{}\" again", id, contact.node());
    return ifStill(id, order, opened -> opened.tune(Map.of(id, requireNonNull(order.tuning))))
        .thenCompose(tuned -> channels.handle((done, failure) -> tuned))
        .thenComposeAsync(
            tuned -> ifStill(id, order, opened -> opened.switchLasers(List.of(id), true)),
            around.executor());
  }

  /** Gives false, and sends nothing, if the transceiver has had another order since. */
  private synchronized CompletableFuture<Boolean> ifStill(
      String id, @Nullable Order order, Function<Device, CompletableFuture<Void>> operation) {
    return Objects.equals(orders.get(id), order)
        ? contact.change(operation).thenApply(done -> true)
        : completedFuture(false);
  }
}
