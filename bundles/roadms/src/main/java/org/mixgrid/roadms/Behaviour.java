package org.mixgrid.roadms;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.mixgrid.driver.netconf.wire.ChannelEntry;
import org.mixgrid.driver.netconf.wire.Netconf;
import org.mixgrid.driver.netconf.wire.OpenConfig;

/**
 * What sort of NETCONF server a device is.
 *
 * @param candidate whether it has a candidate datastore
 * @param chunks whether it speaks base:1.1
 * @param delay how long a change to the running configuration takes
 */
public record Behaviour(boolean candidate, boolean chunks, Duration delay, Set<Trait> traits) {
  /** Ways in which RFC 6241 lets devices differ, and with which a driver must cope. */
  public enum Trait {
    /** Only a commit changes the running configuration. */
    CANDIDATE_ONLY,
    /** The candidate learns of an edit of the running configuration only when it is discarded. */
    DETACHED_CANDIDATE,
    /** A reboot loses what was not copied to the startup datastore. */
    STARTUP,
    /** It sends no notifications, so its alarms must be polled. */
    NO_NOTIFICATIONS
  }

  public Behaviour(boolean candidate, boolean chunks, Duration delay, Trait... traits) {
    this(candidate, chunks, delay, Set.of(traits));
  }

  boolean has(Trait trait) {
    return traits.contains(trait);
  }

  List<String> capabilities() {
    List<String> all =
        new ArrayList<>(
            List.of(
                Netconf.BASE_1_0,
                Netconf.ROLLBACK_ON_ERROR,
                Netconf.CAPABILITY + "validate:1.1",
                ChannelEntry.NAMESPACE + "?module=openconfig-wavelength-router",
                OpenConfig.PLATFORM + "?module=openconfig-platform",
                OpenConfig.TERMINAL + "?module=openconfig-terminal-device",
                OpenConfig.SYSTEM + "?module=openconfig-system"));
    if (!has(Trait.NO_NOTIFICATIONS)) {
      all.addAll(
          List.of(
              Netconf.NOTIFICATION,
              Netconf.CAPABILITY + "interleave:1.0",
              Notifier.NAMESPACE + "?module=mixgrid-roadms"));
    }
    if (chunks) {
      all.add(Netconf.BASE_1_1);
    }
    if (candidate) {
      all.add(Netconf.CANDIDATE);
    }
    if (!has(Trait.CANDIDATE_ONLY)) {
      all.add(Netconf.WRITABLE_RUNNING);
    }
    if (has(Trait.STARTUP)) {
      all.add(Netconf.STARTUP);
    }
    return all;
  }
}
