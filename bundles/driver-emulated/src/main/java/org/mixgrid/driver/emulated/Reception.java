package org.mixgrid.driver.emulated;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mixgrid.api.device.TransceiverReading.Figure;
import org.mixgrid.api.network.Catalogue;
import org.mixgrid.api.network.Optics;
import org.mixgrid.api.network.Transceiver;
import org.mixgrid.topology.Topology;
import org.mixgrid.topology.physical.Receiver;

/** What a receiver measures, by the GSNR model. */
final class Reception {
  static final double DARK_DBM = -40;

  /** At a node that sets no drop power. */
  static final double USUAL_DBM = -10;

  private static final double REFERENCE_GHZ = 12.5;
  private static final Pattern POINTS =
      Pattern.compile("(\\d{1,4})-?QAM", Pattern.CASE_INSENSITIVE);

  private Reception() {}

  /** A mode that the catalogue does not judge by GSNR is taken for a load carrier. */
  static Map<Figure, Double> of(
      Topology topology,
      Catalogue catalogue,
      Transceiver.@Nullable Setting mode,
      List<Integer> arcs) {
    Receiver receiver =
        Optional.ofNullable(mode)
            .flatMap(each -> optics(catalogue, each))
            .map(topology.physical()::receiver)
            .orElseGet(topology.physical()::loadReceiver);
    double osnrDb =
        receiver.gsnrDb(
            arcs.stream().mapToDouble(arc -> topology.physical().of(arc).noise()).sum());
    double esnrDb = osnrDb - 10 * Math.log10(receiver.gbd() / REFERENCE_GHZ);
    double errors = bitErrorRatio(mode == null ? "" : mode.format(), Math.pow(10, esnrDb / 10));
    return Map.of(
        Figure.OSNR_DB,
        Math.round(100 * osnrDb) / 100.0,
        Figure.ESNR_DB,
        Math.round(100 * esnrDb) / 100.0,
        Figure.PRE_FEC_BER,
        new BigDecimal(errors, new MathContext(3))
            .setScale(18, RoundingMode.HALF_UP)
            .doubleValue());
  }

  private static Optional<Optics> optics(Catalogue catalogue, Transceiver.Setting mode) {
    return catalogue.rates().stream()
        .filter(rate -> rate.gbps() == mode.gbps())
        .flatMap(rate -> rate.modes().stream())
        .filter(each -> each.format().equals(mode.format()) && each.slots() == mode.slots())
        .flatMap(each -> Stream.ofNullable(each.optics()))
        .findFirst()
        .or(() -> Optional.ofNullable(catalogue.fixedOptics()));
  }

  /** Of Gray-coded QAM in Gaussian noise. A format whose name tells nothing is taken for QPSK. */
  static double bitErrorRatio(String format, double snr) {
    if (format.toUpperCase(Locale.ROOT).contains("BPSK")) {
      return erfc(Math.sqrt(snr)) / 2;
    }
    Matcher named = POINTS.matcher(format);
    double points = named.find() ? Math.max(4, Integer.parseInt(named.group(1))) : 4;
    return 2
        * Math.log(2)
        / Math.log(points)
        * (1 - 1 / Math.sqrt(points))
        * erfc(Math.sqrt(1.5 * snr / (points - 1)));
  }

  /** Karagiannidis and Lioumpas's approximation, which keeps its precision in the tail. */
  private static double erfc(double x) {
    return x == 0
        ? 1
        : -Math.expm1(-1.98 * x) * Math.exp(-x * x) / (1.135 * Math.sqrt(Math.PI) * x);
  }
}
