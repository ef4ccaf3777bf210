package org.mixgrid.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.mixgrid.store.Stores.put;
import static org.mixgrid.store.Stores.remove;
import static org.mixgrid.store.Stores.savedKeys;
import static org.mixgrid.store.Stores.start;
import static org.mixgrid.store.Stores.write;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.InstantSource;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.mixgrid.api.access.Token;
import org.mixgrid.api.intent.Carrier;
import org.mixgrid.api.intent.Intent;
import org.mixgrid.api.intent.IntentState;
import org.mixgrid.api.intent.Lightpath;
import org.mixgrid.api.network.Catalogue;
import org.mixgrid.api.network.Link;
import org.mixgrid.api.network.Mode;
import org.mixgrid.api.network.Network;
import org.mixgrid.api.network.NetworkService;
import org.mixgrid.api.network.Optics;
import org.mixgrid.api.network.Physical;
import org.mixgrid.api.network.Rate;
import org.mixgrid.harness.PostgresFixture;
import org.mixgrid.intent.store.Store;
import org.mixgrid.pce.policy.PathOrder;
import org.mixgrid.pce.policy.PolicySettings;

/** What a start finds, in stores of this format and of others. */
class FormatTest {
  @RegisterExtension static final PostgresFixture POSTGRES = new PostgresFixture();

  @TempDir Path folder;

  private Database database(String kind) {
    return Databases.create(kind, POSTGRES, folder);
  }

  @ParameterizedTest
  @ValueSource(strings = {"sqlite", "postgresql"})
  void intentsComeInTheOrderInWhichTheyWereLastWritten(String kind) {
    Database database = database(kind);
    try (SqlStore store = start(database)) {
      write(store, put("d"), put("c"), put("b"), put("e"));
      write(store, put("d"), remove("e"));
    }
    try (SqlStore store = start(database)) {
      write(store, put("a"));
      write(store, put("c"));
    }
    assertThat(savedKeys(database)).containsExactly("b", "d", "a", "c");
  }

  @ParameterizedTest
  @ValueSource(strings = {"sqlite", "postgresql"})
  void thoseOfFormat1ComeByKeyAndBeforeAnyNewOnes(String kind) throws Exception {
    Database database = Databases.withFormat(1, database(kind));
    try (SqlStore store = start(database)) {
      write(store, put("a"));
    }
    assertThat(savedKeys(database)).containsExactly("cut off", "protected ö", "a");
  }

  @Test
  void aNewerStoreIsRefusedUntouched() throws Exception {
    Path file = folder.resolve("newer.db");
    new Site(Database.sqlite(file)).close();
    Site.sql(Database.sqlite(file), "UPDATE mixgrid_store SET version = 99");
    byte[] before = Files.readAllBytes(file);
    assertThatThrownBy(() -> SqlStore.tryOpen(Database.sqlite(file)))
        .hasMessageContaining("format 99, from a newer Mixgrid");
    assertThat(file).hasBinaryContent(before);
  }

  @ParameterizedTest
  @ValueSource(strings = {"sqlite", "postgresql"})
  void format1Opens(String kind) throws Exception {
    Database database = Databases.withFormat(1, database(kind));
    try (Site site = new Site(database)) {
      assertThat(site.intents())
          .extracting(Intent::key, Intent::state, intent -> intent.backup() != null)
          .containsExactly(
              tuple("cut off", IntentState.FAILED, false),
              tuple("protected ö", IntentState.INSTALLED, true));
      assertThat(site.intents().get(1).lightpath().nodes())
          .containsExactly("Malmö", "Göteborg", "Oslo");
      assertThat(site.intents().get(1).lightpath().segments().get(0).firstSlot()).isEqualTo(8);
      assertThat(site.store.saved().orElseThrow().settings())
          .isEqualTo(PolicySettings.DEFAULT.withK(4).withPathOrder(PathOrder.KM).withMoves(2));
      assertThat(site.intents().get(1).request().pinned()).isTrue();
      assertThat(site.controller.network().link("spur").up()).isFalse();
      assertThat(site.controller.audit().audit()).isEmpty();
    }
  }

  @Test
  void aLightpathOfFormat1IsJudgedOnceItsModeHasAnOsnr() throws Exception {
    try (Site site = new Site(Databases.withFormat(1, database("sqlite")))) {
      NetworkService service = site.controller.network();
      Network plain = service.network();
      Network aged =
          new Network(
              plain.name(),
              plain.slots(),
              plain.lightpaths(),
              plain.nodes(),
              plain.links(),
              new Physical(Map.of(Physical.Field.NF_DB, 7.0)));
      Optics optics =
          new Optics(12, 10, 35.0, List.of(new Optics.Penalty(1e5, 1)), List.of(), List.of());
      Catalogue judged =
          new Catalogue(
              3500,
              service.catalogue().rates().stream()
                  .map(
                      rate ->
                          new Rate(
                              rate.gbps(),
                              rate.channels(),
                              rate.modes().stream()
                                  .map(
                                      mode ->
                                          new Mode(
                                              mode.format(),
                                              mode.slots(),
                                              mode.reachKm(),
                                              mode.base(),
                                              optics))
                                  .toList()))
                  .toList(),
              "QPSK",
              optics);
      service.replaceIf(null, aged, judged, "test");
      Lightpath lightpath = site.intents().get(1).lightpath();
      assertThat(lightpath.segments().get(0).quality().marginDb()).isPositive();
      site.restart();
      assertThat(site.intents().get(1).lightpath()).isEqualTo(lightpath);
      assertThat(site.controller.network().network()).isEqualTo(aged);
      assertThat(site.controller.network().catalogue()).isEqualTo(judged);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"sqlite", "postgresql"})
  void format2Opens(String kind) throws Exception {
    try (Site site = new Site(Databases.withFormat(2, database(kind)))) {
      Map<String, Store.SavedIntent> saved =
          site.store.saved().orElseThrow().intents().stream()
              .collect(Collectors.toMap(each -> each.request().key(), each -> each));
      assertThat(site.intents())
          .filteredOn(intent -> intent.state() == IntentState.FAILED)
          .extracting(Intent::key)
          .containsExactly("alien", "kept");
      assertThat(saved.get("away ö").home().lightpath().nodes()).containsExactly("A", "B", "C");
      assertThat(saved.get("away ö").working().lightpath().carriers())
          .extracting(Carrier::transceiver)
          .containsExactly("t1", "t1");
      assertThat(saved.get("routed").request().route().firstSlots()).containsExactly(16);
      assertThat(saved.get("kept").kept()).hasSize(2);
      assertThat(saved.get("alien").laserSlot()).isZero();
      assertThat(saved.get("alien").request().via().links()).containsExactly("B-Öst");
      assertThat(saved.get("0f8c2a6e-5b1d-4c7a-9e34-7d2b6a1c9f50").request().origin().front())
          .isEqualTo("tapi");
      List<Link> links = site.controller.network().network().links();
      assertThat(links.get(0).srlgs()).containsExactly("duct 1");
      assertThat(links.get(4).physical().spans()).hasSize(1);
      assertThat(new Tokens(site.store.notes(), InstantSource.system()).tokens())
          .extracting(Token::name)
          .containsExactly("scraper");
      assertThat(site.controller.audit().audit()).isEmpty();
    }
  }
}
