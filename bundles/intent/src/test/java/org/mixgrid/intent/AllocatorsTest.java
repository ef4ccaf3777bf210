package org.mixgrid.intent;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.mixgrid.api.device.DeviceException;
import org.mixgrid.api.device.Fault;
import org.mixgrid.api.intent.BlockReason;
import org.mixgrid.api.intent.BlockedException;
import org.mixgrid.api.intent.CandidateReport;
import org.mixgrid.api.intent.ExplicitRoute;
import org.mixgrid.api.intent.IntentRequest;
import org.mixgrid.api.intent.Protection;
import org.mixgrid.api.network.Network;
import org.mixgrid.api.policy.Allocation;
import org.mixgrid.api.policy.AllocationPolicy;
import org.mixgrid.api.policy.AllocationRequest;
import org.mixgrid.api.policy.Allocator;
import org.mixgrid.api.policy.CandidatePath;
import org.mixgrid.pce.policy.PolicySettings;

class AllocatorsTest {
  private static final Network RING = Lab.network("A B C", "A-B 10 12", "A-C 10 12", "C-B 10 12");
  private static final IntentRequest REQUEST = IntentRequest.of("A", "B", 100).withPolicy("mine");

  private final List<String> heard = new ArrayList<>();
  private final Set<Allocation> live = new HashSet<>();

  private Lab lab(Function<AllocationRequest, Allocation> choice) {
    Lab lab = new Lab(RING, PolicySettings.DEFAULT.withMoves(2));
    lab.policies.addJoint(
        new AllocationPolicy() {
          @Override
          public String name() {
            return "mine";
          }

          @Override
          public Allocator newAllocator() {
            heard.add("new");
            return new Allocator() {
              @Override
              public Allocation choose(AllocationRequest request) {
                return choice.apply(request);
              }

              @Override
              public void arrived(AllocationRequest request, Allocation allocation) {
                heard.add(
                    request.source()
                        + request.destination()
                        + (allocation != null && live.add(allocation) ? "+" : " blocked"));
              }

              @Override
              public void departed(Allocation allocation) {
                heard.add(live.remove(allocation) ? "-" : "unknown");
              }
            };
          }
        });
    return lab;
  }

  private static Allocation longestAndHighest(AllocationRequest request) {
    CandidatePath path = request.candidates().get(request.candidates().size() - 1);
    int slot = BitSet.valueOf(request.fits(path, 0)).length() - 1;
    return slot < 0 ? null : new Allocation(path, slot);
  }

  @Test
  void oneAllocatorChoosesAndHearsOfEachArrivalAndDeparture() {
    try (Lab lab = lab(AllocatorsTest::longestAndHighest)) {
      assertThat(lab.intents().explain(REQUEST).candidates())
          .extracting(CandidateReport::why)
          .contains("mine prefers another");
      assertThat(ExplicitRoute.of(lab.submit(REQUEST.withKey("k")).lightpath()))
          .isEqualTo(new ExplicitRoute(List.of("A-C", "C-B"), List.of(8)));
      assertThat(lab.submit(REQUEST.withProtection(Protection.LINK)).backup().nodes())
          .containsExactly("A", "B");
      lab.inject("B", Fault.REJECT);
      assertThatThrownBy(() -> lab.submit(REQUEST)).isInstanceOf(DeviceException.class);
      lab.inject("B", Fault.NONE);
      lab.withdraw("k");
      assertThat(heard).containsExactly("new", "AB+", "AB+", "AB+", "-", "-");
    }
  }

  @Test
  void aRefusalHasItsOwnReasonAndMovesNothing() {
    try (Lab lab = lab(request -> null)) {
      assertThat(
              Stream.of(
                      REQUEST,
                      REQUEST.withProtection(Protection.LINK),
                      REQUEST.withRoutes(new ExplicitRoute(List.of("A-B"), List.of()), null))
                  .map(
                      request ->
                          catchThrowableOfType(BlockedException.class, () -> lab.submit(request))
                              .reason()))
          .containsOnly(BlockReason.REFUSED);
      assertThat(lab.intents().explain(IntentRequest.of("A", "B", 400).withPolicy("mine")).reason())
          .isEqualTo(BlockReason.NO_SPECTRUM);
      assertThat(heard).contains("AB blocked");
      lab.assertEmpty();
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {-4, 1, 12, Integer.MAX_VALUE})
  void itsAnswerIsChecked(int slot) {
    try (Lab lab = lab(request -> new Allocation(request.candidates().get(0), slot))) {
      assertThatThrownBy(() -> lab.submit(REQUEST))
          .hasMessage("policy: \"mine\" chose slot " + slot + ", where the lightpath does not fit");
      lab.assertEmpty();
    }
  }
}
