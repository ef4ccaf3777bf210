package org.mixgrid.driver.emulated;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mixgrid.api.device.DeviceException;
import org.mixgrid.api.device.DeviceSpec;
import org.mixgrid.api.device.MediaChannel;
import org.mixgrid.api.network.Grid;
import org.mixgrid.api.network.Node;

class RoadmTest {
  private static Roadm roadm(Grid grid) {
    return new Roadm(
        new DeviceSpec(new Node("A", grid), Map.of("east", 16, "west", 16), Duration.ZERO));
  }

  private static MediaChannel channel(String in, String out, double fromSlot, double toSlot) {
    return new MediaChannel(
        in,
        out,
        191_125_000 + Math.round(fromSlot * 12_500),
        191_125_000 + Math.round(toSlot * 12_500),
        "i");
  }

  @ParameterizedTest
  @CsvSource({
    "FIXED, add-drop, west, 4, 7, 50 GHz grid",
    "FIXED, add-drop, west, 5, 9, 50 GHz grid",
    "FIXED, add-drop, west, 4, 12, 50 GHz grid",
    "FLEX, add-drop, west, 4.5, 6.5, 12.5 GHz grid",
    "FLEX, add-drop, west, 4, 6.5, 12.5 GHz grid",
    "FLEX, add-drop, north, 4, 8, no port",
    "FIXED, north, west, 4, 8, no port",
    "FLEX, add-drop, west, 14, 17, band",
    "FIXED, add-drop, west, -4, 0, band",
    "FIXED, west, add-drop, 16, 20, band",
    "FLEX, west, east, 3, 5, overlaps",
    "FIXED, west, east, 0, 4, overlaps",
    "FLEX, add-drop, west, 8, 4, not above",
    "FLEX, add-drop, add-drop, 4, 8, cannot leave"
  })
  void refusesWhatHardwareWouldAndChangesNothing(
      Grid grid, String in, String out, double from, double to, String why) {
    Roadm roadm = roadm(grid);
    List<MediaChannel> before =
        List.of(channel("add-drop", "east", 0, 4), channel("east", "add-drop", 8, 12));
    roadm.change(List.of(), before);
    assertThatThrownBy(
            () ->
                roadm.change(
                    before.subList(1, 2),
                    List.of(channel("east", "west", 12, 16), channel(in, out, from, to))))
        .isInstanceOf(DeviceException.class)
        .hasMessageContaining("device \"A\" refused")
        .hasMessageContaining(why);
    assertThat(roadm.channels()).containsExactlyInAnyOrderElementsOf(before);
  }

  @Test
  void theOtherDirectionAndTheAddDropPortDoNotClashAndRepeatsAreHarmless() {
    Roadm roadm = roadm(Grid.FLEX);
    List<MediaChannel> channels =
        List.of(
            channel("add-drop", "east", 0, 3),
            channel("east", "add-drop", 0, 3),
            channel("add-drop", "west", 0, 3),
            channel("add-drop", "east", 3, 16));
    roadm.change(List.of(), channels);
    roadm.change(List.of(channel("west", "east", 0, 3)), channels);
    assertThat(roadm.channels()).isEqualTo(channels);
    assertThatThrownBy(() -> roadm.change(List.of(), List.of(channel("west", "east", 0, 3))))
        .hasMessageContaining("overlaps");
  }
}
