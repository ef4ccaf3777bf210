package org.mixgrid.study.report;

import java.util.Locale;

/** Collects the elements of one picture. */
final class Svg {
  private final StringBuilder elements = new StringBuilder();

  /** The caller escapes any text among the values. */
  @SuppressWarnings(
      "AnnotateFormatMethod") // That annotation would be this bundle's only use of its library.
  void add(String format, Object... values) {
    elements.append(String.format(Locale.ROOT, format, values)).append('\n');
  }

  /** A row's name, which ends at a point. A long one loses its middle. */
  void addLabel(int x, int y, String text) {
    int length = text.codePointCount(0, text.length());
    String shown =
        length <= 17
            ? text
            : text.substring(0, text.offsetByCodePoints(0, 8))
                + "…"
                + text.substring(text.offsetByCodePoints(0, length - 8));
    add(
        "<text x='%d' y='%d' text-anchor='end' font-size='11'><title>%s</title>%s</text>",
        x, y, Markup.escape(text), Markup.escape(shown));
  }

  /** An entry of a legend along the top. */
  void addKey(int x, String colour, String text) {
    add(
        "<rect x='%d' y='8' width='12' height='12' fill='%s'/><text x='%d' y='19'>%s</text>",
        x, colour, x + 17, Markup.escape(text));
  }

  String document(int width, int height, String title) {
    return """
        <svg xmlns='http://www.w3.org/2000/svg' width='%s' height='%s' viewBox='0 0 %1$s %2$s'
          role='img' font-family='Helvetica, Arial, sans-serif' font-size='13'>
        <title>%s</title>
        <rect width='100%%' height='100%%' fill='#fff'/>
        %s</svg>
        """
        .formatted(width, height, Markup.escape(title), elements);
  }
}
