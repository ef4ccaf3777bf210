package org.mixgrid.study.report;

import org.mixgrid.formats.Words;

/** Keeps text text in HTML and SVG. */
final class Markup {
  private Markup() {}

  static String escape(String text) {
    return Words.printable(text)
        .replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;");
  }
}
