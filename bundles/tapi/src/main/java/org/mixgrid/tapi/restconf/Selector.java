package org.mixgrid.tapi.restconf;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.mixgrid.api.InvalidInputException;

/** The parameter {@code fields}: which children of a node are wanted, and which of theirs. */
public final class Selector {
  static final Selector ALL = new Selector();

  private static final int MOST_NESTING = 32;
  private static final Pattern TOKEN =
      Pattern.compile("(?:[A-Za-z_][\\w.-]*:)?[A-Za-z_][\\w.-]*|(?s:.)");

  private final Map<String, Selector> children = new HashMap<>();

  private Selector() {}

  static Selector parse(String text) {
    Deque<String> tokens =
        TOKEN
            .matcher(text)
            .results()
            .map(MatchResult::group)
            .collect(Collectors.toCollection(ArrayDeque::new));
    Selector root = new Selector();
    root.read(tokens, 0);
    if (!tokens.isEmpty()) {
      throw malformed();
    }
    return root;
  }

  private void read(Deque<String> tokens, int nesting) {
    do {
      readOne(tokens, nesting);
    } while (skip(tokens, ";"));
  }

  private void readOne(Deque<String> tokens, int nesting) {
    String name = tokens.poll();
    if (name == null || !name.matches("[A-Za-z_].*") || nesting > MOST_NESTING) {
      throw malformed();
    }
    // What is wanted whole stays so, whatever else names a part of it.
    Selector child =
        children.get(name) == ALL
            ? new Selector()
            : children.computeIfAbsent(name, unused -> new Selector());
    if (skip(tokens, "/")) {
      child.readOne(tokens, nesting + 1);
    } else if (skip(tokens, "(")) {
      child.read(tokens, nesting + 1);
      if (!skip(tokens, ")")) {
        throw malformed();
      }
    } else {
      children.put(name, ALL);
    }
  }

  private static boolean skip(Deque<String> tokens, String token) {
    return token.equals(tokens.peek()) && tokens.poll() != null;
  }

  private static InvalidInputException malformed() {
    return new InvalidInputException("fields is malformed; it is like a;b/c;d(e;f)");
  }

  /** Null if a child, which is given with its module, is not wanted. */
  @Nullable Selector of(String qualified) {
    Selector found = children.get(qualified);
    return found != null ? found : children.get(qualified.substring(qualified.indexOf(':') + 1));
  }
}
