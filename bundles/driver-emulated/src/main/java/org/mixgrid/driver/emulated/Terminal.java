package org.mixgrid.driver.emulated;

import static java.util.Objects.requireNonNull;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.mixgrid.api.device.DeviceException;
import org.mixgrid.api.device.DeviceSpec;
import org.mixgrid.api.device.Tuning;
import org.mixgrid.api.network.Transceiver;

/** The lasers of one device. Thread-safe. */
public final class Terminal {
  /** A transceiver as it is set. It is never on without a tuning. */
  public record Laser(Transceiver transceiver, @Nullable Tuning tuning, boolean on) {}

  /** In the order in which they were last tuned. */
  private final Map<String, Laser> lasers = new LinkedHashMap<>();

  private final String node;

  public Terminal(DeviceSpec spec) {
    node = spec.node().id();
    refit(spec);
  }

  /** Changes the hardware. A transceiver that can still send what it did stays as it is. */
  synchronized void refit(DeviceSpec spec) {
    Map<String, Transceiver> fitted = new LinkedHashMap<>();
    spec.transceivers().forEach(each -> fitted.put(each.id(), each));
    lasers.keySet().retainAll(fitted.keySet());
    fitted.forEach(
        (id, each) ->
            lasers.compute(
                id,
                (key, old) ->
                    old != null && old.tuning != null && objection(each, old.tuning) == null
                        ? new Laser(each, old.tuning, old.on)
                        : new Laser(each, null, false)));
  }

  public synchronized List<Laser> lasers() {
    return List.copyOf(lasers.values());
  }

  /**
   * All or nothing.
   *
   * @throws DeviceException if one is on, or cannot send that
   */
  public synchronized void tune(Map<String, Tuning> tunings) {
    tunings.forEach(
        (id, tuning) -> {
          Laser laser = laser(id);
          String objection =
              laser.on && !tuning.equals(laser.tuning)
                  ? "it cannot be tuned while it is on"
                  : objection(laser.transceiver, tuning);
          if (objection != null) {
            throw refusal(id, objection);
          }
        });
    tunings.forEach(
        (id, tuning) -> {
          Laser old = requireNonNull(lasers.remove(id));
          lasers.put(id, new Laser(old.transceiver, tuning, old.on));
        });
  }

  /** All or nothing. */
  public synchronized void switchLasers(Collection<String> ids, boolean on) {
    for (String id : ids) {
      if (laser(id).tuning == null && on) {
        throw refusal(id, "it cannot be switched on before it is tuned");
      }
    }
    ids.forEach(id -> lasers.put(id, new Laser(laser(id).transceiver, laser(id).tuning, on)));
  }

  synchronized void wipe() {
    lasers.replaceAll((id, laser) -> new Laser(laser.transceiver, null, false));
  }

  private static @Nullable String objection(Transceiver transceiver, Tuning tuning) {
    if (!transceiver.tunesTo(tuning.centreMHz())) {
      return "it does not tune to " + tuning.centreMHz() + " MHz";
    }
    return transceiver.modes().isEmpty()
            || transceiver.modesByNumber().containsKey(tuning.operationalMode())
        ? null
        : "it has no operational mode " + tuning.operationalMode();
  }

  private Laser laser(String id) {
    Laser laser = lasers.get(id);
    if (laser == null) {
      throw refusal(id, "there is no such transceiver");
    }
    return laser;
  }

  private DeviceException refusal(String id, String why) {
    return DeviceException.refused(node, "transceiver \"" + id + "\": " + why);
  }
}
