package org.mixgrid.roadms;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;
import static org.mixgrid.roadms.Changes.MINE;
import static org.mixgrid.roadms.Changes.add;
import static org.mixgrid.roadms.Changes.channel;
import static org.mixgrid.roadms.Changes.failureOf;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.mixgrid.api.device.Device;
import org.mixgrid.api.device.DeviceReading;
import org.mixgrid.api.device.MediaChannel;
import org.mixgrid.api.device.OperStatus;
import org.mixgrid.api.network.SlotRange;
import org.mixgrid.driver.netconf.wire.Xml;

/** The states of channels, and super-channels. */
@Timeout(120)
class ChannelModelTest {
  @TempDir Path data;

  private static String with(String channel, String leaf, Object value) {
    return channel.replace("</name>", "</name><%s>%s</%1$s>".formatted(leaf, value));
  }

  private static String superChannel(int index, int firstSlot, int slots) {
    return with(Rig.channel(index, firstSlot, slots), "super-channel", true);
  }

  private static MediaChannel theirs(int firstSlot, int slots) {
    SlotRange range = new SlotRange(firstSlot, slots);
    return new MediaChannel("add-drop", "east", range.lowerMHz(), range.upperMHz(), null);
  }

  @ParameterizedTest
  @CsvSource({
    "<oper-status>UP</oper-status>, UP",
    "<oper-status>DOWN</oper-status>, DOWN",
    "<oper-status>TESTING</oper-status>, ",
    "'', "
  })
  void operStatusIsReadButIsNoReasonToReplaceAChannel(String leaf, OperStatus expected)
      throws IOException {
    try (Rig rig = new Rig(data, Rig.UNCHUNKED)) {
      rig.tamper = (request, reply) -> reply.replace("<oper-status>UP</oper-status>", leaf);
      Device device = rig.open();
      add(device, MINE);
      DeviceReading reading = device.inspect().join();
      assertThat(reading.channels()).containsExactly(MINE).isEqualTo(device.read().join());
      assertThat(reading.operStatus().get(MINE)).isEqualTo(expected);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"DISABLED", "MAINT"})
  void aChannelThatIsNotEnabledIsDownAndIsReplaced(String status) throws IOException {
    try (Rig rig = new Rig(data, Rig.UNCHUNKED)) {
      Device device = rig.open();
      add(device, MINE);
      rig.rpc(
          Rig.edit(
              "running",
              "<channel><index>1</index><config><admin-status>%s</admin-status></config></channel>"
                  .formatted(status)));
      assertThat(Xml.text(Rig.channels(rig.rpc("<get/>")).get(0), "state/oper-status"))
          .isEqualTo("DOWN");
      rig.tamper = (request, reply) -> reply.replace(">DOWN<", ">UP<");
      DeviceReading reading = device.inspect().join();
      assertThat(reading.channels()).containsExactly(MINE);
      assertThat(reading.operStatus()).containsExactly(entry(MINE, OperStatus.DOWN));
      assertThat(device.read().join()).isEmpty();

      add(device, MINE);
      assertThat(device.inspect().join().operStatus()).containsExactly(entry(MINE, OperStatus.UP));
      assertThat(rig.names("running")).hasSize(1);
    }
  }

  @Test
  void aSuperChannelOverTheBandTakesOnlyWhatItContains() throws IOException {
    try (Rig rig = new Rig(data, Rig.USUAL)) {
      String contained = with(Rig.channel(2, 40, 4), "super-channel-parent", 1);
      assertThat(rig.tag(Rig.edit("running", superChannel(1, 0, 400) + contained))).isEmpty();
      Device device = rig.open();
      assertThat(device.read().join()).containsExactly(theirs(40, 4));
      add(device, MINE, MINE.mirrored());
      assertThat(Rig.channels(rig.rpc("<get/>")))
          .extracting(channel -> Xml.text(channel, "config/super-channel-parent"))
          .containsExactly("", "1", "1", "");
      assertThat(failureOf(() -> add(device, channel("west", "east", 42, "k"))))
          .hasMessageContaining("it would overlap");
      device.change(List.of(MINE, MINE.mirrored()), List.of()).join();
      assertThat(rig.names("running")).containsExactly("theirs", "theirs");
    }
  }

  @Test
  void noChannelCrossesTheEdgeOfASuperChannelOrEntersANarrowOne() throws IOException {
    try (Rig rig = new Rig(data, Rig.USUAL)) {
      assertThat(rig.tag(Rig.edit("running", superChannel(1, 10, 290) + superChannel(2, 320, 16))))
          .isEmpty();
      Device device = rig.open();
      assertThat(device.read().join())
          .containsExactly(theirs(10, 1), theirs(299, 1), theirs(320, 16));
      for (int slot : List.of(8, 298, 324)) {
        assertThat(failureOf(() -> add(device, channel("west", "east", slot, "k"))))
            .hasMessageContaining("was not sent");
      }
      add(device, channel("west", "east", 7, "k"), channel("west", "east", 11, "k"));
      assertThat(
              Xml.text(
                  rig.rpc(Rig.edit("running", Rig.channel(9, 298, 4))), "rpc-error/error-message"))
          .isEqualTo("channel 9: crosses the edge of super-channel 1");
      assertThat(
              rig.tag(Rig.edit("running", with(Rig.channel(9, 40, 4), "super-channel-parent", 77))))
          .isEqualTo("data-missing");
    }
  }
}
