package org.mixgrid.formats;

import java.util.regex.Pattern;

/** What kind of file an input is, judged by its content. */
public enum Syntax {
  JSON,
  XML,
  GML,
  SNDLIB_TEXT,
  /** CSV, TSV or xlsx. */
  TABLE;

  private static final Pattern SNDLIB =
      Pattern.compile("\\A\\?SNDlib|^NODES\\h*\\(\\h*$", Pattern.MULTILINE);
  private static final Pattern GML_GRAPH =
      Pattern.compile("(?<![\\w,;\"])graph\\s{0,99}\\[", Pattern.CASE_INSENSITIVE);
  private static final Pattern JSON_START = Pattern.compile("\\{|\\[\\s*[\\[\\]{\"\\d]");

  public static Syntax of(Input input) {
    if (isZip(input)) {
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

  public static boolean isZip(Input input) {
    return input.magic().equals("504b0304");
  }
}
