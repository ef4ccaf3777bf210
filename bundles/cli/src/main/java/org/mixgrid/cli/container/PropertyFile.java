package org.mixgrid.cli.container;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Sets keys in a properties file, and leaves its other lines as the user wrote them. */
final class PropertyFile {
  private PropertyFile() {}

  /** The values must need no escaping. */
  static void set(Path file, Map<String, String> values) throws IOException {
    // Latin-1 carries any bytes through unchanged.
    String text = Files.exists(file) ? Files.readString(file, ISO_8859_1) : "";
    for (Map.Entry<String, String> entry : new TreeMap<>(values).entrySet()) {
      String line = entry.getKey() + " = " + entry.getValue();
      Matcher old =
          Pattern.compile(
                  "^[ \\t]*" + Pattern.quote(entry.getKey()) + "[ \\t=:](?:\\\\\\R|.)*+",
                  Pattern.MULTILINE)
              .matcher(text);
      text =
          old.find()
              ? old.replaceAll(Matcher.quoteReplacement(line))
              : text + (text.isEmpty() || text.endsWith("\n") ? "" : "\n") + line + "\n";
    }
    DataFolder.writeSecret(file, text.getBytes(ISO_8859_1));
  }
}
