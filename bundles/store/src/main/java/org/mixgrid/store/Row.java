package org.mixgrid.store;

import static java.util.Objects.requireNonNull;

import java.util.Comparator;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A row to set, or to delete.
 *
 * @param source makes the document from values that the controller holds anyway; absent to delete
 * @param text the document, if it has been made already
 * @param written higher for a row that was written later
 */
record Row(Id id, @Nullable Supplier<String> source, @Nullable String text, long written) {
  /** The rows of format 1 all have the number 0. */
  static final Comparator<Row> OLDEST_FIRST =
      Comparator.comparingLong(Row::written).thenComparing(row -> row.id().name());

  record Id(Table table, String name) {
    @Override
    public String toString() {
      return table == Table.INTENTS ? "intent \"" + name + "\"" : "the " + name;
    }
  }

  static Row set(Id id, Supplier<String> source) {
    return new Row(id, source, null, 0);
  }

  static Row delete(Id id) {
    return new Row(id, null, null, 0);
  }

  boolean deletes() {
    return source == null;
  }

  String document() {
    return text != null ? text : requireNonNull(source).get();
  }

  Row withText() {
    return deletes() ? this : new Row(id, source, document(), written);
  }

  Row withoutText() {
    return new Row(id, source, null, written);
  }

  Row numbered(long number) {
    return new Row(id, source, text, number);
  }
}
