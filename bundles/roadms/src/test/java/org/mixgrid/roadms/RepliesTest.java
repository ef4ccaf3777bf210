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
import org.mixgrid.api.device.DeviceException;
import org.mixgrid.api.device.DeviceReading;
import org.mixgrid.api.device.OperStatus;

/** What the driver makes of replies that are not a plain yes or no. */
@Timeout(120)
class RepliesTest {
  private static final String VENDOR = " xmlns='urn:example:vendor'";

  @TempDir Path data;

  /** The hardware refuses this one at the commit, so whatever the reply says, it is not made. */
  private static DeviceException failureWithCommitReply(Rig rig, String content) {
    rig.tamper =
        (request, reply) ->
            request.contains("<commit")
                ? reply.replaceFirst("<rpc-error>.*</rpc-error>", content)
                : reply;
    return failureOf(() -> add(rig.open(), channel("west", "east", 500, "k")));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "<commit-results>%s</commit-results>",
        "<commit-results><routing-engine>%s</routing-engine></commit-results><ok/>",
        "<results" + VENDOR + ">%s</results><ok/>",
        "<ok/>%s"
      })
  void anErrorCountsWhereverItIs(String form) throws IOException {
    try (Rig rig = new Rig(data, Rig.UNCHUNKED)) {
      String error =
          Rig.error("error", "operation-failed", "<error-message>no laser</error-message>");
      assertThat(failureWithCommitReply(rig, form.formatted(error)))
          .hasMessage("device \"A\" refused: no laser (operation-failed)");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "<commit-results/>", "<data/>", "<ok" + VENDOR + "/>"})
  void aReplyWithoutOkIsNoSuccess(String content) throws IOException {
    try (Rig rig = new Rig(data, Rig.UNCHUNKED)) {
      DeviceException failure = failureWithCommitReply(rig, content);
      assertThat(failure).hasMessageContaining("reply to commit: it has neither <ok/> nor");
      assertThat(failure.isRefusal()).isFalse();
    }
  }

  @Test
  void aWarningInPlaceOfOkIsCheckedAgainstTheDevice() throws IOException {
    try (Rig rig = new Rig(data, Rig.UNCHUNKED)) {
      assertThat(failureWithCommitReply(rig, Rig.error("warning", "too-hot", "")))
          .hasMessageContaining("only a warning, and did not make the change");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"lock", "discard-changes", "edit-config"})
  void nothingIsCommittedAfterAStepThatWasNotConfirmed(String step) throws IOException {
    try (Rig rig = new Rig(data, Rig.UNCHUNKED)) {
      rig.tamper =
          (request, reply) -> request.contains("<" + step) ? reply.replace("<ok/>", "") : reply;
      assertThat(failureOf(() -> add(rig.open(), MINE))).hasMessageContaining("reply to " + step);
      assertThat(rig.operations()).doesNotContain("commit");
    }
  }

  @ParameterizedTest
  @CsvSource({
    "<config>, <name@>vendor's</name>",
    "<config>, <lower-frequency@>191.3 THz</lower-frequency>",
    "<config>, <admin-status@>DISABLED</admin-status>",
    "<state>, <oper-status@>DOWN</oper-status>",
    "<channel>, <index@>99</index>",
    "<channel>, <source@><config><port-name>slot 3</port-name></config></source>",
    "<media-channels>, <channel@><index>5</index></channel>",
    "<data>, <wavelength-router@><media-channels><channel/></media-channels></wavelength-router>",
    "<data>, <log@><rpc-error/></log>"
  })
  void aVendorsNamesakesAreNotMistakenForTheModels(String parent, String addition)
      throws IOException {
    try (Rig rig = new Rig(data, Rig.UNCHUNKED)) {
      rig.tamper =
          (request, reply) -> reply.replace(parent, parent + addition.replace("@", VENDOR));
      Device device = rig.open();
      add(device, MINE);
      DeviceReading reading = device.inspect().join();
      assertThat(reading.channels()).containsExactly(MINE);
      assertThat(reading.operStatus()).containsExactly(entry(MINE, OperStatus.UP));
      device.change(List.of(MINE), List.of()).join();
      rig.tamper = (request, reply) -> reply;
      assertThat(rig.names("running")).isEmpty();
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"\n", "\r\n", " \n\n"})
  void whiteSpaceMayFollowTheHelloAndEachReply(String space) throws IOException {
    try (Rig rig = new Rig(data, Rig.USUAL)) {
      rig.tamper = (request, reply) -> reply + space;
      Device device = rig.open();
      add(device, MINE);
      assertThat(device.read().join()).containsExactly(MINE);
    }
  }
}
