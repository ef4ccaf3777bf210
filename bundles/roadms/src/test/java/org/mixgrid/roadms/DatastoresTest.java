package org.mixgrid.roadms;

import static org.assertj.core.api.Assertions.assertThat;
import static org.mixgrid.roadms.Changes.MINE;
import static org.mixgrid.roadms.Changes.add;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.mixgrid.api.device.Device;
import org.mixgrid.roadms.Behaviour.Trait;

/** The driver against each arrangement of datastores and locks. */
@Timeout(120)
class DatastoresTest {
  @TempDir Path data;

  private Rig rig(Trait trait) throws IOException {
    return new Rig(data, new Behaviour(true, false, Duration.ZERO, trait));
  }

  @Test
  void aStaleCandidateNeitherDeletesNorRevivesOthersChannels() throws IOException {
    try (Rig rig = rig(Trait.DETACHED_CANDIDATE)) {
      Device device = rig.open();
      rig.rpc(Rig.edit("running", Rig.channel(7, 40, 4)));
      assertThat(rig.names("candidate")).isEmpty();
      add(device, MINE);
      assertThat(rig.names("running")).containsExactly("mixgrid:k", "theirs");

      rig.rpc(Rig.edit("running", "<channel nc:operation='delete'><index>7</index></channel>"));
      device.change(List.of(MINE), List.of()).join();
      assertThat(rig.names("running")).isEmpty();
    }
  }

  @Test
  void othersUncommittedWorkIsWaitedForAndNotDiscarded() throws IOException {
    try (Rig rig = new Rig(data, Rig.USUAL)) {
      rig.rpc(Rig.edit("candidate", Rig.channel(7, 40, 4)));
      CompletableFuture<Void> answer = rig.open().change(List.of(), List.of(MINE));
      Rig.until(() -> Collections.frequency(rig.operations(), "lock") > 1);
      assertThat(rig.names("candidate")).containsExactly("theirs");
      rig.rpc("<commit/>");
      answer.join();
      assertThat(rig.names("running")).containsExactly("mixgrid:k", "theirs");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"lock-denied", "operation-not-supported"})
  void aCandidateOnlyDeviceWaitsForALockOnRunning(String answerToOurLock) throws IOException {
    try (Rig rig = rig(Trait.CANDIDATE_ONLY)) {
      assertThat(rig.tag(Rig.edit("running", ""))).isEqualTo("operation-not-supported");
      assertThat(rig.tag("<lock><target><running/></target></lock>")).isEmpty();
      rig.tamper = (request, reply) -> reply.replace("lock-denied", answerToOurLock);
      CompletableFuture<Void> answer = rig.open().change(List.of(), List.of(MINE));
      Rig.until(() -> answer.isDone() || Collections.frequency(rig.operations(), "unlock") > 1);
      assertThat(answer).isNotDone();
      rig.rpc("<unlock><target><running/></target></unlock>");
      answer.join();
      assertThat(rig.names("running")).containsExactly("mixgrid:k");
    }
  }

  @Test
  void oneLockMayCoverBothDatastores() throws IOException {
    try (Rig rig = rig(Trait.CANDIDATE_ONLY)) {
      String byOurselves =
          Rig.error("error", "lock-denied", "<error-info><session-id>1</session-id></error-info>");
      rig.tamper =
          (request, reply) ->
              request.contains("<lock><target><running/>")
                  ? reply.replace("<ok/>", byOurselves)
                  : reply;
      add(rig.open(), MINE);
      assertThat(rig.names("running")).containsExactly("mixgrid:k");
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void changesOutliveAReboot(boolean candidate) throws IOException {
    try (Rig rig = new Rig(data, new Behaviour(candidate, true, Duration.ZERO, Trait.STARTUP))) {
      Device device = rig.open();
      add(device, MINE, MINE.mirrored());
      device.change(List.of(MINE), List.of()).join();
      device.close();
      rig.server.reboot();
      assertThat(rig.open().read().join()).containsExactly(MINE.mirrored());
    }
  }

  @Test
  void aChangeWhoseReplyWasLostIsSavedToo() throws IOException {
    try (Rig rig = rig(Trait.STARTUP)) {
      rig.tamper = (request, reply) -> request.contains("<commit") ? "HANG UP" : reply;
      add(rig.open(), MINE);
      assertThat(rig.names("startup")).containsExactly("mixgrid:k");
    }
  }

  /** The second read is answered only after all that the first set off. */
  private static void readTwice(Device device) {
    device.read().join();
    device.read().join();
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void aSaveThatFailedIsMadeUpForEvenByTheNextController(boolean restart) throws IOException {
    try (Rig rig = rig(Trait.STARTUP)) {
      rig.rpc("<lock><target><startup/></target></lock>");
      Device device = rig.open();
      add(device, MINE);
      assertThat(rig.names("startup")).isEmpty();
      if (restart) {
        device.close();
      }
      rig.rpc("<unlock><target><startup/></target></unlock>");
      readTwice(restart ? rig.open() : device);
      assertThat(rig.names("startup")).containsExactly("mixgrid:k");
    }
  }

  @Test
  void othersUnsavedWorkIsNoReasonToSave() throws IOException {
    try (Rig rig = rig(Trait.STARTUP)) {
      add(rig.open(), MINE);
      rig.rpc(Rig.edit("running", Rig.channel(7, 40, 4)));
      readTwice(rig.open());
      assertThat(rig.names("startup")).containsExactly("mixgrid:k");
    }
  }
}
