package org.mixgrid.formats.network.context;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.function.Predicate;
import org.mixgrid.api.network.Catalogue;
import org.mixgrid.api.network.Mode;
import org.mixgrid.api.network.Network;
import org.mixgrid.api.network.Physical.Field;
import org.mixgrid.api.network.SlotRange;
import org.mixgrid.formats.Notices;
import org.mixgrid.formats.Numbers;
import org.mixgrid.formats.Words;

/** What can be said of a GNPy network only once it is known which modes are to run on it. */
public final class Caveats {
  /** Where the plant comes from. */
  public enum Origin {
    THE_FILE,
    LENGTHS_ONLY,
    DESIGNED,
    DESIGNED_LEVELLING_PER_CARRIER
  }

  private static final double SLOT_GHZ = SlotRange.SLOT_MHZ / 1000.0;

  private final String file;
  private final Network network;
  private final Origin origin;
  private final Notices notices;

  public Caveats(String file, Network network, Origin origin, Notices notices) {
    this.file = file;
    this.network = network;
    this.origin = origin;
    this.notices = notices;
  }

  /** For whatever judges GSNR, with any catalogue. */
  public void noteDefaults() {
    if (origin == Origin.LENGTHS_ONLY) {
      warn(
          "without its equipment library only the lengths were read, so GSNR is judged from defaults; give --equipment");
    }
  }

  public void note(Catalogue catalogue) {
    List<Mode> modes =
        catalogue.rates().stream()
            .flatMap(rate -> rate.modes().stream())
            .filter(mode -> mode.optics() != null)
            .toList();
    if (!modes.isEmpty() || catalogue.fixedOptics() != null) {
      noteDefaults();
    }
    if (origin == Origin.THE_FILE || origin == Origin.LENGTHS_ONLY) {
      return;
    }
    double gbd = load(Field.LOAD_GBD);
    double spacing = load(Field.LOAD_SPACING_GHZ);
    double band = load(Field.LOAD_CARRIERS) * spacing;
    if (origin == Origin.DESIGNED_LEVELLING_PER_CARRIER) {
      warnOf(
          modes,
          mode -> gbd(mode) > 1.1 * gbd,
          "its ROADMs level power per carrier, so the figures of these modes hold only if each is sent 10 log10(gbd / "
              + Numbers.plain(gbd)
              + ") dB above the load: ");
    }
    warnOf(
        modes,
        mode -> gbd(mode) * spacing > gbd * SLOT_GHZ * mode.slots(),
        "these modes pack denser than the load in SI, so a band full of them does worse than is judged: ");
    if (network.links().stream().anyMatch(link -> SLOT_GHZ * link.slots() > band)) {
      warn(
          "the load in SI fills %s GHz, and links have more slots than that, so more may be lit than is judged; --slots %s would match"
              .formatted(Numbers.plain(band), (long) (band / SLOT_GHZ)));
    }
  }

  private double load(Field field) {
    return requireNonNull(requireNonNull(network.physical()).values().get(field));
  }

  private static double gbd(Mode mode) {
    return requireNonNull(mode.optics()).gbd();
  }

  private void warnOf(List<Mode> modes, Predicate<Mode> concerned, String what) {
    List<String> formats =
        modes.stream()
            .filter(concerned)
            .map(mode -> Words.quote(mode.format()))
            .distinct()
            .toList();
    if (!formats.isEmpty()) {
      warn(what + Notices.some(formats));
    }
  }

  private void warn(String message) {
    notices.warning(file + ": " + message);
  }
}
