package org.mixgrid.access.ssh;

import java.util.List;
import java.util.Optional;
import org.jline.reader.ParsedLine;
import org.jline.reader.Parser;
import org.jline.reader.SyntaxError;
import org.jline.reader.impl.DefaultParser;
import org.mixgrid.api.InvalidInputException;

/** A viewer's command line: a name and words, with quotes and backslashes but no other syntax. */
record ViewerLine(String name, List<String> arguments) {
  static final String SCOPE = "mixgrid";

  /** The commands that change nothing and read no file. Any other is closed until listed here. */
  static final List<String> READING =
      List.of(
          "activity",
          "alarms",
          "audit",
          "catalogue",
          "devices",
          "intents",
          "links",
          "network",
          "paths",
          "policies",
          "roadm-xc",
          "spectrum",
          "transceivers");

  /** Empty for a blank line. */
  static Optional<ViewerLine> parse(String line) {
    if (line.isBlank()) {
      return Optional.empty();
    }
    String text = line.strip();
    try {
      ParsedLine parsed =
          new DefaultParser()
              .eofOnUnclosedQuote(true)
              .parse(text, text.length(), Parser.ParseContext.ACCEPT_LINE);
      return Optional.of(of(parsed.words()));
    } catch (SyntaxError e) {
      throw new InvalidInputException("a quote is not closed", e);
    }
  }

  static ViewerLine of(List<String> words) {
    return new ViewerLine(
        words.get(0).replaceFirst("^" + SCOPE + ":", ""), words.subList(1, words.size()));
  }

  boolean reads() {
    return READING.contains(name);
  }

  boolean leaves() {
    return name.equals("logout") || name.equals("exit");
  }
}
