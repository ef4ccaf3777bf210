package org.mixgrid.tapi.restconf;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.mixgrid.api.InvalidInputException;

/**
 * Streams the part of a data tree that a request wants. Its caller describes the whole tree, and
 * only the bodies that lead to the target or lie within it are run. Nothing is written unless the
 * target exists.
 *
 * <p>A node's name has its module where that differs from its parent's.
 */
public final class TreeWriter {
  private final JsonGenerator json;
  private final List<Step> path;
  private final int depth;

  /** How many steps of the path lie behind. Past its end, this is within the target. */
  private int walked;

  private String module = "";
  private Selector selector;

  /**
   * Of the present node. Those that {@code fields} names, and their ancestors, are at 1 as the
   * target is.
   */
  private int level;

  private boolean isFound;

  /** Writes the target as one member of the object that the generator has open. */
  public TreeWriter(JsonGenerator json, List<Step> path, Query query) {
    this.json = json;
    this.path = path;
    depth = query.depth();
    selector = query.fields();
  }

  public boolean isFound() {
    return isFound;
  }

  /**
   * The key of the one entry that is wanted of a list that comes next, so that its others need not
   * be made.
   */
  public Optional<String> wantedKey(String list) {
    return isNext(list) && path.get(walked).keys().size() == 1
        ? Optional.of(path.get(walked).keys().get(0))
        : Optional.empty();
  }

  public void leaf(String name, String value) {
    if (isWantedLeaf(name) && (isWithin() || path.get(walked).keys().isEmpty())) {
      writeName(name);
      write(() -> json.writeString(value));
    }
  }

  /** An empty one is left out. */
  public void leaves(String name, List<String> values) {
    List<String> wanted =
        isNext(name) && !path.get(walked).keys().isEmpty()
            ? values.stream().filter(each -> List.of(each).equals(path.get(walked).keys())).toList()
            : values;
    if (!wanted.isEmpty() && isWantedLeaf(name)) {
      writeName(name);
      write(() -> json.writeArray(wanted.toArray(String[]::new), 0, wanted.size()));
    }
  }

  public void container(String name, Runnable body) {
    if (isWithin() ? isWanted(name) : isNext(name) && path.get(walked).keys().isEmpty()) {
      if (isWritten()) {
        writeName(name);
      }
      enter(name, body);
    }
  }

  /** An empty one is left out. */
  public <T> void list(
      String name,
      Supplier<? extends Iterable<T>> entries,
      Function<T, List<String>> keysOf,
      Consumer<T> body) {
    if (!(isWithin() ? isWanted(name) : isNext(name))) {
      return;
    }
    List<String> keys = isWithin() ? List.of() : path.get(walked).keys();
    if (keys.isEmpty() && !isWritten()) {
      throw new InvalidInputException(name + " is a list, so a path through it needs its key");
    }
    boolean isOpen = false;
    for (T entry : entries.get()) {
      if (keys.isEmpty() || keys.equals(keysOf.apply(entry))) {
        if (isWritten() && !isOpen) {
          writeName(name);
          write(json::writeStartArray);
          isOpen = true;
        }
        enter(name, () -> body.accept(entry));
        if (!keys.isEmpty()) {
          break;
        }
      }
    }
    if (isOpen) {
      write(json::writeEndArray);
    }
  }

  /** For a client that cannot do without a list. */
  public void emptyList(String name) {
    if (isWantedLeaf(name) && (isWithin() || path.get(walked).keys().isEmpty())) {
      writeName(name);
      write(() -> json.writeArray(new String[0], 0, 0));
    }
  }

  private boolean isWithin() {
    return walked == path.size();
  }

  /** Whether a child that is entered now is the target, or within it. */
  private boolean isWritten() {
    return walked >= path.size() - 1;
  }

  private boolean isNext(String name) {
    return !isWithin() && path.get(walked).names(qualified(name));
  }

  private boolean isWanted(String name) {
    return selector == Selector.ALL ? level < depth : selector.of(qualified(name)) != null;
  }

  private boolean isWantedLeaf(String name) {
    return isWithin() ? isWanted(name) : isWritten() && isNext(name);
  }

  private String qualified(String name) {
    return name.indexOf(':') >= 0 ? name : module + ":" + name;
  }

  private void writeName(String name) {
    isFound = true;
    write(() -> json.writeFieldName(isWithin() ? name : qualified(name)));
  }

  private void enter(String name, Runnable body) {
    boolean isWritten = isWritten();
    int outerWalked = walked;
    int outerLevel = level;
    String outerModule = module;
    Selector outerSelector = selector;
    if (!isWithin()) {
      walked++;
      level = 1;
    } else if (selector == Selector.ALL) {
      level++;
    } else {
      selector = requireNonNull(selector.of(qualified(name)));
    }
    int colon = name.indexOf(':');
    module = colon < 0 ? module : name.substring(0, colon);
    if (isWritten) {
      write(json::writeStartObject);
    }
    body.run();
    if (isWritten) {
      write(json::writeEndObject);
    }
    walked = outerWalked;
    level = outerLevel;
    module = outerModule;
    selector = outerSelector;
  }

  private interface Writing {
    void run() throws IOException;
  }

  private static void write(Writing writing) {
    try {
      writing.run();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
