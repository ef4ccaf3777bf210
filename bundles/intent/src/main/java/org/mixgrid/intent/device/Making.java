package org.mixgrid.intent.device;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;
import org.mixgrid.api.device.DeviceException;

/** Deployments on their way onto their devices. */
public final class Making {
  private final List<Stop> stops;
  private final List<CompletableFuture<Void>> answers = new ArrayList<>();

  Making(List<Stop> stops) {
    this.stops = stops;
    for (Stop stop : stops) {
      answers.add(stop.agent().add(stop.deployments()));
    }
  }

  /** Ends when every device has answered or run out of time. */
  public CompletableFuture<Void> answered() {
    return CompletableFuture.allOf(answers.toArray(CompletableFuture<?>[]::new));
  }

  /** Once {@link #answered}: the first failure along the routes, if there is one. */
  public @Nullable DeviceException failure() {
    for (int stop = 0; stop < stops.size(); stop++) {
      if (answers.get(stop).isCompletedExceptionally()) {
        return failureAt(stop);
      }
    }
    return null;
  }

  /** Once {@link #answered}: takes the deployments off every device that may have them. */
  public Breaking undo() {
    List<Stop> touched = new ArrayList<>();
    for (int index = 0; index < stops.size(); index++) {
      Stop stop = stops.get(index);
      if (answers.get(index).isCompletedExceptionally() && failureAt(index).isRefusal()) {
        stop.deployments().forEach(stop.agent()::forget);
      } else {
        touched.add(stop);
      }
    }
    return new Breaking(touched);
  }

  private DeviceException failureAt(int stop) {
    return stops
        .get(stop)
        .agent()
        .explain(answers.get(stop).handle((done, failure) -> failure).join());
  }
}
