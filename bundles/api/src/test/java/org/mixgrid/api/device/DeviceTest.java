package org.mixgrid.api.device;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.mixgrid.api.ConflictException;

class DeviceTest {
  private static final MediaChannel CHANNEL =
      new MediaChannel("add-drop", "ab", 191_125_000, 191_162_500, "key");

  /** A driver that has only what it must. */
  private static final class Plain implements Device {
    @Override
    public CompletableFuture<Void> change(
        Collection<MediaChannel> remove, Collection<MediaChannel> add) {
      return CompletableFuture.failedFuture(DeviceException.refused("a", "it is read-only"));
    }

    @Override
    public CompletableFuture<List<MediaChannel>> read() {
      return CompletableFuture.completedFuture(List.of(CHANNEL));
    }

    @Override
    public void close() {}
  }

  @Test
  void aPlainDriverIsConnectedReportsNoStatesAndTakesNoFaults() {
    Device device = new Plain();
    assertThat(device.connection().state()).isEqualTo(DeviceConnection.State.CONNECTED);
    assertThat(device.inspect().join()).isEqualTo(new DeviceReading(List.of(CHANNEL), Map.of()));
    assertThatThrownBy(() -> device.inject(Fault.WIPE)).isInstanceOf(ConflictException.class);
  }

  @Test
  void onlyAFailureLeavesItOpenWhetherTheDeviceChanged() {
    assertThat(DeviceException.refused("a", "why").isRefusal()).isTrue();
    assertThat(DeviceException.unreachable("a", "why").isRefusal()).isTrue();
    assertThat(DeviceException.failed("a", "why").isRefusal()).isFalse();
    assertThat(DeviceException.failed("a", "why")).hasMessage("device \"a\" failed: why");
  }

  @Test
  void aMirroredChannelHasTheSameBandAndIntent() {
    assertThat(CHANNEL.mirrored())
        .isEqualTo(new MediaChannel("ab", "add-drop", 191_125_000, 191_162_500, "key"))
        .hasToString("ab to add-drop, 191.1250-191.1625 THz");
  }
}
