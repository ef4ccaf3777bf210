package org.mixgrid.rest.resource;

import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mixgrid.api.UnavailableException;
import org.mixgrid.api.access.TokenService;
import org.mixgrid.api.device.DeviceService;
import org.mixgrid.api.event.EventService;
import org.mixgrid.api.intent.AuditService;
import org.mixgrid.api.intent.IntentService;
import org.mixgrid.api.network.NetworkService;
import org.mixgrid.api.traffic.EmulationService;
import org.mixgrid.http.Availability;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceCardinality;

/** The controller's services, which come and go while the API stays up. */
@Component(service = Services.class)
public final class Services {
  @Reference(cardinality = ReferenceCardinality.OPTIONAL)
  volatile @Nullable NetworkService network;

  @Reference(cardinality = ReferenceCardinality.OPTIONAL)
  volatile @Nullable IntentService intents;

  @Reference(cardinality = ReferenceCardinality.OPTIONAL)
  volatile @Nullable DeviceService devices;

  @Reference(cardinality = ReferenceCardinality.OPTIONAL)
  volatile @Nullable AuditService audit;

  @Reference(cardinality = ReferenceCardinality.OPTIONAL)
  volatile @Nullable EmulationService emulations;

  @Reference(cardinality = ReferenceCardinality.OPTIONAL)
  volatile @Nullable EventService events;

  @Reference(cardinality = ReferenceCardinality.OPTIONAL)
  volatile @Nullable TokenService tokens;

  public TokenService tokens() {
    return present(tokens);
  }

  public EventService events() {
    return present(events);
  }

  /** Whether the controller that these events came from is still the one that runs. */
  public boolean isCurrent(EventService source) {
    return source.equals(events);
  }

  public NetworkService network() {
    return present(network);
  }

  public IntentService intents() {
    return present(intents);
  }

  public DeviceService devices() {
    return present(devices);
  }

  public AuditService audit() {
    return present(audit);
  }

  public EmulationService emulations() {
    return present(emulations);
  }

  /** Throws {@link UnavailableException} unless requests can be served. */
  public void requireReady() {
    Stream.of(network, intents, devices, audit, events, emulations).forEach(this::present);
  }

  private <T> T present(@Nullable T service) {

    NetworkService current = network;
    if (current != null && !current.isActive()) {
      throw new UnavailableException(
          "this controller has lost touch with its database, and another may be active");
    }
    return Availability.present(service);
  }
}
