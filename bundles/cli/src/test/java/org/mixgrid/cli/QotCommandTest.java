package org.mixgrid.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.mixgrid.formats.json.JsonValue;

/** The figures are those of the manual's worked example, which GNPy confirms to 0.03 dB. */
class QotCommandTest {
  private static final String LINE =
      """
      {%s"nodes": [{"id": "A", "grid": "flex"}, {"id": "B", "grid": "flex"}, {"id": "C", "grid": "flex"}],
       "links": [{"from": "A", "to": "B", "km": 160%s}, {"from": "B", "to": "C", "km": 300}]}""";

  @TempDir Path folder;

  private Path file(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text.replace('\'', '"'));
  }

  private Run qot(String ofNetwork, String ofLink) throws IOException {
    return Run.of(
        "qot ? A C --catalogue openroadm --json",
        file("line.json", LINE.formatted(ofNetwork, ofLink)));
  }

  private static List<Double> figures(JsonValue object, String... names) {
    return Stream.of(names)
        .map(name -> object.find(name).map(JsonValue::number).orElse(null))
        .toList();
  }

  @Test
  void theWorkedExample() throws IOException {
    JsonValue route = qot("", "").json();
    assertThat(figures(route, "km", "gsnrDb", "gsnrBackDb", "cdPsNm", "pmdPs"))
        .containsExactly(460.0, 21.359, 21.359, 7682.0, 0.858);
    assertThat(route.get("modes").list())
        .extracting(mode -> mode.get("marginDb").number())
        .containsSubsequence(7.173, 4.902, -1.377, -2.237);

    Path trace =
        file(
            "trace.csv",
            "id,arrival,holding,source,destination,gbps\na,0,,A,C,200\nb,0,,A,C,400\n");
    assertThat(
            Run.of("replay ? ? --catalogue openroadm --json", folder.resolve("line.json"), trace)
                .json()
                .get("decisions")
                .list())
        .extracting(decision -> decision.get("lightpath").get("segments").list().get(0))
        .extracting(
            segment -> segment.get("links").list().get(0).get("slots").integer(),
            segment -> segment.get("marginDb").number())
        .containsExactly(tuple(7, 4.902), tuple(16, 7.173));
  }

  @Test
  void aSpanInheritsAndTheWayBackDoesNot() throws IOException {
    JsonValue listed =
        qot(
                "'physical': {'nfDb': 9}, ",
                ", 'physical': {'nfDb': 5, 'spans': [{'km': 80}, {'km': 80, 'nfDb': 5}]}, 'physicalBack': {}")
            .json();
    assertThat(listed.get("gsnrDb").number())
        .isEqualTo(
            qot("'physical': {'nfDb': 9}, ", ", 'physical': {'nfDb': 5}")
                .json()
                .get("gsnrDb")
                .number());
    assertThat(listed.get("gsnrBackDb").number())
        .isEqualTo(qot("'physical': {'nfDb': 9}, ", "").json().get("gsnrDb").number())
        .isLessThan(listed.get("gsnrDb").number());
  }

  @Test
  void theWorseDirectionDecidesUnlessLightpathsHaveOne() throws IOException {
    String noisyBack = ", 'physicalBack': {'nfDb': 25}";
    assertThat(qot("", noisyBack).json().get("modes").list().get(0).get("reaches").bool())
        .isFalse();
    assertThat(
            qot("'lightpaths': 'unidirectional', ", noisyBack)
                .json()
                .get("modes")
                .list()
                .get(0)
                .get("marginDb")
                .number())
        .isEqualTo(7.173);
  }

  @Test
  void beyondATableThereIsNoMargin() throws IOException {
    // Three nodes of 3 dB make 5.196 dB: 3.397 dB of penalty at 100G, and more than 200G QPSK
    // takes.
    List<JsonValue> modes = qot("'physical': {'roadmPdlDb': 3}, ", "").json().get("modes").list();
    assertThat(figures(modes.get(0), "penaltyDb")).containsExactly(3.439);
    assertThat(figures(modes.get(1), "gsnrDb", "penaltyDb", "marginDb"))
        .containsExactly(23.994, null, null);
  }

  @Test
  void badInputNamesItsPlace() throws IOException {
    qot("", ", 'physical': {'lossDbPerKm': 0.0002}")
        .assertRefused(
            "line.json: line 2: links[0].physical: lossDbPerKm must be from 0.05 to 5, not 0.0002; that looks like dB/m");
    qot("", ", 'physical': {'marginDb': 1}")
        .assertRefused("physical: marginDb belongs to the network");
    qot("", ", 'physical': {'spans': [{'nfDb': 1}]}").assertRefused("spans[0]: km is missing");
    qot("'physical': {'loadGbd': 40}, ", "").assertRefused("cannot be above loadSpacingGhz");
    assertThat(qot("", ", 'physical': {'spans': [{'km': 150}]}").err())
        .contains("differ by over 1%", "A-B");
    Run.of("qot nsfnet --route 1,2,1").assertRefused("comes to \"1\" twice");
    Run.of("qot nsfnet --routes ?", file("routes.csv", "route\n1|2\n1|14\n"))
        .assertRefused("line 3: route: no link joins \"1\" and \"14\"");
    Run.of("qot nsfnet 1").assertRefused("give one of");
    Run.of("qot nsfnet 1 2 --equipment none.json").assertRefused("none.json: no such file");
  }

  @Test
  void theNativeFormatKeepsThePlantAsGiven() throws IOException {
    qot(
        "'physical': {'booster': false}, ",
        ", 'physical': {'spans': [{'km': 160, 'amplified': false}]}, 'physicalBack': {}");
    String written = Run.of("network ? --json", folder.resolve("line.json")).out();
    assertThat(written.replace('"', '\''))
        .contains(
            "'physical': {'booster': false}",
            "'physical': {'spans': [{'km': 160, 'amplified': false}]}, 'physicalBack': {}");
    assertThat(Run.of("network ? --catalogue openroadm", file("again.json", written)).out())
        .contains("no mode of any rate crosses B-C");
  }
}
