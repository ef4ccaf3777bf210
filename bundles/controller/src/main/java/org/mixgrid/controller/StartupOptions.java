package org.mixgrid.controller;

import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.mixgrid.api.network.Catalogue;
import org.mixgrid.api.policy.Modulation;
import org.mixgrid.api.policy.PathOrder;
import org.mixgrid.api.policy.PolicySettings;
import org.mixgrid.api.policy.Reach;
import org.mixgrid.formats.Input;
import org.mixgrid.formats.Notices;
import org.mixgrid.formats.Numbers;
import org.mixgrid.formats.Words;
import org.mixgrid.formats.json.CatalogueJson;
import org.mixgrid.formats.json.JsonValue;
import org.mixgrid.formats.network.NetworkOptions;
import org.mixgrid.formats.network.Networks;
import org.mixgrid.intent.ControllerSetup;

/**
 * Reads the {@code mixgrid.*} framework properties, which {@code mixgrid serve} sets from its
 * options.
 */
final class StartupOptions {
  private StartupOptions() {}

  static ControllerSetup read(Function<String, @Nullable String> properties) {
    Function<String, Optional<String>> option =
        name -> Optional.ofNullable(properties.apply("mixgrid." + name));
    PolicySettings defaults = PolicySettings.DEFAULT;
    return new ControllerSetup(
        Networks.load(
            option.apply("network").orElse("nsfnet"),
            Path.of(""),
            NetworkOptions.NONE,
            new Notices()),
        option
            .apply("catalogue")
            .map(file -> CatalogueJson.read(JsonValue.parse(Input.file(Path.of(file)))))
            .orElse(Catalogue.BUILT_IN),
        new PolicySettings(
            option.apply("policy").orElse(defaults.policy()),
            option
                .apply("modulation")
                .map(word -> Words.parse(Modulation.class, word))
                .orElse(defaults.modulation()),
            option
                .apply("reach")
                .map(word -> Words.parse(Reach.class, word))
                .orElse(defaults.reach()),
            option.apply("k").map(k -> Numbers.smallWhole(Numbers.parse(k))).orElse(defaults.k()),
            option
                .apply("path-order")
                .map(word -> Words.parse(PathOrder.class, word))
                .orElse(null)),
        ControllerSetup.Timing.DEFAULT);
  }
}
