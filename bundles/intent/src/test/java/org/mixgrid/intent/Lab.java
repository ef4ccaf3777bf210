package org.mixgrid.intent;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.mixgrid.api.device.Device;
import org.mixgrid.api.device.DeviceDriver;
import org.mixgrid.api.device.DeviceException;
import org.mixgrid.api.device.DeviceSpec;
import org.mixgrid.api.device.Fault;
import org.mixgrid.api.device.MediaChannel;
import org.mixgrid.api.intent.AuditProblem;
import org.mixgrid.api.intent.BlockReason;
import org.mixgrid.api.intent.BlockedException;
import org.mixgrid.api.intent.Intent;
import org.mixgrid.api.intent.IntentRequest;
import org.mixgrid.api.intent.IntentService;
import org.mixgrid.api.intent.Lightpath;
import org.mixgrid.api.network.Catalogue;
import org.mixgrid.api.network.Directionality;
import org.mixgrid.api.network.Grid;
import org.mixgrid.api.network.Link;
import org.mixgrid.api.network.LinkWindow;
import org.mixgrid.api.network.Network;
import org.mixgrid.api.network.Node;
import org.mixgrid.api.network.SlotRange;
import org.mixgrid.api.policy.Modulation;
import org.mixgrid.driver.emulated.EmulatedDriver;
import org.mixgrid.intent.store.Store;
import org.mixgrid.pce.policy.PolicyRegistry;
import org.mixgrid.pce.policy.PolicySettings;
import org.mixgrid.pce.policy.Reach;

/** A controller on emulated devices, with short ways to build networks and read it back. */
final class Lab implements AutoCloseable {
  static final PolicySettings PAPER =
      PolicySettings.DEFAULT.withModulation(Modulation.BASE).withReach(Reach.IGNORE);
  static final ControllerSetup.Timing NO_REPAIRS =
      new ControllerSetup.Timing(Duration.ofSeconds(30), Duration.ofDays(1));

  final EmulatedDriver driver = new EmulatedDriver();
  final PolicyRegistry policies = new PolicyRegistry();
  final Controller controller;

  Lab(Network network) {
    this(network, PolicySettings.DEFAULT);
  }

  Lab(Network network, PolicySettings settings) {
    this(network, settings, Catalogue.BUILT_IN);
  }

  Lab(Network network, PolicySettings settings, Catalogue catalogue) {
    this(network, settings, catalogue, NO_REPAIRS);
  }

  Lab(
      Network network,
      PolicySettings settings,
      Catalogue catalogue,
      ControllerSetup.Timing timing) {
    this(new ControllerSetup(network, catalogue, settings, timing), Store.NONE, driver -> driver);
  }

  Lab(ControllerSetup setup, Store store, Function<EmulatedDriver, DeviceDriver> drive) {
    controller = new Controller(setup, store, policies, List.of(drive.apply(driver)));
  }

  /** The network with links in risk groups, each given as "GROUP LINK LINK". */
  static Network withSrlgs(Network network, String... groups) {
    List<Link> links =
        network.links().stream()
            .map(
                link ->
                    new Link(
                        link.id(),
                        link.from(),
                        link.to(),
                        link.km(),
                        link.slots(),
                        link.reserved(),
                        Stream.of(groups)
                            .map(group -> List.of(group.split(" ", -1)))
                            .filter(words -> words.indexOf(link.id()) > 0)
                            .map(words -> words.get(0))
                            .collect(Collectors.toSet()),
                        null,
                        null))
            .toList();
    return new Network(
        network.name(), network.slots(), network.lightpaths(), network.nodes(), links);
  }

  Intent intent(String key) {
    return intents().intent(key).orElseThrow();
  }

  void setLink(String link, boolean up) {
    controller.network().setLinkState(link, up, "test");
  }

  void inject(String node, Fault fault) {
    controller.devices().inject(node, fault, "test");
  }

  /** Waits for what another thread brings about. The test's own time limit ends a wait in vain. */
  static void await(BooleanSupplier condition) throws InterruptedException {
    while (!condition.getAsBoolean()) {
      Thread.sleep(2);
    }
  }

  /**
   * Nodes as "A* B", where a star means flex, and links as "A-B 100" with optional slots after the
   * km.
   */
  static Network network(String nodes, String... links) {
    Set<String> ids = new HashSet<>();
    return new Network(
        "lab",
        Stream.of(nodes.split(" ", -1))
            .map(id -> new Node(id.replace("*", ""), id.endsWith("*") ? Grid.FLEX : Grid.FIXED))
            .toList(),
        Stream.of(links)
            .map(text -> text.split("[ -]", -1))
            .map(
                word -> {
                  String id = word[0] + "-" + word[1];
                  return new Link(
                      ids.add(id) ? id : id + "'",
                      word[0],
                      word[1],
                      Double.parseDouble(word[2]),
                      word.length > 3 ? Integer.parseInt(word[3]) : 400,
                      List.of());
                })
            .toList());
  }

