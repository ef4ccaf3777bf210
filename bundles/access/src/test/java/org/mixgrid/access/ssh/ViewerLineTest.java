package org.mixgrid.access.ssh;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ViewerLineTest {
  @Test
  void scriptSyntaxIsOnlyText() {
    assertThat(ViewerLine.parse("mixgrid:intents 'a b' $(cat x) | tac;"))
        .contains(new ViewerLine("intents", List.of("a b", "$(cat", "x)", "|", "tac;")));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"cat etc/users.properties", "log:set OFF", "emulate", "links;cat", "shell:links"})
  void whatIsNotListedIsClosed(String line) {
    assertThat(ViewerLine.parse(line).orElseThrow().reads()).isFalse();
  }
}
