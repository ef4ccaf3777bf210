package org.mixgrid.intent.device;

import static java.util.concurrent.CompletableFuture.completedFuture;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.mixgrid.api.device.DeviceException;
import org.mixgrid.intent.model.Deployment;

/**
 * Deployments on their way off their devices: the lasers first, and then the channels, even where a
 * laser would not go off.
 */
public final class Breaking {
  private record Unconfirmed(Stop stop, CompletableFuture<Void> gone) {}

  private final List<Unconfirmed> unconfirmed = new ArrayList<>(0);
  private final CompletableFuture<Void> answered;

  Breaking(List<Stop.Lasers> lasers, List<Stop> stops, Executor executor) {
    CompletableFuture<Void> dark =
        step(lasers, Stop.Lasers::stop, each -> each.agent().switchOff(each.tunings().keySet()));
    Supplier<CompletableFuture<Void>> channels =
        () -> step(stops, stop -> stop, stop -> stop.site().roadm.remove(stop.deployments()));
    answered =
        dark.isDone()
            ? channels.get()
            : dark.handle((done, failure) -> true)
                .thenComposeAsync(ended -> channels.get(), executor);
  }

  private <T> CompletableFuture<Void> step(
      List<T> items, Function<T, Stop> stopOf, Function<T, Removal> remove) {
    List<CompletableFuture<Void>> attempts = new ArrayList<>(0);
    for (T item : items) {
      Removal removal = remove.apply(item);
      if (!removal.gone().isDone()) {
        unconfirmed.add(new Unconfirmed(stopOf.apply(item), removal.gone()));
        // A device that has just used up its time limit is not waited for again.
        if (!removal.contact().isSilent()) {
          attempts.add(removal.attempt());
        }
      }
    }
    return CompletableFuture.allOf(attempts.toArray(CompletableFuture<?>[]::new));
  }

  /**
   * Ends when every device that is worth waiting for has answered or run out of time. The other
   * methods are for after that.
   */
  public CompletableFuture<Void> answered() {
    return answered;
  }

  /** Ends, however much later, when a deployment's lasers and channels are known to be out. */
  public CompletableFuture<Void> gone(Deployment deployment) {
    return unconfirmed.isEmpty()
        ? completedFuture(null)
        : CompletableFuture.allOf(
            of(deployment).map(Unconfirmed::gone).toArray(CompletableFuture<?>[]::new));
  }

  public Set<String> unconfirmedNodes(Deployment deployment) {
    return of(deployment)
        .filter(each -> !each.gone.isDone())
        .map(each -> each.stop.site().node())
        .collect(Collectors.toSet());
  }

  private Stream<Unconfirmed> of(Deployment deployment) {
    return unconfirmed.stream().filter(each -> each.stop.deployments().contains(deployment));
  }

  /** Names a device that has not confirmed yet, if there is one. */
  public Optional<DeviceException> doubt() {
    return unconfirmed.stream()
        .filter(each -> !each.gone.isDone())
        .findFirst()
        .map(
            each ->
                DeviceException.failed(
                    each.stop.site().node(),
                    "it has not confirmed that the old channels of intent \""
                        + each.stop.deployments().get(0).intent()
                        + "\" are gone"));
  }
}
