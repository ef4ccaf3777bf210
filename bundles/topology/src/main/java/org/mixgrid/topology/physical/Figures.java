package org.mixgrid.topology.physical;

import org.jspecify.annotations.Nullable;
import org.mixgrid.api.network.Physical;
import org.mixgrid.api.network.Physical.Field;

/** One level of the plant, which takes what it lacks from the level above. */
record Figures(@Nullable Physical own, @Nullable Figures above) {
  double get(Field field) {
    Double value = own == null ? null : own.values().get(field);
    return value != null ? value : above != null ? above.get(field) : field.byDefault();
  }

  boolean is(Field flag) {
    return get(flag) != 0;
  }

  double squared(Field field) {
    return get(field) * get(field);
  }

  static double linear(double db) {
    return Math.pow(10, db / 10);
  }
}
