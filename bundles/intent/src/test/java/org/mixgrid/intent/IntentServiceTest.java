package org.mixgrid.intent;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.mixgrid.api.ConflictException;
import org.mixgrid.api.InvalidInputException;
import org.mixgrid.api.device.DeviceException;
import org.mixgrid.api.device.DeviceSpec;
import org.mixgrid.api.device.MediaChannel;
import org.mixgrid.api.intent.AuditProblem;
import org.mixgrid.api.intent.Avoid;
import org.mixgrid.api.intent.CandidateReport;
import org.mixgrid.api.intent.IntentRequest;
import org.mixgrid.api.intent.IntentState;
import org.mixgrid.api.intent.Lightpath;
import org.mixgrid.api.intent.PathReport;
import org.mixgrid.api.intent.Submission;
import org.mixgrid.api.network.Directionality;
import org.mixgrid.api.network.Grid;
import org.mixgrid.api.network.Network;
import org.mixgrid.api.network.Node;
import org.mixgrid.api.network.SlotRange;
import org.mixgrid.api.policy.Fits;
import org.mixgrid.api.policy.SpectrumPolicy;

class IntentServiceTest {
  private static final IntentRequest A_TO_C = IntentRequest.of("A", "C", 100);

  private final Lab lab =
      new Lab(Lab.network("A* B* C* D*", "A-B 100", "B-C 100", "A-D 200", "D-C 200"));

  @AfterEach
  void close() {
    lab.close();
  }

  @Test
  void aKeyMakesARequestSafeToRepeat() {
    Submission first = lab.intents().submit(A_TO_C.withKey("k"), "test");
    assertThat(first.created()).isTrue();
    assertThat(first.intent().state()).isEqualTo(IntentState.INSTALLED);
    assertThat(lab.intents().submit(A_TO_C.withKey("k"), "test"))
        .isEqualTo(new Submission(first.intent(), false, List.of()));
    assertThatThrownBy(() -> lab.add("k", "A", "C", 200)).isInstanceOf(ConflictException.class);
    assertThat(lab.all()).containsExactly(first.intent());
  }

  @Test
  void avoidedNodesAndLinksAreKeptOffByThatIntentAlone() {
    assertThat(lab.submit(A_TO_C.withAvoid(new Avoid(Set.of("B"), Set.of()))).lightpath().nodes())
        .contains("D");
    assertThat(lab.submit(A_TO_C.withAvoid(new Avoid(Set.of(), Set.of("B-C")))).lightpath().nodes())
        .contains("D");
    assertThat(lab.submit(A_TO_C).lightpath().nodes()).contains("B");
    assertThatThrownBy(() -> lab.submit(A_TO_C.withAvoid(new Avoid(Set.of("B"), Set.of("A-D")))))
        .hasMessageContaining("no-route");
  }

  @Test
  void badRequestsNameTheFieldAndChangeNothing() {
    Map.<String, Supplier<IntentRequest>>of(
            "source: there is no node \"X\"", () -> IntentRequest.of("X", "C", 100),
            "source and destination are both", () -> IntentRequest.of("A", "A", 100),
            "gbps: 401 is above", () -> IntentRequest.of("A", "C", 401),
            "gbps must be above 0", () -> IntentRequest.of("A", "C", Double.NaN),
            "spf, ksp, msf, lsohf, sedra", () -> A_TO_C.withPolicy("best"),
            "avoid.links: there is no link",
                () -> A_TO_C.withAvoid(new Avoid(Set.of(), Set.of("A-C"))),
            "control character", () -> A_TO_C.withKey("a\nb"))
        .forEach(
            (message, request) ->
                assertThatThrownBy(() -> lab.submit(request.get()))
                    .isInstanceOf(InvalidInputException.class)
                    .hasMessageContaining(message));
    lab.assertEmpty();
  }

  @Test
  void aRefusalUndoesEverything() {
    // C's hardware is swapped for a fixed one behind the controller's back.
    lab.driver
        .roadm("C")
        .refit(
            new DeviceSpec(
                new Node("C", Grid.FIXED), Map.of("B-C", 400, "D-C", 400), Duration.ZERO));
    assertThatThrownBy(() -> lab.submit(A_TO_C))
        .isInstanceOf(DeviceException.class)
        .hasMessageContaining("device \"C\" refused");
    lab.assertEmpty();
  }

