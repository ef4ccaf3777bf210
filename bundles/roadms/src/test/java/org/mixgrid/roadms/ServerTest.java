package org.mixgrid.roadms;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.mixgrid.driver.netconf.wire.ChannelEntry;
import org.mixgrid.driver.netconf.wire.OpenConfig;
import org.mixgrid.driver.netconf.wire.Xml;
import org.w3c.dom.Element;

@Timeout(120)
class ServerTest {
  @TempDir Path data;

  private static List<String> leaves(Rig rig, String get, String filter) throws IOException {
    Element reply =
        rig.rpc(
            get.formatted(
                "<filter><wavelength-router xmlns='%s'><media-channels>%s</media-channels></wavelength-router></filter>"
                    .formatted(ChannelEntry.NAMESPACE, filter)));
    return Rig.channels(reply).stream().map(Element::getTextContent).toList();
  }

  private static List<String> indexes(Rig rig, String source) throws IOException {
    return leaves(
        rig,
        "<get-config><source><" + source + "/></source>%s</get-config>",
        "<channel><index/></channel>");
  }

  @Test
  void theCandidateIsJudgedAtCommitAndCanBeDiscarded() throws IOException {
    try (Rig rig = new Rig(data, Rig.USUAL)) {
      assertThat(rig.tag(Rig.edit("candidate", Rig.channel(10, 0, 4) + Rig.channel(9, 3, 4))))
          .isEmpty();
      assertThat(indexes(rig, "candidate")).containsExactly("9", "10");
      assertThat(rig.tag("<lock><target><candidate/></target></lock>")).isEqualTo("lock-denied");
      assertThat(Xml.text(rig.rpc("<commit/>"), "rpc-error/error-message"))
          .isEqualTo("channel 10: overlaps another channel on port \"east\"");
      assertThat(indexes(rig, "running")).isEmpty();
      assertThat(
              rig.tag(
                  Rig.edit(
                      "candidate", "<channel nc:operation='delete'><index>9</index></channel>")))
          .isEmpty();
      assertThat(rig.tag("<commit/>")).isEmpty();
      rig.rpc(Rig.edit("candidate", Rig.channel(11, 8, 4)));
      assertThat(rig.tag("<discard-changes/>")).isEmpty();
      assertThat(indexes(rig, "candidate")).containsExactly("10");
    }
  }

  @Test
  void filtersSelectByContentAndByName() throws IOException {
    try (Rig rig = new Rig(data, Rig.USUAL)) {
      rig.rpc(Rig.edit("running", Rig.channel(1, 0, 4) + Rig.channel(2, 4, 4)));
      String get = "<get>%s</get>";
      assertThat(
              leaves(rig, get, "<channel><index>2</index><state><oper-status/></state></channel>"))
          .containsExactly("2UP");
      assertThat(leaves(rig, get, "<channel><index>1</index></channel>"))
          .singleElement()
          .asString()
          .contains("theirs", "east-out");
      assertThat(leaves(rig, get, "<channel><index>3</index></channel>")).isEmpty();
      assertThat(Xml.first(rig.rpc("<get><filter/></get>"), "data").orElseThrow().hasChildNodes())
          .isFalse();
      assertThat(
              Xml.all(
                  Xml.first(rig.rpc("<get/>"), "data").orElseThrow(),
                  OpenConfig.PLATFORM,
                  "components/component"))
          .hasSize(6);
    }
  }

  @Test
  void eachMistakeHasItsTagAndChangesNothing() throws IOException {
    try (Rig rig = new Rig(data, Rig.USUAL)) {
      String first = Rig.channel(1, 0, 4);
      String second = Rig.channel(2, 4, 4);
      rig.rpc(Rig.edit("running", first));
      Map<String, String> tags =
          Map.of(
              first.replace("<channel>", "<channel nc:operation='create'>"),
              "data-exists",
              second.replace("<channel>", "<channel nc:operation='delete'>"),
              "data-missing",
              second.replace("<channel>", "<channel nc:operation='melt'>"),
              "bad-attribute",
              second.replace("191175000", "191175001"),
              "invalid-value",
              second.replace("191175000", "red"),
              "invalid-value",
              second.replace("east-out", "north-out"),
              "invalid-value",
              second.replace("<name>theirs</name>", "<colour/>"),
              "unknown-element",
              "<channel/>",
              "missing-element");
      for (Map.Entry<String, String> mistake : tags.entrySet()) {
        assertThat(rig.tag(Rig.edit("running", Rig.channel(3, 20, 4) + mistake.getKey())))
            .as(mistake.getKey())
            .isEqualTo(mistake.getValue());
      }
      assertThat(rig.tag("<reboot/>")).isEqualTo("operation-not-supported");
      assertThat(rig.tag("<get>")).isEqualTo("malformed-message");
      assertThat(rig.tag("<unlock><target><running/></target></unlock>"))
          .isEqualTo("operation-failed");
      assertThat(indexes(rig, "running")).containsExactly("1");
    }
  }
}
