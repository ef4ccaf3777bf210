package org.mixgrid.formats;

import java.util.Set;
import java.util.regex.Pattern;

/** What kind of file an input is, judged by its content. */
public enum Syntax {
  JSON,
  XML,
  GML,
  SNDLIB_TEXT,
  /** Delimited text, or a workbook. */
  TABLE;

  private static final Pattern SNDLIB =
      Pattern.compile("\\A\\?SNDlib|^NODES\\h*\\(\\h*$", Pattern.MULTILINE);
  private static final Pattern GML_GRAPH =
      Pattern.compile("(?<![\\w,;\"])graph\\s{0,99}\\[", Pattern.CASE_INSENSITIVE);

  /** Also below a comment or a Markdown fence, so that the error is about that line. */
  private static final Pattern JSON_START =
      Pattern.compile("(?:(?://|#|```).*+\\s++){1,99}+\\{\\s*\"|\\{|\\[\\s*[\\[\\]{\"\\d]");

  public static Syntax of(Input input) {
    if (isWorkbook(input)) {
      return TABLE;
    }
    String head = Text.of(input).head().stripLeading();
    if (JSON_START.matcher(head).lookingAt()) {
      return JSON;
    }
    if (head.startsWith("<")) {
      return XML;
    }
    if (SNDLIB.matcher(head).find()) {
      return SNDLIB_TEXT;
    }
    return GML_GRAPH.matcher(head).find() ? GML : TABLE;
  }

  public static boolean isWorkbook(Input input) {
    return Set.of("504b0304", "d0cf11e0").contains(input.magic());
  }
}
