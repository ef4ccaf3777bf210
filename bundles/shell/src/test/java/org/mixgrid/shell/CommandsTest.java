package org.mixgrid.shell;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.mixgrid.api.UnavailableException;
import org.mixgrid.api.intent.Avoid;
import org.mixgrid.api.intent.IntentRequest;
import org.mixgrid.api.intent.Protection;

class CommandsTest {
  private static AddOpticalIntentCommand command(String... late) {
    AddOpticalIntentCommand command = new AddOpticalIntentCommand();
    command.source = "a";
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
