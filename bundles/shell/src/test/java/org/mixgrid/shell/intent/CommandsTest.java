package org.mixgrid.shell.intent;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.lang.reflect.Proxy;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.mixgrid.api.UnavailableException;
import org.mixgrid.api.intent.Avoid;
import org.mixgrid.api.intent.IntentRequest;
import org.mixgrid.api.intent.Protection;
import org.mixgrid.api.network.Grid;
import org.mixgrid.api.network.Network;
import org.mixgrid.api.network.NetworkService;
import org.mixgrid.api.network.Node;
import org.mixgrid.shell.LateOptions;

class CommandsTest {
  private static AddOpticalIntentCommand command(String... late) {
    AddOpticalIntentCommand command = new AddOpticalIntentCommand();
    Network network =
        new Network(
            "n",
            Stream.of("a", "b", "c", "d", "e").map(id -> new Node(id, Grid.FIXED)).toList(),
            List.of());
    command.network =
        (NetworkService)
            Proxy.newProxyInstance(
                NetworkService.class.getClassLoader(),
                new Class<?>[] {NetworkService.class},
                (proxy, method, arguments) -> network);
    command.source = "A";
    command.destination = "b";
    command.gbps = "0.2T";
    command.late = List.of(late);
    LateOptions.apply(command);
    return command;
  }

  @Test
  void optionsMayFollowTheArgumentsAndListsAddUp() {
    AddOpticalIntentCommand command =
        command(
            "--avoid-nodes",
            "c, d",
            "--avoid-nodes=e",
            "--avoid-srlgs",
            "duct",
            "-k",
            "x=y",
            "--revert",
            "--protection",
            "node");
    assertThat(command.key).isEqualTo("x=y");
    assertThat(command.revert).isTrue();
    assertThat(command.request())
        .isEqualTo(
            IntentRequest.of("a", "b", 200)
                .withProtection(Protection.NODE)
                .withAvoid(new Avoid(Set.of("c", "d", "e"), Set.of(), Set.of("duct"))));
  }

  @Test
  void aMistakeNamesItsWord() {
    assertThatThrownBy(() -> command("--key")).hasMessage("--key needs a value");
    assertThatThrownBy(() -> command("--kye", "x"))
        .hasMessageContaining("\"--kye\" is not an option");
    assertThatThrownBy(() -> command("more"))
        .hasMessageContaining("\"more\" is one argument too many");
    assertThatThrownBy(() -> command("--protection", "both").request())
        .hasMessageStartingWith("--protection: ");
  }

  @Test
  void aStandbyRunsNothing() {
    assertThatThrownBy(() -> command().execute()).isInstanceOf(UnavailableException.class);
  }
}
