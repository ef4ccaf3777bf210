package org.mixgrid.roadms;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.mixgrid.driver.netconf.wire.ChannelEntry;
import org.mixgrid.driver.netconf.wire.Netconf;

/**
 * What sort of NETCONF server a device is.
 *
 * @param candidate whether it has a candidate datastore, besides a writable running one
 * @param chunks whether it speaks base:1.1
 * @param delay how long a change to the running configuration takes
 */
public record Behaviour(boolean candidate, boolean chunks, Duration delay) {
  List<String> capabilities() {
    List<String> all =
        new ArrayList<>(
            List.of(
                Netconf.BASE_1_0,
                Netconf.WRITABLE_RUNNING,
                Netconf.ROLLBACK_ON_ERROR,
                Netconf.CAPABILITY + "validate:1.1",
                ChannelEntry.NAMESPACE + "?module=openconfig-wavelength-router",
                Hardware.PLATFORM + "?module=openconfig-platform"));
    if (chunks) {
      all.add(Netconf.BASE_1_1);
    }
    if (candidate) {
      all.add(Netconf.CANDIDATE);
    }
    return all;
  }
}
