package org.mixgrid.controller;

import java.time.Duration;
import java.time.InstantSource;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArraySet;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import org.mixgrid.api.MixgridException;
import org.mixgrid.api.NoteService;
import org.mixgrid.api.UnavailableException;
import org.mixgrid.api.access.TokenService;
import org.mixgrid.api.device.DeviceDriver;
import org.mixgrid.api.device.DeviceService;
import org.mixgrid.api.event.EventService;
import org.mixgrid.api.intent.AuditService;
import org.mixgrid.api.intent.IntentService;
import org.mixgrid.api.network.NetworkService;
import org.mixgrid.api.traffic.EmulationService;
import org.mixgrid.emulator.EmulationManager;
import org.mixgrid.formats.Words;
import org.mixgrid.intent.Controller;
import org.mixgrid.intent.ControllerSetup;
import org.mixgrid.pce.policy.PolicyRegistry;
import org.mixgrid.store.Database;
import org.mixgrid.store.SqlStore;
import org.mixgrid.store.Tokens;
import org.mixgrid.topology.DeviceSpecs;
import org.osgi.framework.BundleContext;
import org.osgi.framework.ServiceRegistration;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceCardinality;
import org.osgi.service.component.annotations.ReferencePolicy;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Runs the controller whenever this process has the store, and publishes its services once it can
 * serve requests. In between, it stands by.
 */
@Component(
    immediate = true,
    service = {})
public final class ControllerComponent {
  private static final Logger LOG = LoggerFactory.getLogger(ControllerComponent.class);
  private static final long POLL_MILLIS = 500;
  private static final int PLUG_IN_POLLS = 30;

  // Through these, `mixgrid serve` in the same JVM learns what to tell the user.
  private static final String FAILURE_PROPERTY = "mixgrid.failure";
  private static final String STANDBY_PROPERTY = "mixgrid.standby";
  private static final String SUMMARY_PROPERTY = "mixgrid.summary";

  private final PolicyRegistry policies;
  private final Collection<DeviceDriver> drivers = new CopyOnWriteArraySet<>();
  private final CompletableFuture<Void> stopWanted = new CompletableFuture<>();
  private final CompletableFuture<Void> stopped = new CompletableFuture<>();
  private boolean hasServed;

  @Activate
  public ControllerComponent(@Reference PolicyRegistry policies) {
    this.policies = policies;
  }

  @Reference(cardinality = ReferenceCardinality.AT_LEAST_ONE, policy = ReferencePolicy.DYNAMIC)
  void addDriver(DeviceDriver driver) {
    drivers.add(driver);
  }

  void removeDriver(DeviceDriver driver) {
    drivers.remove(driver);
  }

  @Activate
  void start(BundleContext context) {
    new Thread(() -> run(context), "mixgrid-controller").start();
  }

  @Deactivate
  void stop() {
    stopWanted.complete(null);
    stopped.join();
  }

  private void run(BundleContext context) {
    try {
      StartupOptions options = new StartupOptions(context::getProperty);
      Database database = options.database();
      for (boolean first = true; !stopWanted.isDone(); first = false) {
        try {
          SqlStore.tryOpen(database).ifPresent(store -> serve(context, store, options));
          if (System.setProperty(STANDBY_PROPERTY, "true") == null && !stopWanted.isDone()) {
            LOG.info("standing by: another controller has {}", database);
          }
        } catch (UnavailableException e) {
          // At the start it is most likely a wrong --db; later, an outage to sit out.
          if (first && !hasServed) {
            throw e;
          }
        }
        pause();
      }
    } catch (RuntimeException | Error e) {
      fail(e);
    } finally {
      stopped.complete(null);
    }
  }

  /** Nothing would start the controller again, so {@code mixgrid serve} is told to exit. */
  private void fail(Throwable cause) {
    if (!stopWanted.isDone()) {
      System.setProperty(
          FAILURE_PROPERTY,
          cause instanceof MixgridException known ? known.getMessage() : cause.toString());
    }
    LOG.error("the controller cannot run", cause);
  }

  private void serve(BundleContext context, SqlStore store, StartupOptions options) {
    List<ServiceRegistration<?>> published = new ArrayList<>();
    try (store) {
      ControllerSetup setup = options.applyTo(store.saved());
      awaitPlugIns(setup);
      try (Histograms timings = new Histograms();
          Controller controller = new Controller(setup, store, policies, drivers, timings);
          EmulationManager emulations = new EmulationManager(controller)) {
        String summary =
            "%s, %s, %s"
                .formatted(
                    setup.network().name(),
                    store.saved().isPresent() ? "from the store" : "newly loaded",
                    Words.count(setup.intents().size(), "intent"));
        LOG.info("active: {}", summary);
        System.clearProperty(STANDBY_PROPERTY);
        published.add(context.registerService(NoteService.class, store.notes(), null));
        published.add(
            context.registerService(
                TokenService.class, new Tokens(store.notes(), InstantSource.system()), null));
        published.add(context.registerService(NetworkService.class, controller.network(), null));
        published.add(context.registerService(IntentService.class, controller.intents(), null));
        published.add(context.registerService(DeviceService.class, controller.devices(), null));
        published.add(context.registerService(AuditService.class, controller.audit(), null));
        published.add(context.registerService(EventService.class, controller.events(), null));
        published.add(context.registerService(EmulationService.class, emulations, null));
        hasServed = true;
        System.setProperty(SUMMARY_PROPERTY, summary);
        CompletableFuture.anyOf(stopWanted, store.deposed()).join();
        // On a stop the framework unregisters them, and it holds this bundle's lock meanwhile.
        if (!stopWanted.isDone()) {
          published.forEach(ServiceRegistration::unregister);
        }
      }
    }
  }

  /** Bundles start in no fixed order. What is still missing then is reported by the controller. */
  private void awaitPlugIns(ControllerSetup setup) {
    Set<String> needed =
        DeviceSpecs.of(setup.network(), Duration.ZERO).stream()
            .map(spec -> spec.node().driver())
            .collect(Collectors.toSet());
    for (int poll = 0; poll < PLUG_IN_POLLS && !stopWanted.isDone(); poll++) {
      if (drivers.stream().map(DeviceDriver::name).toList().containsAll(needed)
          && policies.names().contains(setup.settings().policy())) {
        return;
      }
      pause();
    }
    policies.policy(setup.settings().policy());
  }

  private void pause() {
    stopWanted.copy().completeOnTimeout(null, POLL_MILLIS, TimeUnit.MILLISECONDS).join();
  }
}
