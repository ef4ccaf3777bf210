package org.mixgrid.formats.gnpy;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.mixgrid.formats.Words;
import org.mixgrid.formats.json.JsonValue;

/** Objects of which the first overlays the others. As in GNPy, a null or "" is an absent field. */
record Settings(List<JsonValue> layers) {
  static Settings of(JsonValue object) {
    return new Settings(List.of(object));
  }

  Settings over(Settings below) {
    return new Settings(Stream.concat(layers.stream(), below.layers.stream()).toList());
  }

  private Stream<JsonValue> all(String name) {
    return layers.stream()
        .flatMap(layer -> layer.find(name).stream())
        .filter(value -> !(value.isTextOrNumber() && value.text().isEmpty()));
  }

  Optional<JsonValue> find(String name) {
    return all(name).findFirst();
  }

  JsonValue get(String name) {
    return find(name).orElseThrow(() -> layers.get(0).error(Words.quote(name) + " is missing"));
  }

  Settings inside(String name) {
    return new Settings(all(name).toList());
  }

  Optional<Double> optional(String name) {
    return find(name).map(JsonValue::number);
  }

  double number(String name) {
    return get(name).number();
  }

  double number(String name, double otherwise) {
    return optional(name).orElse(otherwise);
  }

  boolean flag(String name, boolean otherwise) {
    return find(name).map(JsonValue::bool).orElse(otherwise);
  }

  String text(String name, String otherwise) {
    return find(name).map(JsonValue::text).orElse(otherwise);
  }

  List<JsonValue> list(String name) {
    return find(name).map(JsonValue::list).orElse(List.of());
  }
}
