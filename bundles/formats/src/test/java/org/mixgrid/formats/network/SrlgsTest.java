package org.mixgrid.formats.network;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Set;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.mixgrid.api.network.Link;
import org.mixgrid.api.network.Network;
import org.mixgrid.formats.Input;
import org.mixgrid.formats.Notices;
import org.mixgrid.formats.json.JsonOutput;
import org.mixgrid.formats.json.NetworkJson;
import org.mixgrid.formats.network.context.NetworkOptions;

class SrlgsTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "from,to,km,SRLGs\nA,B,1,\"duct 7, 12\"\nB,C,1,\n",
        "from;to;km;Shared risk groups\nA;B;1;duct 7\nB;A;1;12\nB;C;1;\nC;B;1;\n",
        "from,to,km,srlg\nA,B,1,12;duct 7\nB,C,1,\n",
        "{\"nodes\":[{\"id\":\"A\"},{\"id\":\"B\"},{\"id\":\"C\"}],\"links\":[{\"from\":\"A\",\"to\":\"B\",\"km\":1,\"srlgs\":[12,\"duct 7\"]},{\"from\":\"B\",\"to\":\"C\",\"km\":1}]}",
        "{\"nodes\":[{\"id\":\"A\"},{\"id\":\"B\"},{\"id\":\"C\"}],\"links\":[{\"source\":\"A\",\"target\":\"B\",\"km\":1,\"srlgs\":[12,\"duct 7\"]},{\"source\":\"B\",\"target\":\"C\",\"km\":1}]}"
      })
  void groupsAreReadAndSurviveTheNativeFormat(String file) {
    Network network = read(file);
    assertThat(network.links())
        .extracting(Link::srlgs)
        .containsExactly(Set.of("12", "duct 7"), Set.of());
    assertThat(read(JsonOutput.compact(NetworkJson.write(network)))).isEqualTo(network);
  }

  private static Network read(String file) {
    return Networks.read(Input.of("net", file), NetworkOptions.NONE, new Notices());
  }
}
