package org.mixgrid.formats.gnpy;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.mixgrid.api.network.Physical;
import org.mixgrid.api.network.Physical.Field;
import org.mixgrid.formats.Words;
import org.mixgrid.formats.json.JsonValue;

/** The elements from one ROADM to the next, as runs with an amplifier between each two. */
final class Chain {
  private record Amplifier(JsonValue element, Settings settings) {}

  private final Amplifiers designer;
  private final Consumer<String> ignore;
  private final List<Run> runs = new ArrayList<>();
  private final List<Amplifier> amplifiers = new ArrayList<>();
  private double powerDbm;

  Chain(
      JsonValue from, List<PlantDesign.Part> parts, Amplifiers designer, Consumer<String> ignore) {
    this.designer = designer;
    this.ignore = ignore;
    runs.add(new Run(designer.rules(), from));
    parts.forEach(this::add);
    run().endingFibre().ifPresent(this::addAmplifierBeside);
    runs.forEach(Run::close);
  }

  private void add(PlantDesign.Part part) {
    JsonValue element = part.element();
    switch (part.type()) {
      case "fiber" ->
          new Fibre(element, designer.library().of("Fiber", element), part.km())
              .split(designer.rules())
              .forEach(this::add);
      case "fused" -> run().addFused(element);
      case "edfa" -> add(new Amplifier(element, Settings.of(element)));
      case "ramanfiber" ->
          throw Equipment.error(
              element,
              "a RamanFiber cannot be modelled; make it a Fiber, followed by an Edfa of a dual_stage Raman type");
      case "multiband_amplifier" ->
          throw Equipment.error(
              element, "a Multiband_amplifier cannot be modelled; make it an Edfa for the C band");
      default ->
          throw Equipment.error(
              element,
              "the type "
                  + Words.quote(element.get("type").text())
                  + " is unknown; a chain has Fiber, Fused and Edfa");
    }
  }

  private void add(Fibre fibre) {
    if (fibre.type().number("dispersion_slope", 0) != 0) {
      ignore.accept("dispersion_slope");
    }
    if (run().endingFibre().isPresent() || (amplifiers.isEmpty() && run().isEmpty())) {
      addAmplifierBeside(fibre);
    }
    run().add(fibre);
  }

  private void addAmplifierBeside(Fibre fibre) {
    add(new Amplifier(fibre.element(), new Settings(List.of())));
  }

  private void add(Amplifier amplifier) {
    if (amplifier.settings.inside("operational").number("tilt_target", 0) != 0) {
      ignore.accept("tilt_target");
    }
    amplifiers.add(amplifier);
    runs.add(new Run(designer.rules(), amplifier.element));
  }

  private Run run() {
    return runs.get(runs.size() - 1);
  }

  /** With the settings of the ROADMs at its ends. */
  Physical design(JsonValue from, Settings source, Settings destination, double roadmOutDbm) {
    Map<Field, Double> link =
        new EnumMap<>(Map.of(Field.ROADM_OUT_DBM, roadmOutDbm, Field.BOOSTER, 0.0));
    List<Physical> spans = new ArrayList<>();
    powerDbm = roadmOutDbm;
    for (int index = 0; index < amplifiers.size(); index++) {
      Run before = runs.get(index);
      Amplifiers.Site site = site(index, source, destination);
      Amplifiers.Setting setting = designer.set(site, powerDbm - before.lossDb());
      PlantDesign.checked(
          site.element(),
          Map.of(Field.NF_DB, setting.noiseFigureDb(), Field.LAUNCH_DBM, setting.leavingDbm()),
          List.of());
      if (isBooster(index)) {
        link.putAll(Map.of(Field.BOOSTER, 1.0, Field.BOOSTER_NF_DB, setting.noiseFigureDb()));
      } else {
        spans.addAll(before.spans(powerDbm, setting.noiseFigureDb()));
      }
      link.merge(Field.AMP_PMD_PS, 1e12 * setting.type().entry().number("pmd", 0), Math::hypot);
      link.merge(Field.AMP_PDL_DB, setting.type().entry().number("pdl", 0), Math::hypot);
      if (setting.type().hasRipple()) {
        ignore.accept("the ripple of advanced_model amplifiers");
      }
      powerDbm = setting.leavingDbm();
    }
    // With no span at all, the link would get a default one and its amplifier.
    if (!run().isEmpty() || spans.isEmpty()) {
      spans.addAll(run().spans(powerDbm, null));
      powerDbm -= run().lossDb();
    }
    return PlantDesign.checked(from, link, spans);
  }

  /** Once it is designed. */
  double arrivingDbm() {
    return powerDbm;
  }

  private boolean isBooster(int index) {
    return index == 0 && runs.get(0).isEmpty();
  }

  private Amplifiers.Site site(int index, Settings source, Settings destination) {
    boolean preamplifier = index == amplifiers.size() - 1 && run().isEmpty();
    List<JsonValue> restricted =
        isBooster(index) ? source.inside("restrictions").list("booster_variety_list") : List.of();
    if (restricted.isEmpty() && preamplifier) {
      restricted = destination.inside("restrictions").list("preamp_variety_list");
    }
    Amplifier amplifier = amplifiers.get(index);
    return new Amplifiers.Site(
        amplifier.element,
        amplifier.settings,
        restricted,
        runs.get(index).endingFibre(),
        preamplifier ? null : runs.get(index + 1).lossDb());
  }
}
