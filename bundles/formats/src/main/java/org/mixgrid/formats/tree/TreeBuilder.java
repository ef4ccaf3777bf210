package org.mixgrid.formats.tree;

import java.util.ArrayDeque;
import java.util.Deque;
import org.mixgrid.formats.Input;
import org.mixgrid.formats.Numbers;

/** Builds a tree, and refuses one that is too deep or too large before it can fill the heap. */
final class TreeBuilder {
  private static final int MAX_DEPTH = 64;
  private static final int MAX_ITEMS = 1_000_000;

  private final Input input;
  private final Deque<Element> open = new ArrayDeque<>();
  private int items;

  TreeBuilder(Input input) {
    this.input = input;
    open.push(new Element(input.name(), 1, "the file"));
  }

  Element start(String name, int line, int attributes) {
    items += 1 + attributes;
    if (items > MAX_ITEMS) {
      throw input.error(
          "more than the limit of " + Numbers.grouped(MAX_ITEMS) + " elements and attributes");
    }
    if (open.size() > MAX_DEPTH) {
      throw input.error("line " + line + ": nested deeper than the limit of " + MAX_DEPTH);
    }
    Element element = new Element(input.name(), line, name);
    open.element().add(element);
    open.push(element);
    return element;
  }

  void end(String text) {
    open.pop().text = text;
  }

  /**
   * The innermost element that has not ended; at first and at last, one that stands for the file.
   */
  Element current() {
    return open.element();
  }

  boolean isAtTop() {
    return open.size() == 1;
  }
}
