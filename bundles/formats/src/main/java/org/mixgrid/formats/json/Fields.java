package org.mixgrid.formats.json;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A JSON object to write. It keeps the order of its fields, and leaves out those that are null. */
public final class Fields {
  final Map<String, Object> values = new LinkedHashMap<>();

  /**
   * Sets a field to text, a number, a boolean, an enum constant, other fields, a map, a list or an
   * iterator of those, or a supplier of one. The last two are evaluated only as they are written.
   */
  public Fields put(String name, @Nullable Object value) {
    if (value != null) {
      values.put(name, value);
    }
    return this;
  }

  public <T> Fields putEach(String name, Collection<T> items, Function<T, ?> toJson) {
    return put(name, items.stream().map(toJson).toList());
  }

  /** Leaves an empty list out. */
  public Fields putIfAny(String name, Collection<?> items) {
    return put(name, items.isEmpty() ? null : items);
  }

  public Fields putAll(Fields other) {
    values.putAll(other.values);
    return this;
  }

  public static Fields of(String name, @Nullable Object value) {
    return new Fields().put(name, value);
  }
}
