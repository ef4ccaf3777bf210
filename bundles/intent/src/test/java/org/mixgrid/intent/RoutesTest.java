package org.mixgrid.intent;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mixgrid.api.ConflictException;
import org.mixgrid.api.InvalidInputException;
import org.mixgrid.api.intent.Avoid;
import org.mixgrid.api.intent.BlockReason;
import org.mixgrid.api.intent.BlockedException;
import org.mixgrid.api.intent.ExplicitRoute;
import org.mixgrid.api.intent.IntentRequest;
import org.mixgrid.api.intent.Protection;
import org.mixgrid.api.network.Network;
import org.mixgrid.pce.policy.PolicySettings;

class RoutesTest {
  private static final Network NETWORK =
      Lab.withSrlgs(
          Lab.network(
              "A* B C* D* E*",
              "A-B 100 40",
              "B-C 100",
              "A-D 3000",
              "D-C 3000",
              "A-C 50",
              "C-E 7000",
              "B-D 100"),
          "duct A-C B-C");
  private static final IntentRequest REQUEST = IntentRequest.of("A", "C", 100).withKey("k");

  private static ExplicitRoute route(String text) {
    String[] parts = (text + "@").split("@", -1);
    return new ExplicitRoute(
        List.of(parts[0].split(" ", -1)),
        Stream.of(parts[1].split(" ", -1))
            .filter(word -> !word.isEmpty())
            .map(Integer::valueOf)
            .toList());
  }

  @Test
  void aRouteIsTakenWithItsSlotsOrThePolicysAndRestorationMayLeaveIt() {
    try (Lab lab = new Lab(NETWORK)) {
      IntentRequest given = REQUEST.withRoutes(route("A-D D-C@7 90"), null);
      assertThat(lab.intents().explain(given).lightpath().regenerators()).containsExactly("D");
      assertThat(ExplicitRoute.of(lab.submit(given).lightpath())).isEqualTo(given.route());
      assertThat(lab.intents().submit(given, "test").created()).isFalse();
      assertThat(
              ExplicitRoute.of(
                  lab.submit(REQUEST.withKey("open").withRoutes(route("A-B B-C"), null))
                      .lightpath()))
          .isEqualTo(route("A-B B-C@0"));
      lab.setLink("A-D", false);
      assertThat(lab.intent("k").lightpath().nodes()).containsExactly("A", "C");
      assertThatThrownBy(() -> lab.submit(given.withKey("late")))
          .hasMessage("no-route: route: link \"A-D\" is down");
      assertThat(lab.audit()).isEmpty();
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      B-C | route.links[0]: a route is unbroken from the source on, but link "B-C" does not touch node "A"
      A-B | route: a route ends at the destination, "C", but this one at node "B"
      A-B B-D A-D A-C | route.links[2]: a route has no loop, but link "A-D" comes back to node "A"
      A-B B-C@2 | route.firstSlots[0]: node "B" is fixed, so the first slot is a multiple of 4, and not 2
      A-B B-C@40 | no-spectrum: route: slots 40 to 43 of link "A-B" end outside its band of 40 slots
      A-C@2147483647 | end outside its band
      A-C@1 | no-spectrum: route: slots 1 to 2 of link "A-C" are not all free
      A-D D-C@0 | regenerated at D, needs 2 and not 1
      """)
  void aBrokenRuleIsNamedWithItsPlace(String route, String message) {
    try (Lab lab = new Lab(NETWORK)) {
      lab.add("A", "C", 100);
      assertThatThrownBy(() -> lab.submit(REQUEST.withRoutes(route(route), null)))
          .isInstanceOfAny(ConflictException.class, BlockedException.class)
          .hasMessageContaining(message);
      assertThat(lab.all()).hasSize(1);
    }
  }

  @Test
  void reachRisksAndTheRequestsOwnWishesHoldToo() {
    try (Lab lab = new Lab(NETWORK)) {
      IntentRequest safe = REQUEST.withProtection(Protection.LINK);
      assertThatThrownBy(
              () -> lab.submit(IntentRequest.of("C", "E", 100).withRoutes(route("C-E"), null)))
          .hasMessageContaining(
              "out-of-reach: route: no mode of this rate reaches over link \"C-E\"");
      assertThatThrownBy(() -> lab.submit(safe.withRoutes(route("A-C"), route("A-B B-C"))))
          .hasMessageContaining("both have risk group \"duct\"");
      assertThatThrownBy(
              () ->
                  lab.submit(
                      REQUEST
                          .withAvoid(new Avoid(Set.of("B"), Set.of()))
                          .withRoutes(route("A-B B-C"), null)))
          .hasMessageContaining("node \"B\", which the request avoids");
      assertThatThrownBy(() -> lab.submit(REQUEST.withRoutes(route("A-Z"), null)))
          .isInstanceOf(InvalidInputException.class);
      assertThat(lab.submit(safe.withRoutes(route("A-C"), null)).backup().nodes())
          .containsExactly("A", "B", "D", "C");
      assertThat(
              lab.submit(safe.withKey("other").withRoutes(null, route("A-D D-C")))
                  .lightpath()
                  .nodes())
          .containsExactly("A", "C");
    }
  }

  @Test
  void itNeverMovesToMakeRoom() {
    try (Lab lab = new Lab(Lab.network("A B", "A-B 10 12"), PolicySettings.DEFAULT.withMoves(2))) {
      lab.submit(IntentRequest.of("A", "B", 100).withRoutes(route("A-B@4"), null));
      assertThat(lab.blocked("A", "B", 200)).isEqualTo(BlockReason.NO_SPECTRUM);
    }
  }
}
