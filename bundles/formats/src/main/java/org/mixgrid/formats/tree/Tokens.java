package org.mixgrid.formats.tree;

import org.mixgrid.api.InvalidInputException;
import org.mixgrid.formats.Input;
import org.mixgrid.formats.Numbers;
import org.mixgrid.formats.Text;
import org.mixgrid.formats.Words;

/**
 * Splits text into brackets, words and quoted strings. A {@code #} before a word starts a comment.
 */
public final class Tokens {
  private final Input input;
  private final String text;
  private final String brackets;
  private int at;
  private int line = 1;

  public Tokens(Text source, String brackets) {
    input = source.input();
    text = source.whole();
    this.brackets = brackets;
  }

  public boolean hasNext() {
    while (at < text.length()) {
      if (text.charAt(at) == '#') {
        skipLine();
      } else if (isAtSpace()) {
        advance();
      } else {
        return true;
      }
    }
    return false;
  }

  /** Takes the next character if it is that one. */
  public boolean skip(char wanted) {
    boolean found = hasNext() && text.charAt(at) == wanted;
    at += found ? 1 : 0;
    return found;
  }

  public void expect(char wanted) {
    if (!skip(wanted)) {
      throw error("expected " + wanted + ", not " + upcoming());
    }
  }

  /** The next word, or the inside of the next string. */
  public String word(String what) {
    if (!hasNext() || brackets.indexOf(text.charAt(at)) >= 0) {
      throw error("expected " + what + ", not " + upcoming());
    }
    if (skip('"')) {
      int start = at;
      int end = text.indexOf('"', at);
      if (end < 0) {
        throw error("a quote is never closed");
      }
      while (at <= end) {
        advance();
      }
      return text.substring(start, end);
    }
    int start = at;
    while (at < text.length() && !isAtSpace() && brackets.indexOf(text.charAt(at)) < 0) {
      at++;
    }
    return text.substring(start, at);
  }

  public double number(String what) {
    String word = word(what);
    try {
      return Numbers.parse(word).doubleValue();
    } catch (InvalidInputException e) {
      throw e.at(place() + ": " + what);
    }
  }

  /** Skips the rest of this line. */
  public void skipLine() {
    while (at < text.length() && text.charAt(at) != '\n' && text.charAt(at) != '\r') {
      at++;
    }
  }

  public int line() {
    return line;
  }

  public String place() {
    return input.name() + ": line " + line;
  }

  public InvalidInputException error(String cause) {
    return new InvalidInputException(place() + ": " + cause);
  }

  private String upcoming() {
    return at < text.length() ? Words.quote(text.substring(at, at + 1)) : "the end of the file";
  }

  private void advance() {
    char c = text.charAt(at++);
    if (c == '\n' || (c == '\r' && !text.startsWith("\n", at))) {
      line++;
    }
  }

  private boolean isAtSpace() {
    return Character.isWhitespace(text.charAt(at)) || Character.isSpaceChar(text.charAt(at));
  }
}
