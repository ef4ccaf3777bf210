package org.mixgrid.emulator;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.mixgrid.api.ConflictException;
import org.mixgrid.api.InvalidInputException;
import org.mixgrid.api.NotFoundException;
import org.mixgrid.api.traffic.Emulation;
import org.mixgrid.api.traffic.EmulationRequest;
import org.mixgrid.api.traffic.EmulationService;
import org.mixgrid.emulator.traffic.Streams;
import org.mixgrid.intent.Controller;
import org.mixgrid.intent.IntentScope;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Runs emulations against a controller, each on a thread of its own. */
public final class EmulationManager implements EmulationService, AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(EmulationManager.class);
  private static final int MAX_RUNNING = 4;
  private static final int MAX_REMEMBERED = 100;

  private final Controller controller;
  private final Map<String, EmulationRun> runs = new LinkedHashMap<>();
  private long lastId;

  public EmulationManager(Controller controller) {
    this.controller = controller;
  }

  @Override
  public synchronized Emulation start(EmulationRequest request, String user) {
    if (runs.values().stream().filter(EmulationManager::isRunning).count() >= MAX_RUNNING) {
      throw new ConflictException(
          MAX_RUNNING + " emulations are running, which is the limit; stop one first");
    }
    String id = Long.toString(lastId + 1);
    Streams streams = Streams.of(request.seed(), 0);
    IntentScope scope = controller.openScope("emulation-" + id, request.policy(), streams.policy());
    EmulationRun run;
    try {
      // The open scope keeps the network from being replaced after this check.
      if (!request.force() && !controller.remoteNodes().isEmpty()) {
        throw new ConflictException(
            "an emulation would reconfigure real equipment, such as node \""
                + controller.remoteNodes().get(0)
                + "\", for every request; set force to run it all the same");
      }
      run = new EmulationRun(id, request, scope, streams);
    } catch (RuntimeException e) {
      scope.close();
      throw e;
    }
    lastId++;
    if (runs.size() >= MAX_REMEMBERED) {
      runs.values().stream()
          .filter(old -> !isRunning(old))
          .findFirst()
          .ifPresent(runs.values()::remove);
    }
    runs.put(id, run);
    Emulation started = run.status();
    controller.start(scope.name(), run);
    LOG.info("{} started emulation {}", user, id);
    return started;
  }

  @Override
  public Emulation emulation(String id) {
    return run(id).status();
  }

  @Override
  public synchronized List<Emulation> emulations(@Nullable String after, int limit) {
    if (after != null && !after.matches("\\d{1,18}")) {
      throw new InvalidInputException("after: \"" + after + "\" is not an emulation's id");
    }
    long last = after == null ? 0 : Long.parseLong(after);
    return runs.values().stream()
        .map(EmulationRun::status)
        .filter(each -> Long.parseLong(each.id()) > last)
        .limit(limit)
        .toList();
  }

  @Override
  public Emulation stop(String id, String user) {
    EmulationRun run = run(id);
    if (isRunning(run)) {
      LOG.info("{} stopped emulation {}", user, id);
    }
    return run.stop();
  }

  @Override
  public synchronized void close() {
    runs.values().forEach(EmulationRun::stop);
  }

  private synchronized EmulationRun run(String id) {
    EmulationRun run = runs.get(id);
    if (run == null) {
      throw new NotFoundException("emulation", id);
    }
    return run;
  }

  private static boolean isRunning(EmulationRun run) {
    return run.status().state() == Emulation.State.RUNNING;
  }
}
