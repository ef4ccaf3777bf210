package org.mixgrid.intent.device;

import static java.util.Objects.requireNonNullElse;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mixgrid.api.device.Device;
import org.mixgrid.api.device.DeviceDriver;
import org.mixgrid.api.device.DeviceReading;
import org.mixgrid.api.device.DeviceSpec;
import org.mixgrid.api.device.DeviceStatus;
import org.mixgrid.api.device.MediaChannel;
import org.mixgrid.api.device.TransceiverReading;
import org.mixgrid.api.network.Node;
import org.mixgrid.topology.DeviceSpecs;

/** One node's devices: its ROADM, and those that its transceivers are on. */
final class Site {
  private static final Comparator<MediaChannel> BY_FREQUENCY =
      Comparator.comparingLong(MediaChannel::lowerMHz)
          .thenComparing(MediaChannel::in)
          .thenComparing(MediaChannel::out);

  /** Changes that come together are then looked at once, and are not held up by that. */
  private static final Duration BEFORE_LOOKING = Duration.ofMillis(250);

  final Contact contact;
  final RoadmAgent roadm;
  private final Surroundings around;
  private final AtomicBoolean willObserve = new AtomicBoolean();

  /** By the device's address. Replaced whole. */
  private volatile Map<String, TerminalAgent> terminals = Map.of();

  Site(Contact contact, Surroundings around) {
    this.contact = contact;
    this.around = around;
    roadm = new RoadmAgent(contact, around);
  }

  String node() {
    return contact.node();
  }

  /** Takes the specs of a network, the ROADM's first. */
  void refit(
      List<DeviceSpec> specs,
      Function<DeviceSpec, DeviceDriver> drivers,
      Function<DeviceSpec, Contact> opener) {
    Map<String, TerminalAgent> left = new HashMap<>(terminals);
    Map<String, TerminalAgent> kept = new LinkedHashMap<>();
    for (DeviceSpec spec : specs) {
      String address = spec.isRoadm() ? "" : DeviceSpecs.address(spec.node().device());
      TerminalAgent agent = left.remove(address);
      Contact device =
          spec.isRoadm() ? contact : agent != null ? agent.contact : opener.apply(spec);
      if (!device.spec().equals(spec)) {
        device.reopen(drivers.apply(spec), spec);
      }
      if (!spec.transceivers().isEmpty()) {
        kept.put(address, agent != null ? agent : new TerminalAgent(device, around));
      }
    }
    terminals = kept;
    left.values().forEach(agent -> around.executor().execute(agent.contact::close));
  }

  Collection<TerminalAgent> terminals() {
    return terminals.values();
  }

  Stream<Contact> contacts() {
    return Stream.concat(Stream.of(contact), terminals().stream().map(agent -> agent.contact))
        .distinct();
  }

  /** Once the stored deployments are adopted: a repair before that would take them for strays. */
  void listen() {
    Runnable cue = () -> around.alarmCue().accept(node());
    contacts()
        .forEach(
            each ->
                each.listen(
                    () -> {
                      var unused = repair();
                      cue.run();
                    },
                    () -> {
                      cue.run();
                      observeSoon();
                    }));
  }

  CompletableFuture<Void> repair() {
    contacts().forEach(Contact::ensureOpen);
    CompletableFuture<Void> channels = roadm.repair();
    List<CompletableFuture<?>> all = new ArrayList<>(List.of(channels));
    terminals().forEach(agent -> all.add(agent.repair(channels)));
    if (contact.isRemote()) {
      all.add(roadm.observe());
    }
    return CompletableFuture.allOf(all.toArray(CompletableFuture<?>[]::new));
  }

  /** Finds out how the light fares. What is in this process answers at once. */
  void observeSoon() {
    terminals().stream()
        .filter(agent -> !agent.contact.isRemote())
        .forEach(
            agent -> {
              var unused = agent.read();
            });
    if (contacts().anyMatch(Contact::isRemote) && !willObserve.getAndSet(true)) {
      around
          .scheduler()
          .accept(
              BEFORE_LOOKING,
              () -> {
                willObserve.set(false);
                terminals()
                    .forEach(
                        agent -> {
                          var unused = agent.read();
                        });
                var unused = roadm.observe();
                if (!contact.spec().node().isAlwaysLit()) {
                  around.alarmCue().accept(node());
                }
              });
    }
  }

  /** Starts a read that never fails. */
  CompletableFuture<DeviceStatus> status() {
    Node described = contact.spec().node();
    CompletableFuture<DeviceReading> channels = contact.ask(Device::inspect);
    Map<TerminalAgent, CompletableFuture<List<TransceiverReading>>> reads = new LinkedHashMap<>();
    terminals().forEach(agent -> reads.put(agent, agent.read()));
    return CompletableFuture.allOf(
            Stream.concat(Stream.of(channels), reads.values().stream())
                .toArray(CompletableFuture<?>[]::new))
        .handle(
            (done, failure) -> {
              List<TransceiverReading> readings = new ArrayList<>();
              Map<String, String> unread = new LinkedHashMap<>();
              reads.forEach(
                  (agent, read) -> {
                    String why =
                        requireNonNullElse(
                            whyFailed(agent.contact, read),
                            "its device lacks its optical or its logical channel");
                    agent.ids().forEach(id -> unread.put(id, why));
                    readings.addAll(read.exceptionally(failed -> List.of()).join());
                  });
              readings.forEach(reading -> unread.remove(reading.id()));
              DeviceReading reading =
                  channels.exceptionally(failed -> new DeviceReading(List.of(), Map.of())).join();
              return new DeviceStatus(
                  described,
                  described.driver(),
                  contact.connection(),
                  reading.channels().stream().sorted(BY_FREQUENCY).toList(),
                  whyFailed(contact, channels),
                  reading.operStatus(),
                  reading.targetDbm(),
                  reading.offTarget(),
                  readings,
                  unread);
            });
  }

  private static @Nullable String whyFailed(Contact device, CompletableFuture<?> read) {
    return read.handle((done, failure) -> Optional.ofNullable(failure))
        .join()
        .map(failure -> device.explain(failure).getMessage())
        .orElse(null);
  }
}
