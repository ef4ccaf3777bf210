package org.mixgrid.intent;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collection;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.mixgrid.api.device.Device;
import org.mixgrid.api.device.DeviceDriver;
import org.mixgrid.api.device.DeviceReading;
import org.mixgrid.api.device.DeviceSpec;
import org.mixgrid.api.device.MediaChannel;
import org.mixgrid.api.device.OperStatus;
import org.mixgrid.api.intent.AuditProblem;
import org.mixgrid.api.network.Catalogue;
import org.mixgrid.intent.store.Store;
import org.mixgrid.pce.policy.PolicySettings;

class ChannelStateTest {
  /** An emulated device whose channels are all in one state. */
  private record Reporting(Device device, OperStatus status) implements Device {
    @Override
    public CompletableFuture<Void> change(
        Collection<MediaChannel> remove, Collection<MediaChannel> add) {
      return device.change(remove, add);
    }

    @Override
    public CompletableFuture<List<MediaChannel>> read() {
      return device.read();
    }

    @Override
    public CompletableFuture<DeviceReading> inspect() {
      return read()
          .thenApply(
              channels ->
                  new DeviceReading(
                      channels,
                      channels.stream()
                          .collect(Collectors.toMap(channel -> channel, channel -> status))));
    }

    @Override
    public void close() {}
  }

  @Test
  void theAuditShowsAChannelThatIsConfiguredAndDown() {
    ControllerSetup setup =
        new ControllerSetup(
            Lab.network("A B", "A-B 100"),
            Catalogue.BUILT_IN,
            PolicySettings.DEFAULT,
            Lab.NO_REPAIRS);
    try (Lab lab =
        new Lab(
            setup,
            Store.NONE,
            hardware ->
                new DeviceDriver() {
                  @Override
                  public String name() {
                    return EMULATED;
                  }

                  @Override
                  public Device open(DeviceSpec spec) {
                    return new Reporting(
                        hardware.open(spec),
                        spec.node().id().equals("B") ? OperStatus.DOWN : OperStatus.UP);
                  }
                })) {
      lab.add("dark", "A", "B", 100);
      assertThat(lab.audit())
          .hasSize(2)
          .allSatisfy(
              problem ->
                  assertThat(List.of(problem.kind(), problem.device(), problem.intent()))
                      .containsExactly(AuditProblem.Kind.CHANNEL_DOWN, "B", "dark"));
    }
  }
}
