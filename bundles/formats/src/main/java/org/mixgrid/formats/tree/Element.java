package org.mixgrid.formats.tree;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.mixgrid.api.InvalidInputException;
import org.mixgrid.formats.Numbers;

/** An XML element, or a GML key with its value. It knows its file and line. */
public final class Element {
  private static final String[] NO_ATTRIBUTES = {};

  private final String file;
  private final int line;
  private final String name;

  /** Names and values in turn. */
  String[] attributes = NO_ATTRIBUTES;

  String text = "";
  private List<Element> children = List.of();

  Element(String file, int line, String name) {
    this.file = file;
    this.line = line;
    this.name = name;
  }

  void add(Element child) {
    if (children.isEmpty()) {
      children = new ArrayList<>(4);
    }
    children.add(child);
  }

  /** Without any namespace. */
  public String name() {
    return name;
  }

  /** Its own text, without surrounding space. */
  public String text() {
    return text;
  }

  public Optional<String> attribute(String wanted) {
    for (int at = 0; at < attributes.length; at += 2) {
      if (attributes[at].equals(wanted)) {
        return Optional.of(attributes[at + 1]);
      }
    }
    return Optional.empty();
  }

  public String requiredAttribute(String wanted) {
    return attribute(wanted).orElseThrow(() -> error("it has no " + wanted));
  }

  public List<Element> children() {
    return children;
  }

  public List<Element> children(String wanted) {
    return children.stream().filter(child -> child.name.equalsIgnoreCase(wanted)).toList();
  }

  public Optional<Element> find(String wanted) {
    return children.stream().filter(child -> child.name.equalsIgnoreCase(wanted)).findFirst();
  }

  public Element get(String wanted) {
    return find(wanted).orElseThrow(() -> error("it has no " + wanted));
  }

  /** The first element of that name, at any depth below this one, that has text. */
  public Optional<String> textBelow(String wanted) {
    for (Element child : children) {
      Optional<String> found =
          child.name.equals(wanted) && !child.text.isEmpty()
              ? Optional.of(child.text)
              : child.textBelow(wanted);
      if (found.isPresent()) {
        return found;
      }
    }
    return Optional.empty();
  }

  public double number() {
    try {
      return Numbers.parse(text).doubleValue();
    } catch (InvalidInputException e) {
      throw e.at(place());
    }
  }

  public InvalidInputException error(String cause) {
    return new InvalidInputException(place() + ": " + cause);
  }

  public String place() {
    return file + ": line " + line + ": " + name;
  }
}
