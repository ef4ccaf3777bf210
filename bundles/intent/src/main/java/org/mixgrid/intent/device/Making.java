package org.mixgrid.intent.device;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mixgrid.api.device.DeviceException;

/**
 * Deployments on their way onto their devices: tune, make the channels, switch on. Each step ends
 * on all devices before the next starts.
 */
public final class Making {
  private record Answer(Contact contact, CompletableFuture<Void> future) {
    /** Once it has ended. */
    @Nullable DeviceException failure() {
      return future.isCompletedExceptionally()
          ? contact.explain(future.handle((done, failure) -> failure).join())
          : null;
    }

    boolean leftItUnchanged() {
      DeviceException failure = failure();
      return failure != null && failure.isRefusal();
    }
  }

  private final List<Stop> stops;
  private final List<Stop.Lasers> lasers;
  private final Executor executor;
  private final List<Answer> tuned = new ArrayList<>(0);
  private final List<Answer> made = new ArrayList<>();
  private final List<Answer> switched = new ArrayList<>(0);
  private final CompletableFuture<Void> answered;

  Making(List<Stop> stops, Executor executor) {
    this.stops = stops;
    this.executor = executor;
    lasers = Stop.lasersOf(stops);
    lasers.forEach(
        each -> tuned.add(new Answer(each.agent().contact, each.agent().tune(each.tunings()))));
    answered =
        lasers.isEmpty()
            ? makeChannels()
            : ifAllWent(ifAllWent(all(tuned), this::makeChannels), this::switchOn);
  }

  private CompletableFuture<Void> makeChannels() {
    for (Stop stop : stops) {
      made.add(new Answer(stop.site().contact, stop.site().roadm.add(stop.deployments())));
    }
    return all(made);
  }

  private CompletableFuture<Void> switchOn() {
    lasers.forEach(
        each ->
            switched.add(new Answer(each.agent().contact, each.agent().switchOn(each.tunings()))));
    return all(switched).thenRun(() -> lasers.forEach(each -> each.stop().site().observeSoon()));
  }

  private CompletableFuture<Void> ifAllWent(
      CompletableFuture<Void> step, Supplier<CompletableFuture<Void>> next) {
    return step.isDone()
        ? step.thenCompose(done -> next.get())
        : step.thenComposeAsync(done -> next.get(), executor);
  }

  private static CompletableFuture<Void> all(List<Answer> answers) {
    CompletableFuture<?>[] futures = new CompletableFuture<?>[answers.size()];
    Arrays.setAll(futures, index -> answers.get(index).future);
    return CompletableFuture.allOf(futures);
  }

  /** Ends after the last step, or after one in which a device refused or ran out of time. */
  public CompletableFuture<Void> answered() {
    return answered;
  }

  /** Once {@link #answered}: the first failure along the routes, if there is one. */
  public @Nullable DeviceException failure() {
    return !answered.isCompletedExceptionally()
        ? null
        : Stream.of(tuned, made, switched)
            .flatMap(List::stream)
            .map(Answer::failure)
            .filter(Objects::nonNull)
            .findFirst()
            .orElseThrow();
  }

  /** Once {@link #answered}: takes the deployments off every device that may have them. */
  public Breaking undo() {
    List<Stop.Lasers> lit = new ArrayList<>();
    for (int index = 0; index < lasers.size(); index++) {
      Stop.Lasers each = lasers.get(index);
      if (switched.isEmpty() || switched.get(index).leftItUnchanged()) {
        each.agent().forget(each.tunings().keySet());
      } else {
        lit.add(each);
      }
    }
    List<Stop> touched = new ArrayList<>();
    for (int index = 0; index < made.size(); index++) {
      Stop stop = stops.get(index);
      if (made.get(index).leftItUnchanged()) {
        stop.deployments().forEach(stop.site().roadm::forget);
      } else {
        touched.add(stop);
      }
    }
    return new Breaking(lit, touched, executor);
  }
}
