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
