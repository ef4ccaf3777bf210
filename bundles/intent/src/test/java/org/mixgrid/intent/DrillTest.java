package org.mixgrid.intent;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.mixgrid.api.ConflictException;
import org.mixgrid.api.UnavailableException;
import org.mixgrid.api.device.DeviceException;
import org.mixgrid.api.device.Fault;
import org.mixgrid.api.event.Event;
import org.mixgrid.api.intent.Alien;
import org.mixgrid.api.intent.AuditProblem;
import org.mixgrid.api.intent.BatchException;
import org.mixgrid.api.intent.BlockedException;
import org.mixgrid.api.intent.Intent;
import org.mixgrid.api.intent.IntentRequest;
import org.mixgrid.api.intent.IntentState;
import org.mixgrid.api.intent.PathReport;
import org.mixgrid.api.intent.Protection;
import org.mixgrid.api.intent.Submission;
import org.mixgrid.api.intent.Via;
import org.mixgrid.api.network.Catalogue;
import org.mixgrid.api.network.Link;
import org.mixgrid.api.network.LinkStatus;
import org.mixgrid.api.network.Network;
import org.mixgrid.api.network.Node;
import org.mixgrid.intent.store.Store;
import org.mixgrid.pce.policy.PolicySettings;

/**
 * Every kind of change and of fault at once, from several threads. The seed fixes what each thread
 * asks for. {@code -Ddrill.seeds=N -Ddrill.steps=M} gives the long form.
 */
@Timeout(3600)
class DrillTest {
  private static final int THREADS = 5;
  private static final ControllerSetup.Timing TIMING =
      new ControllerSetup.Timing(Duration.ofMillis(30), Duration.ofMillis(20))
          .withWaitToRestore(Duration.ofMillis(5))
          .withHoldOff(Duration.ofMillis(2));

  private final Map<String, Boolean> acknowledged = new ConcurrentHashMap<>();

