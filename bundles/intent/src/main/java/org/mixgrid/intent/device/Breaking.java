package org.mixgrid.intent.device;

import static java.util.concurrent.CompletableFuture.completedFuture;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.mixgrid.api.device.DeviceException;
import org.mixgrid.intent.model.Deployment;

/** Deployments on their way off their devices. */
public final class Breaking {
  private record Unconfirmed(Stop stop, CompletableFuture<Void> gone) {}

  private final List<CompletableFuture<Void>> attempts = new ArrayList<>(0);
  private final List<Unconfirmed> unconfirmed = new ArrayList<>(0);

  Breaking(List<Stop> stops) {
    for (Stop stop : stops) {
      DeviceAgent.Removal removal = stop.agent().remove(stop.deployments());
      if (!removal.gone().isDone()) {
        unconfirmed.add(new Unconfirmed(stop, removal.gone()));
        // A device that has just used up its time limit is not waited for again.
        if (!stop.agent().isSilent()) {
          attempts.add(removal.attempt());
        }
      }
    }
  }

  /** Ends when every device that is worth waiting for has answered or run out of time. */
  public CompletableFuture<Void> answered() {
    return CompletableFuture.allOf(attempts.toArray(CompletableFuture<?>[]::new));
  }

  /** Ends, however much later, when a deployment's channels are known to be gone. */
  public CompletableFuture<Void> gone(Deployment deployment) {
    return unconfirmed.isEmpty()
        ? completedFuture(null)
        : CompletableFuture.allOf(
            unconfirmed.stream()
                .filter(each -> each.stop.deployments().contains(deployment))
                .map(Unconfirmed::gone)
                .toArray(CompletableFuture<?>[]::new));
  }

  /** Names a device that has not confirmed yet, if there is one. */
  public Optional<DeviceException> doubt() {
    return unconfirmed.stream()
        .filter(each -> !each.gone.isDone())
        .findFirst()
        .map(
            each ->
                DeviceException.failed(
                    each.stop.agent().node(),
                    "it has not confirmed that the old channels of intent \""
                        + each.stop.deployments().get(0).intent()
                        + "\" are gone"));
  }
}
