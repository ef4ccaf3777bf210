package org.mixgrid.formats.gnpy;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.mixgrid.api.network.Physical;
import org.mixgrid.api.network.Physical.Field;
import org.mixgrid.formats.json.JsonValue;

/** All that lies between two amplifiers or ROADMs: fibres, and the fused joints among them. */
final class Run {
  private final Settings rules;
  private final List<Map<Field, Double>> spans = new ArrayList<>();
  private final List<JsonValue> elements = new ArrayList<>();
  private @Nullable Fibre endingFibre;
  private boolean startsWithAFibre;
  private double fusedDb;

  /** With the element to blame if it has no fibre. */
  private JsonValue last;

  private boolean empty = true;

  Run(Settings rules, JsonValue before) {
    this.rules = rules;
    last = before;
  }

  void add(Fibre fibre) {
    Map<Field, Double> span = fibre.span(rules);
    // Now, before a loss in the wrong unit has been designed around.
    PlantDesign.checked(fibre.element(), span, List.of());
    span.merge(Field.IN_LOSS_DB, fusedDb, Double::sum);
    spans.add(span);
    elements.add(fibre.element());
    startsWithAFibre |= empty;
    endingFibre = fibre;
    fusedDb = 0;
    empty = false;
  }

  void addFused(JsonValue element) {
    fusedDb += Settings.of(element).inside("params").number("loss", 1);
    last = element;
    endingFibre = null;
    empty = false;
  }

  /**
   * Adds what only the whole run decides: the ageing allowance, the padding, and any last joints.
   */
  void close() {
    if (spans.isEmpty()) {
      spans.add(new EnumMap<>(Map.of(Field.KM, 0.0)));
      elements.add(last);
    }
    spans
        .get(spans.size() - 1)
        .merge(
            Field.OUT_LOSS_DB, endingFibre == null ? fusedDb : rules.number("EOL", 0), Double::sum);
    if (startsWithAFibre && endingFibre != null) {
      spans
          .get(0)
          .merge(
              Field.IN_LOSS_DB, Math.max(0, rules.number("padding", 10) - lossDb()), Double::sum);
    }
  }

  boolean isEmpty() {
    return empty;
  }

  Optional<Fibre> endingFibre() {
    return Optional.ofNullable(endingFibre);
  }

  double lossDb() {
    double loss = 0;
    for (Map<Field, Double> span : spans) {
      ToDoubleFunction<Field> of = field -> span.getOrDefault(field, 0.0);
      loss +=
          of.applyAsDouble(Field.IN_LOSS_DB)
              + of.applyAsDouble(Field.KM) * of.applyAsDouble(Field.LOSS_DB_PER_KM)
              + of.applyAsDouble(Field.OUT_LOSS_DB);
    }
    return loss;
  }

  /** With the noise figure of the amplifier that follows, if one does. */
  List<Physical> spans(double launchDbm, @Nullable Double nextNfDb) {
    spans.get(0).put(Field.LAUNCH_DBM, launchDbm);
    List<Physical> written = new ArrayList<>();
    for (int index = 0; index < spans.size(); index++) {
      if (index == spans.size() - 1 && nextNfDb != null) {
        spans.get(index).put(Field.NF_DB, nextNfDb);
      } else {
        spans.get(index).put(Field.AMPLIFIED, 0.0);
      }
      written.add(PlantDesign.checked(elements.get(index), spans.get(index), List.of()));
    }
    return written;
  }
}
