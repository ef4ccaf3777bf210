package org.mixgrid.formats.tree;

import java.text.Normalizer;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.mixgrid.formats.Text;
import org.mixgrid.formats.Words;

/**
 * Reads GML: keys, each with a number, a string or a list in brackets. Real files have repeated
 * labels, parallel edges and any encoding, so this reads the syntax and judges nothing else.
 */
public final class Gml {
  private static final Pattern ENTITY =
      Pattern.compile("&(#\\d{1,7}|#[xX]\\p{XDigit}{1,6}|[A-Za-z]{2,7});");
  private static final Map<String, String> NAMED =
      Map.of(
          "amp", "&", "quot", "\"", "lt", "<", "gt", ">", "apos", "'", "szlig", "ß", "oslash", "ø",
          "Oslash", "Ø", "aelig", "æ", "AElig", "Æ");
  private static final Map<String, Integer> ACCENTS =
      Map.of(
          "grave", 0x300, "acute", 0x301, "circ", 0x302, "tilde", 0x303, "uml", 0x308, "ring",
          0x30A, "cedil", 0x327);

  private Gml() {}

  /** An element that stands for the file. */
  public static Element parse(Text text) {
    Tokens tokens = new Tokens(text, "[]");
    TreeBuilder tree = new TreeBuilder(text.input());
    while (tokens.hasNext()) {
      if (tokens.skip(']')) {
        if (tree.isAtTop()) {
          throw tokens.error("a ] closes nothing");
        }
        tree.end("");
        continue;
      }
      String key = tokens.word("a key");
      tree.start(key, tokens.line(), 0);
      if (!tokens.skip('[')) {
        tree.end(unescape(tokens.word("a value for " + Words.quote(key))).strip());
      }
    }
    if (!tree.isAtTop()) {
      throw tree.current().error("its [ is never closed");
    }
    return tree.current();
  }

  private static String unescape(String value) {
    return value.indexOf('&') < 0
        ? value
        : ENTITY
            .matcher(value)
            .replaceAll(
                entity ->
                    Matcher.quoteReplacement(character(entity.group(1)).orElse(entity.group())));
  }

  private static Optional<String> character(String name) {
    if (name.startsWith("#")) {
      int code =
          Character.isDigit(name.charAt(1))
              ? Integer.parseInt(name.substring(1))
              : Integer.parseInt(name.substring(2), 16);
      return Character.isValidCodePoint(code)
          ? Optional.of(Character.toString(code))
          : Optional.empty();
    }
    return Optional.ofNullable(NAMED.get(name))
        .or(
            () ->
                Optional.ofNullable(ACCENTS.get(name.substring(1)))
                    .map(
                        accent ->
                            Normalizer.normalize(
                                name.charAt(0) + Character.toString(accent), Normalizer.Form.NFC)));
  }
}