  /** Mixed grids, parallel links, odd bands, reserved slots, and lengths that need regenerators. */
  static Network randomNetwork(Random random) {
    int size = 4 + random.nextInt(5);
    List<Node> nodes =
        IntStream.range(0, size)
            .mapToObj(i -> new Node("N" + i, random.nextBoolean() ? Grid.FLEX : Grid.FIXED))
            .toList();
    List<Link> links = new ArrayList<>();
    for (int i = 0; i < 2 * size; i++) {
      int to = (i + 1 + (i < size ? 0 : random.nextInt(size - 1))) % size;
      List<SlotRange> reserved =
          random.nextInt(4) == 0
              ? List.of(new SlotRange(random.nextInt(20), 1 + random.nextInt(5)))
              : List.of();
      links.add(
          new Link(
              "L" + i,
              "N" + i % size,
              "N" + to,
              50 + random.nextInt(2400),
              30 + random.nextInt(60),
              reserved));
    }
    return new Network("random", 400, Directionality.values()[random.nextInt(2)], nodes, links);
  }

  static IntentRequest randomRequest(Random random, Network network) {
    int size = network.nodes().size();
    int source = random.nextInt(size);
    return IntentRequest.of(
        "N" + source,
        "N" + (source + 1 + random.nextInt(size - 1)) % size,
        List.of(10, 40, 100, 150, 400).get(random.nextInt(5)));
  }

  IntentService intents() {
    return controller.intents();
  }

  Intent submit(IntentRequest request) {
    return intents().submit(request, "test").intent();
  }

  Lightpath add(String source, String destination, double gbps) {
    return submit(IntentRequest.of(source, destination, gbps)).lightpath();
  }

  Lightpath add(String key, String source, String destination, double gbps) {
    return submit(IntentRequest.of(source, destination, gbps).withKey(key)).lightpath();
  }

  BlockReason blocked(String source, String destination, double gbps) {
    return catchThrowableOfType(BlockedException.class, () -> add(source, destination, gbps))
        .reason();
  }

  void withdraw(String key) {
    intents().withdraw(key, "test");
  }

  List<Intent> all() {
    return intents().intents(null, Integer.MAX_VALUE);
  }

  void withdrawAll() {
    all().forEach(intent -> withdraw(intent.key()));
  }

  List<MediaChannel> channels(String node) {
    return controller.devices().device(node).mediaChannels();
  }

  List<AuditProblem> audit() {
    return controller.audit().audit();
  }

  void assertEmpty() {
    assertThat(all()).isEmpty();
    assertThat(controller.network().links(null, Integer.MAX_VALUE))
        .allMatch(link -> link.holdings().isEmpty());
    assertThat(controller.devices().devices(null, Integer.MAX_VALUE))
        .allMatch(device -> device.mediaChannels().isEmpty());
    assertThat(audit()).isEmpty();
  }

  /** Judged from the intents alone, so that it does not trust the resource manager. */
  void assertNoSlotIsHeldTwice() {
    Network network = controller.network().network();
    Set<String> held = new HashSet<>();
    for (Intent intent : all()) {
      for (LinkWindow window :
          Stream.of(intent.lightpath(), intent.backup())
              .filter(Objects::nonNull)
              .flatMap(each -> each.links().stream())
              .toList()) {
        Link link = controller.network().link(window.link()).link();
        assertThat(window.held().end()).isLessThanOrEqualTo(link.slots());
        assertThat(link.reserved()).noneMatch(window.held()::overlaps);
        String spectrum =
            link.id()
                + (network.lightpaths() == Directionality.BIDIRECTIONAL
                    ? ""
                    : " from " + window.from());
        for (int slot = window.held().firstSlot(); slot < window.held().end(); slot++) {
          assertThat(held.add(spectrum + " slot " + slot))
              .as("%s slot %s is held once", spectrum, slot)
              .isTrue();
        }
      }
    }
  }

  @Override
  public void close() {
    controller.close();
  }

  /** Emulated devices that refuse a change when told to, and report each one that they make. */
  static DeviceDriver intercepting(
      EmulatedDriver hardware, Predicate<String> refuses, Runnable changed) {
    return new DeviceDriver() {
      @Override
      public String name() {
        return EMULATED;
      }

      @Override
      public Device open(DeviceSpec spec) {
        Device device = hardware.open(spec);
        return new Device() {
          @Override
          public CompletableFuture<Void> change(
              Collection<MediaChannel> remove, Collection<MediaChannel> add) {
            return refuses.test(spec.node().id())
                ? CompletableFuture.failedFuture(
                    DeviceException.refused(spec.node().id(), "told to"))
                : device.change(remove, add).thenRun(changed);
          }

          @Override
          public CompletableFuture<List<MediaChannel>> read() {
            return device.read();
          }

          @Override
          public void close() {}
        };
      }
    };
  }
}
