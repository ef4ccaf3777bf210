package org.mixgrid.shell.intent;

import static java.util.Objects.requireNonNullElse;

import java.util.Optional;
import org.apache.karaf.shell.api.action.Command;
import org.apache.karaf.shell.api.action.Completion;
import org.apache.karaf.shell.api.action.Option;
import org.apache.karaf.shell.api.action.lifecycle.Reference;
import org.apache.karaf.shell.api.action.lifecycle.Service;
import org.apache.karaf.shell.support.completers.StringsCompleter;
import org.jspecify.annotations.Nullable;
import org.mixgrid.api.InvalidInputException;
import org.mixgrid.api.UnavailableException;
import org.mixgrid.api.traffic.Emulation;
import org.mixgrid.api.traffic.EmulationRequest;
import org.mixgrid.api.traffic.EmulationService;
import org.mixgrid.api.traffic.Intensity;
import org.mixgrid.formats.Notices;
import org.mixgrid.formats.Numbers;
import org.mixgrid.formats.json.TrafficJson;
import org.mixgrid.formats.text.ProgressBar;
import org.mixgrid.formats.text.ResultText;
import org.mixgrid.formats.traffic.Loads;
import org.mixgrid.formats.traffic.Profiles;
import org.mixgrid.shell.Diagnostics;
import org.mixgrid.shell.MixgridCommand;
import org.mixgrid.shell.complete.PolicyCompleter;

/** {@code emulate}. */
@Service
@Command(
    scope = MixgridCommand.SCOPE,
    name = "emulate",
    description = "Sends Poisson traffic through the controller and its devices; Ctrl-C stops it")
public final class EmulateCommand extends MixgridCommand {
  private static final long POLL_MILLIS = 50;

  @Option(
      name = "--load",
      description = "Offered load; 0.5 is half of the capacity, and the default")
  @Nullable Double load;

  @Option(name = "--erlangs", description = "Offered traffic in Erlangs, in place of --load")
  @Nullable Double erlangs;

  @Option(name = "--profile", description = "The mix of rates: 1, 2, 3 or a CSV file")
  @Completion(
      value = StringsCompleter.class,
      values = {"1", "2", "3"})
  String profile = "1";

  @Option(
      name = "--policy",
      description = "mdra, pack or ROUTING+SPECTRUM, in place of the controller's policy")
  @Completion(PolicyCompleter.class)
  @Nullable String policy;

  @Option(name = "--requests", description = "Requests to count")
  long requests = EmulationRequest.DEFAULT_REQUESTS;

  @Option(
      name = "--warmup",
      description = "Requests before those; it grows with those and the Erlangs if left out")
  @Nullable Long warmup;

  @Option(name = "--seed", description = "The same seed gives the same traffic")
  long seed = EmulationRequest.DEFAULT_SEED;

  @Option(name = "--speed", description = "Simulated seconds a second; flat out if left out")
  @Nullable Double speed;

  @Option(name = "--force", description = "Run it even though some devices are not emulated")
  boolean force;

  @Option(name = "--detach", description = "Return at once, and leave it running")
  boolean detach;

  @Option(name = "--stop", description = "Stop the emulation with this id, and start none")
  @Nullable String stop;

  @Reference(optional = true)
  EmulationService emulations;

  @Override
  protected void run() {
    Emulation emulation = stop != null ? emulations.stop(stop, user()) : start();
    print(
        () -> TrafficJson.write(emulation),
        () ->
            "emulation %s is %s\n%s"
                .formatted(
                    emulation.id(),
                    emulation.state(),
                    emulation.result() == null ? "" : ResultText.describe(emulation.result())));
    if (emulation.error() != null) {
      throw new UnavailableException(emulation.error());
    }
  }

  private Emulation start() {
    if (load != null && erlangs != null) {
      throw new InvalidInputException("give either --load or --erlangs");
    }
    Intensity intensity =
        erlangs != null
            ? Intensity.erlangs(erlangs)
            : Intensity.load(requireNonNullElse(load, 0.5));
    Notices notices = new Notices();
    EmulationRequest request =
        new EmulationRequest(
            intensity,
            Profiles.load(profile, folder(), notices),
            policy,
            requests,
            warmup,
            seed,
            speed,
            force);
    Optional.ofNullable(load).ifPresent(given -> Loads.check(given, notices));
    print(notices);
    Emulation started = emulations.start(request, user());
    return detach ? started : follow(started.id());
  }

  private Emulation follow(String id) {
    boolean terminal = session.getTerminal() != null || session.get("MIXGRID_TERMINAL") != null;
    try (ProgressBar bar = new ProgressBar(terminal ? Diagnostics.of(session) : null)) {
      Emulation emulation;
      while ((emulation = emulations.emulation(id)).state() == Emulation.State.RUNNING) {
        bar.show(
            (double) emulation.decided() / emulation.total(),
            emulation.result() == null
                ? "warming up"
                : "BBR " + Numbers.fixed(emulation.result().bbr(), 4));
        Thread.sleep(POLL_MILLIS);
      }
      return emulation;
    } catch (InterruptedException e) {
      return emulations.stop(id, user());
    }
  }
}
