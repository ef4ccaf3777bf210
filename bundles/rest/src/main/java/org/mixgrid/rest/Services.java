package org.mixgrid.rest;

import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mixgrid.api.UnavailableException;
import org.mixgrid.api.device.DeviceService;
import org.mixgrid.api.intent.AuditService;
import org.mixgrid.api.intent.IntentService;
import org.mixgrid.api.network.NetworkService;
import org.mixgrid.api.traffic.EmulationService;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceCardinality;

/** The controller's services, which come and go while the API stays up. */
@Component(service = Services.class)
public final class Services {
  @Reference(cardinality = ReferenceCardinality.OPTIONAL)
  private volatile @Nullable NetworkService network;

  @Reference(cardinality = ReferenceCardinality.OPTIONAL)
  private volatile @Nullable IntentService intents;

  @Reference(cardinality = ReferenceCardinality.OPTIONAL)
  private volatile @Nullable DeviceService devices;

  @Reference(cardinality = ReferenceCardinality.OPTIONAL)
  private volatile @Nullable AuditService audit;

  @Reference(cardinality = ReferenceCardinality.OPTIONAL)
  private volatile @Nullable EmulationService emulations;

  NetworkService network() {
    return present(network);
  }

  IntentService intents() {
    return present(intents);
  }

  DeviceService devices() {
    return present(devices);
  }

  AuditService audit() {
    return present(audit);
  }

  EmulationService emulations() {
    return present(emulations);
  }

  /** Throws {@link UnavailableException} unless requests can be served. */
  void requireReady() {
    Stream.of(network, intents, devices, audit, emulations).forEach(Services::present);
  }

  private static <T> T present(@Nullable T service) {
    if (service == null) {
      throw new UnavailableException("the controller is starting or stopping");
    }
    return service;
  }
}
