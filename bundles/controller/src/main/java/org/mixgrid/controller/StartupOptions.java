package org.mixgrid.controller;

import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.mixgrid.api.network.Catalogue;
import org.mixgrid.api.policy.Modulation;
import org.mixgrid.formats.Input;
import org.mixgrid.formats.Notices;
import org.mixgrid.formats.Numbers;
import org.mixgrid.formats.Text;
import org.mixgrid.formats.Words;
import org.mixgrid.formats.json.CatalogueJson;
import org.mixgrid.formats.network.Networks;
import org.mixgrid.formats.network.context.NetworkOptions;
import org.mixgrid.intent.ControllerSetup;
import org.mixgrid.pce.policy.PathOrder;
import org.mixgrid.pce.policy.PolicySettings;
import org.mixgrid.pce.policy.Reach;
import org.mixgrid.store.Database;

/**
 * The {@code mixgrid.*} framework properties, which {@code mixgrid serve} sets from its options.
 */
record StartupOptions(Function<String, @Nullable String> properties) {

  Database database() {
    Path data = Path.of(option("data").orElse(String.valueOf(properties.apply("karaf.data"))));
    // In a file, because the URL may hold a password and properties show in the shell.
    return Database.of(
        data,
        option("db-file")
            .map(file -> Text.of(Input.file(Path.of(file))).whole().strip())
            .orElse(null));
  }

  /** The network is used only if the store has none. Other options replace the stored values. */
  ControllerSetup applyTo(Optional<ControllerSetup> saved) {
    ControllerSetup base =
        saved.orElseGet(
            () ->
                new ControllerSetup(
                    Networks.load(
                        option("network").orElse("nsfnet"),
                        Path.of(""),
                        NetworkOptions.NONE,
                        new Notices()),
                    catalogue("first-catalogue").orElse(Catalogue.BUILT_IN),
                    PolicySettings.DEFAULT,
                    ControllerSetup.Timing.DEFAULT));
    PolicySettings stored = base.settings();
    return new ControllerSetup(
        base.network(),
        catalogue("catalogue").orElse(base.catalogue()),
        new PolicySettings(
            option("policy").orElse(stored.policy()),
            option("modulation")
                .map(word -> Words.parse(Modulation.class, word))
                .orElse(stored.modulation()),
            option("reach").map(word -> Words.parse(Reach.class, word)).orElse(stored.reach()),
            number("k").orElse(stored.k()),
            option("path-order")
                .map(word -> Words.parse(PathOrder.class, word))
                .orElse(stored.pathOrder()),
            number("moves").orElse(stored.moves())),
        timing(base.timing()),
        base.links(),
        base.intents());
  }

  private ControllerSetup.Timing timing(ControllerSetup.Timing usual) {
    return usual
        .withDeviceTimeLimit(seconds("device-timeout").orElse(usual.deviceTimeLimit()))
        .withWaitToRestore(seconds("wait-to-restore").orElse(usual.waitToRestore()))
        .withHoldOff(number("hold-off-ms").map(Duration::ofMillis).orElse(usual.holdOff()));
  }

  private Optional<Catalogue> catalogue(String name) {
    return option(name).map(source -> CatalogueJson.load(source, Path.of(""), new Notices()));
  }

  private Optional<Duration> seconds(String name) {
    return option(name)
        .map(text -> Duration.ofMillis(Math.round(Numbers.parse(text).doubleValue() * 1000)));
  }

  private Optional<String> option(String name) {
    return Optional.ofNullable(properties.apply("mixgrid." + name));
  }

  private Optional<Integer> number(String name) {
    return option(name).map(text -> Numbers.smallWhole(Numbers.parse(text)));
  }
}
