package org.mixgrid.access.password;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.text.Normalizer;

/** Editors write users.properties in UTF-8, and Karaf reads it as Latin-1. */
final class Accents {
  private Accents() {}

  /** What Karaf makes of this text in the file. */
  static String misread(String text) {
    return new String(text.getBytes(UTF_8), ISO_8859_1);
  }

  /** Undoes {@link #misread}, and leaves other text as it is. */
  static String repaired(String text) {
    String decoded = new String(text.getBytes(ISO_8859_1), UTF_8);
    return misread(decoded).equals(text) ? decoded : text;
  }

  /** Keyboards differ in whether a letter and its accent are one character. */
  static String composed(String text) {
    return Normalizer.normalize(text, Normalizer.Form.NFC);
  }
}
