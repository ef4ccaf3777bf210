package org.mixgrid.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;
import org.mixgrid.cli.context.Console;
import org.mixgrid.formats.Input;
import org.mixgrid.formats.json.JsonValue;

/** The command, run inside the test's JVM. */
record Run(int status, String out, String err) {
  static Run of(String line, Object... files) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    Iterator<Object> next = List.of(files).iterator();
    String[] words =
        Stream.of(line.split(" ", -1))
            .map(word -> word.equals("?") ? next.next().toString() : word)
            .toArray(String[]::new);
    int status = Main.run(words, new Console(out, new PrintWriter(err), false));
    return new Run(status, out.toString(), err.toString());
  }

  JsonValue json() {
    assertThat(status).as(err).isZero();
    return JsonValue.parse(Input.of("stdout", out));
  }

  void assertRefused(String message) {
    assertThat(err).contains(message).doesNotContain("\tat ");
    assertThat(status).isEqualTo(2);
    assertThat(out).isEmpty();
  }
}
