package org.mixgrid.controller;

import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.concurrent.CopyOnWriteArraySet;
import org.mixgrid.api.MixgridException;
import org.mixgrid.api.device.DeviceDriver;
import org.mixgrid.api.device.DeviceService;
import org.mixgrid.api.intent.AuditService;
import org.mixgrid.api.intent.IntentService;
import org.mixgrid.api.network.NetworkService;
import org.mixgrid.api.traffic.EmulationService;
import org.mixgrid.emulator.EmulationManager;
import org.mixgrid.intent.Controller;
import org.mixgrid.pce.policy.PolicyRegistry;
import org.osgi.framework.BundleContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceCardinality;
import org.osgi.service.component.annotations.ReferencePolicy;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Runs the controller, and publishes its services once it can serve requests. */
@Component(
    immediate = true,
    service = {})
public final class ControllerComponent {
  private static final Logger LOG = LoggerFactory.getLogger(ControllerComponent.class);

  /** Where {@code mixgrid serve}, in the same JVM, learns why the controller could not start. */
  private static final String FAILURE_PROPERTY = "mixgrid.failure";

  private final Collection<DeviceDriver> drivers = new CopyOnWriteArraySet<>();
  private final Deque<Runnable> shutdown = new ArrayDeque<>();

  @Reference(cardinality = ReferenceCardinality.AT_LEAST_ONE, policy = ReferencePolicy.DYNAMIC)
  void addDriver(DeviceDriver driver) {
    drivers.add(driver);
  }

  void removeDriver(DeviceDriver driver) {
    drivers.remove(driver);
  }

  private final PolicyRegistry policies;

  @Activate
  public ControllerComponent(@Reference PolicyRegistry policies) {
    this.policies = policies;
  }

  @Activate
  void start(BundleContext context) {
    try {
      Controller controller =
          new Controller(StartupOptions.read(context::getProperty), policies, drivers);
      shutdown.push(controller::close);
      EmulationManager emulations = new EmulationManager(controller);
      shutdown.push(emulations::close);
      publish(context, NetworkService.class, controller.network());
      publish(context, IntentService.class, controller.intents());
      publish(context, DeviceService.class, controller.devices());
      publish(context, AuditService.class, controller.audit());
      publish(context, EmulationService.class, emulations);
    } catch (MixgridException e) {
      LOG.error("the controller cannot start: {}", e.getMessage());
      System.setProperty(FAILURE_PROPERTY, e.getMessage());
    }
  }

  @Deactivate
  void stop() {
    while (!shutdown.isEmpty()) {
      shutdown.pop().run();
    }
  }

  private <T> void publish(BundleContext context, Class<T> type, T service) {
    shutdown.push(context.registerService(type, service, null)::unregister);
  }
}
