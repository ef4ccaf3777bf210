package org.mixgrid.intent;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.mixgrid.api.intent.Alien;
import org.mixgrid.api.intent.BlockReason;
import org.mixgrid.api.intent.ExplicitRoute;
import org.mixgrid.api.intent.Intent;
import org.mixgrid.api.intent.IntentRequest;
import org.mixgrid.api.intent.IntentState;
import org.mixgrid.api.intent.Lightpath;
import org.mixgrid.api.intent.Protection;
import org.mixgrid.api.intent.Segment;
import org.mixgrid.api.intent.Via;
import org.mixgrid.api.network.Catalogue;
import org.mixgrid.api.network.Network;
import org.mixgrid.pce.policy.PolicySettings;

class AliensTest {
  private static final Network RING =
      Lab.network("A* B C* D*", "A-B 9000", "B-C 9000", "A-D 9500", "D-C 9500");

  private static IntentRequest alien(String key, double gigahertz, Integer slot) {
    return IntentRequest.of("A", "C", new Alien(gigahertz, slot)).withKey(key);
  }

  private static List<Integer> widths(Lightpath lightpath) {
    return lightpath.links().stream().map(link -> link.window().slots()).toList();
  }

  private static int slot(Lightpath lightpath) {
    return lightpath.segments().get(0).firstSlot();
  }

  @Test
  void itHasOneModeOnAnyPathAndKeepsOffFixedNodesWhenWide() {
    try (Lab lab = new Lab(RING)) {
      Lightpath narrow =
          lab.submit(alien("narrow", 26, null).withVia(new Via(List.of("B"), List.of())))
              .lightpath();
      assertThat(narrow.segments())
          .extracting(Segment::format, Segment::withinReach)
          .containsExactly(tuple("ALIEN", true));
      assertThat(widths(narrow)).containsExactly(3, 4);
      assertThat(narrow.carriers()).allMatch(carrier -> carrier.mode() == null);
      assertThat(lab.submit(alien("wide", 75, 9)).lightpath().nodes())
          .containsExactly("A", "D", "C");
      assertThat(lab.intents().explain(alien("taken", 50, 13)).reason())
          .isEqualTo(BlockReason.NO_SPECTRUM);
      assertThat(lab.intents().explain(alien("beyond", 50, 8000)).reason())
          .isEqualTo(BlockReason.NO_SPECTRUM);
      assertThat(lab.intents().explain(IntentRequest.of("A", "B", new Alien(51, null))).reason())
          .isEqualTo(BlockReason.NO_ROUTE);
      assertThatThrownBy(() -> lab.controller.network().drain("A-D", "test"))
          .hasMessageContaining("an alien never moves");
      assertThat(lab.audit()).isEmpty();
    }
  }

  @Test
  void aBackupHasTheSameSlotAlsoWhereThatIsNotTheFirstChoice() {
    try (Lab lab = new Lab(RING)) {
      lab.submit(IntentRequest.of("A", "D", new Alien(25, 0)));
      lab.submit(IntentRequest.of("A", "B", new Alien(50, 4)));
      Intent free = lab.submit(alien("free", 50, null).withProtection(Protection.NODE));
      assertThat(List.of(slot(free.lightpath()), slot(free.backup()))).containsOnly(8);
      Intent routed =
          lab.submit(
              alien("routed", 50, null)
                  .withProtection(Protection.LINK)
                  .withRoutes(new ExplicitRoute(List.of("A-D", "D-C"), List.of()), null));
      assertThat(List.of(slot(routed.lightpath()), slot(routed.backup()))).containsOnly(12);
    }
  }

  @Test
  void itKeepsItsSlotThroughAFailureAndARestart() {
    try (MemoryStore store = new MemoryStore()) {
      try (Lab lab =
          new Lab(
              new ControllerSetup(RING, Catalogue.BUILT_IN, PolicySettings.DEFAULT, Lab.NO_REPAIRS),
              store,
              driver -> driver)) {
        lab.submit(alien("gone", 50, null));
        lab.submit(alien("k", 50, null));
        lab.withdraw("gone");
        lab.submit(IntentRequest.of("A", "D", new Alien(12.5, 5)).withKey("in the way"));
        lab.setLink("A-B", false);
        assertThat(lab.intent("k").state()).isEqualTo(IntentState.FAILED);
      }
      try (Lab lab = new Lab(store.saved(Lab.NO_REPAIRS), store, driver -> driver)) {
        lab.withdraw("in the way");
        assertThat(ExplicitRoute.of(lab.intent("k").lightpath()))
            .isEqualTo(new ExplicitRoute(List.of("A-D", "D-C"), List.of(4)));
      }
    }
  }
}