  static IntStream seeds() {
    return IntStream.range(0, Integer.getInteger("drill.seeds", 8));
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void onceTheFaultsStopEverythingAgrees(int seed) throws Exception {
    Random random = new Random(seed * 7919L);
    Network plain = Lab.withSrlgs(Lab.randomNetwork(random), "duct L0 L2", "bridge L1 L5");
    Network network = seed / 2 % 2 == 0 ? plain : Inventories.random(plain, random);
    PolicySettings settings =
        PolicySettings.DEFAULT.withPolicy(seed % 2 == 0 ? "mdra" : "pack").withMoves(2);
    ExecutorService clients = Executors.newFixedThreadPool(THREADS);
    try (MemoryStore store = new MemoryStore();
        Lab lab =
            new Lab(
                new ControllerSetup(network, Catalogue.BUILT_IN, settings, TIMING),
                store,
                driver -> driver)) {
      Random storeDice = new Random(seed);
      store.endings = () -> MemoryStore.Ending.values()[Math.max(0, storeDice.nextInt(40) - 37)];
      List<Future<?>> work = new ArrayList<>();
      for (int client = 0; client < THREADS; client++) {
        String name = "c" + client;
        Random dice = new Random(random.nextLong());
        work.add(clients.submit(() -> drill(lab, network, name, dice)));
      }
      for (Future<?> client : work) {
        client.get();
      }

      store.endings = () -> MemoryStore.Ending.DONE;
      network.nodes().forEach(node -> lab.inject(node.id(), Fault.NONE));
      assertThat(store.clashes).isEmpty();
      assertThat(lab.all())
          .extracting(Intent::key)
          .containsExactlyInAnyOrderElementsOf(acknowledged.keySet());
      Map<Event.Type, Long> counts = lab.controller.events().counts();
      assertThat(
              Stream.of(
                  Event.Type.INTENT_WITHDRAWN,
                  Event.Type.INTENT_RESTORED,
                  Event.Type.LINK_UP,
                  Event.Type.NETWORK_REPLACED))
          .allMatch(type -> counts.get(type) > 0);
      checkOnceCalm(lab, store);

      // With every link back, the reverting intents go home too, unless transceivers are lacking.
      network.links().forEach(link -> lab.setLink(link.id(), true));
      Lab.await(
          () ->
              !network.equals(plain)
                  || lab.all().stream().allMatch(intent -> intent.home() == null));
      checkOnceCalm(lab, store);
      lab.withdrawAll();
      lab.assertEmpty();
      assertThat(Inventories.taken(lab)).isEmpty();
    } finally {
      clients.shutdown();
    }
  }

  private void drill(Lab lab, Network network, String name, Random dice) {
    List<String> own = new ArrayList<>();
    for (int step = 0; step < Integer.getInteger("drill.steps", 300); step++) {
      int kind = dice.nextInt(100);
      String node = "N" + dice.nextInt(network.nodes().size());
      try {
        if (kind < 4) {
          List<IntentRequest> batch =
              Stream.of("-a", "-b", "")
                  .map((name + "-" + step)::concat)
                  .map(key -> Lab.randomRequest(dice, network).withKey(key))
                  .toList();
          for (Submission each : lab.intents().submitAll(batch, "test")) {
            own.add(each.intent().key());
            acknowledged.put(each.intent().key(), true);
          }
        } else if (kind < 48) {
          IntentRequest rate = Lab.randomRequest(dice, network);
          IntentRequest request =
              (kind < 10
                      ? IntentRequest.of(
                          rate.source(),
                          rate.destination(),
                          new Alien(12.5 * (1 + dice.nextInt(5)), null))
                      : rate)
                  .withVia(kind % 8 == 0 ? new Via(List.of(node), List.of()) : Via.ANYWHERE)
                  .withKey(name + "-" + step)
                  .withProtection(Protection.values()[Math.max(0, dice.nextInt(6) - 3)])
                  .withRevert(dice.nextInt(3) == 0);
          own.add(lab.submit(request).key());
          acknowledged.put(request.key(), true);
        } else if (kind < 72 && !own.isEmpty()) {
          String key = own.get(dice.nextInt(own.size()));
          lab.withdraw(key);
          own.remove(key);
          acknowledged.remove(key);
        } else if (kind == 72) {
          lab.controller.network().drain("L" + dice.nextInt(network.links().size()), "test");
        } else if (kind == 73) {
          String link = "L" + dice.nextInt(network.links().size());
          lab.controller.devices().injectCut(link, true, "test");
          LockSupport.parkNanos(dice.nextInt(20_000_000));
          lab.controller.devices().injectCut(link, false, "test");
        } else if (kind >= 74 && kind < 86) {
          lab.setLink("L" + dice.nextInt(network.links().size()), dice.nextInt(4) > 0);
        } else if (kind >= 86 && kind < 89) {
          lab.controller.network().replace(altered(network, dice), "test");
        } else if (kind >= 89 && kind < 93) {
          lab.inject(node, Fault.values()[1 + dice.nextInt(3)]);
          LockSupport.parkNanos(dice.nextInt(40_000_000));
          lab.inject(node, Fault.NONE);
        } else {
          assertThat(lab.audit())
              .noneMatch(problem -> problem.kind() == AuditProblem.Kind.SPECTRUM_MISMATCH);
        }
      } catch (BlockedException | DeviceException | ConflictException | BatchException refused) {
        assertThat(lab.intents().intent(name + "-" + step)).isEmpty();
      } catch (UnavailableException refused) {
        assertThat(refused).hasMessageContaining("the store");
      }
    }
  }

  /** With one link a little shorter, and now and then with a narrower band. */
  private static Network altered(Network network, Random dice) {
    List<Link> links = new ArrayList<>(network.links());
    Link old = links.remove(dice.nextInt(links.size()));
    links.add(
        new Link(
            old.id(),
            old.from(),
            old.to(),
            old.km() - dice.nextInt(2),
            old.slots() - Math.max(0, dice.nextInt(12) - 7),
            old.reserved(),
            old.srlgs(),
            null,
            null));
    return new Network(
        network.name(), network.slots(), network.lightpaths(), network.nodes(), links);
  }

  /** The periodic work goes on, so the checks count only if nothing changed while they ran. */
  private static void checkOnceCalm(Lab lab, MemoryStore store) {
    for (int round = 0; ; round++) {
      long before = lab.controller.events().lastId();
      lab.controller.repairDevices();
      lab.controller.retryFailedIntents();
      try {
        check(lab, store);
        return;
      } catch (AssertionError e) {
        if (round >= 3 && before == lab.controller.events().lastId()) {
          throw e;
        }
      }
    }
  }

  private static void check(Lab lab, MemoryStore store) {
    Network network = lab.controller.network().network();
    List<Intent> intents = lab.all();
    lab.assertNoSlotIsHeldTwice();
    assertThat(lab.audit()).isEmpty();

    List<LinkStatus> links = lab.controller.network().links(null, Integer.MAX_VALUE);
    Set<String> held =
        links.stream()
            .flatMap(link -> link.holdings().stream())
            .flatMap(each -> MemoryStore.slots(each.window(), network))
            .collect(Collectors.toSet());
    List<String> lit =
        intents.stream()
            .flatMap(intent -> Stream.of(intent.lightpath(), intent.backup()))
            .filter(Objects::nonNull)
            .flatMap(each -> MemoryStore.slots(each, network))
            .toList();
    assertThat(lit).allMatch(held::contains);
    lit.forEach(held::remove);
    intents.stream()
        .map(Intent::home)
        .filter(Objects::nonNull)
        .flatMap(each -> MemoryStore.slots(each, network))
        .forEach(held::remove);
    assertThat(held).as("leaked").isEmpty();
    links.stream()
        .filter(link -> !link.up())
        .forEach(
            link -> assertThat(lit).noneMatch(slot -> slot.startsWith(link.link().id() + " ")));

    ControllerSetup saved = store.saved(TIMING);
    List<String> inUse =
        intents.stream()
            .flatMap(intent -> Stream.of(intent.lightpath(), intent.backup()))
            .filter(Objects::nonNull)
            .flatMap(each -> Inventories.names(each).stream())
            .filter(name -> !name.endsWith(":null"))
            .toList();
    assertThat(Inventories.lit(lab)).containsExactlyInAnyOrderElementsOf(inUse);
    assertThat(Inventories.taken(lab))
        .containsExactlyInAnyOrderElementsOf(
            Stream.concat(
                    inUse.stream(),
                    saved.intents().stream()
                        .flatMap(intent -> intent.kept().stream())
                        .filter(each -> each.transceiver() != null)
                        .map(each -> each.node() + ":" + each.transceiver()))
                .toList());
    assertThat(saved.network()).isEqualTo(network);
    assertThat(saved.intents()).hasSameSizeAs(intents);
    for (Node node : network.nodes()) {
      assertThat(lab.driver.roadm(node.id()).channels())
          .containsExactlyInAnyOrderElementsOf(
              saved.intents().stream()
                  .flatMap(intent -> Stream.of(intent.working(), intent.backup()))
                  .filter(Objects::nonNull)
                  .flatMap(
                      path -> path.channelsByNode().getOrDefault(node.id(), List.of()).stream())
                  .toList());
    }

    for (Intent intent : intents) {
      if (intent.state() != IntentState.INSTALLED) {
        assertThat(intent.state()).isEqualTo(IntentState.FAILED);
        PathReport report = lab.intents().explain(asRestored(intent.request(), saved.intents()));
        assertThat(report.lightpath() == null || !report.moves().isEmpty())
            .as("%s would not fit", intent)
            .isTrue();
      }
    }
  }

  /** An alien's laser stays where it was. */
  private static IntentRequest asRestored(
      IntentRequest request, Collection<Store.SavedIntent> saved) {
    if (request.alien() == null) {
      return request;
    }
    Integer slot =
        saved.stream()
            .filter(each -> each.request().key().equals(request.key()))
            .findFirst()
            .orElseThrow()
            .laserSlot();
    return IntentRequest.of(
            request.source(), request.destination(), new Alien(request.alien().widthGHz(), slot))
        .withVia(request.via())
        .withProtection(request.protection());
  }
}
