package org.mixgrid.formats.json;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mixgrid.api.network.Physical;
import org.mixgrid.api.network.Physical.Field;

/** The native format's {@code physical} objects. */
public final class PhysicalJson {
  private static final String[] KEYS =
      Stream.concat(Stream.of(Field.values()).map(Field::key), Stream.of("spans"))
          .toArray(String[]::new);

  private PhysicalJson() {}

  public static Physical read(JsonValue object) {
    object.allowing(KEYS);
    Map<Field, Double> values = new EnumMap<>(Field.class);
    for (Field field : Field.values()) {
      object
          .find(field.key())
          .ifPresent(
              value -> values.put(field, field.isFlag() ? (value.bool() ? 1 : 0) : value.number()));
    }
    List<Physical> spans = object.listOrEmpty("spans").stream().map(PhysicalJson::read).toList();
    if (spans.isEmpty() && object.find("spans").isPresent()) {
      throw object.get("spans").error("it is empty; leave it out for equal spans");
    }
    return object.check(() -> new Physical(values, spans));
  }

  static @Nullable Fields write(@Nullable Physical physical) {
    if (physical == null) {
      return null;
    }
    Fields fields = new Fields();
    physical
        .values()
        .forEach(
            (field, value) ->
                fields.put(field.key(), field.isFlag() ? (Object) (value != 0) : value));
    return fields.putIfAny("spans", physical.spans().stream().map(PhysicalJson::write).toList());
  }
}