  @Test
  void theAuditCatchesAMissingAndAStrayChannelAndARepairMendsBoth() {
    lab.add("k", "A", "C", 100);
    lab.driver.roadm("B").change(lab.channels("B").subList(1, 2), List.of());
    lab.driver
        .roadm("D")
        .change(
            List.of(), List.of(new MediaChannel("A-D", "D-C", 191_125_000, 191_150_000, "ghost")));
    assertThat(lab.audit())
        .extracting(AuditProblem::kind, AuditProblem::device, AuditProblem::intent)
        .containsExactlyInAnyOrder(
            tuple(AuditProblem.Kind.MISSING_CHANNEL, "B", "k"),
            tuple(AuditProblem.Kind.BROKEN_LIGHTPATH, null, "k"),
            tuple(AuditProblem.Kind.STRAY_CHANNEL, "D", "ghost"));
    lab.controller.repairDevices();
    assertThat(lab.audit()).isEmpty();
  }

  @Test
  void aDryRunExplainsEachCandidateAndChangesNothing() {
    PathReport report = lab.intents().explain(A_TO_C);
    assertThat(report.candidates())
        .extracting(CandidateReport::verdict)
        .containsExactly(CandidateReport.Verdict.CHOSEN, CandidateReport.Verdict.OUTRANKED);
    assertThat(report.candidates().get(1).why()).startsWith("ties with an earlier candidate");
    lab.assertEmpty();
    assertThat(lab.submit(A_TO_C).lightpath()).isEqualTo(report.lightpath());
  }

  @Test
  void aPluggedInPolicyCannotChooseASlotThatDoesNotFit() {
    lab.policies.addSpectrum(
        new SpectrumPolicy() {
          @Override
          public String name() {
            return "wild";
          }

          @Override
          public int firstSlot(Fits fits, RandomGenerator random) {
            return 399;
          }
        });
    assertThatThrownBy(() -> lab.submit(A_TO_C.withPolicy("ksp+wild")))
        .hasMessageContaining("chose slot 399");
    lab.assertEmpty();
  }

  @Test
  void aNetworkChangeKeepsLightpathsOrNamesTheOneItWouldBreak() {
    Lightpath before = lab.add("k", "A", "C", 100);
    Network original = lab.controller.network().network();
    for (Network fatal :
        List.of(
            Lab.network("A* B* C*", "A-B 100"),
            Lab.network("A* B* C*", "A-B 100", "B-C 100 1"),
            Lab.network("A* B* C*", "A-B 100", "B-C 2000"),
            Lab.network("A* B C*", "A-B 100", "B-C 100"),
            original.withLightpaths(Directionality.UNIDIRECTIONAL))) {
      assertThatThrownBy(() -> lab.controller.network().replace(fatal, "test"))
          .isInstanceOf(ConflictException.class)
          .hasMessageContaining("intent \"k\"");
      assertThat(lab.controller.network().network()).isEqualTo(original);
    }
    lab.controller
        .network()
        .replace(Lab.network("E C* B* A*", "C-E 5", "B-C 150", "A-B 100"), "test");
    assertThat(lab.all().get(0).lightpath().links()).isEqualTo(before.links());
    assertThat(lab.all().get(0).lightpath().km()).isEqualTo(250);
    assertThat(lab.add("A", "E", 100).segments().get(0).firstSlot()).isEqualTo(4);
    assertThat(lab.audit()).isEmpty();
    lab.withdrawAll();
    lab.assertEmpty();
  }

  @Test
  void anUpgradeKeepsWhatIsInstalledAndLaterLightpathsUseTheFinerGrid() {
    try (Lab fixed = new Lab(Lab.network("A B", "A-B 100"))) {
      Lightpath old = fixed.add("A", "B", 200);
      List<MediaChannel> channels = fixed.channels("A");
      fixed.controller.network().replace(Lab.network("A* B*", "A-B 100"), "test");
      assertThat(fixed.all().get(0).lightpath()).isEqualTo(old);
      assertThat(fixed.channels("A")).hasSize(4).isEqualTo(channels);
      assertThat(fixed.add("A", "B", 200).links().get(0).held()).isEqualTo(new SlotRange(8, 3));
      assertThat(fixed.audit()).isEmpty();
    }
  }
}
