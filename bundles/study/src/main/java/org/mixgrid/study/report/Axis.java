package org.mixgrid.study.report;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.mixgrid.formats.Numbers;

/** Maps values to pixels between round limits, and names the ticks. */
final class Axis {
  record Tick(double value, String label) {}

  private static final int WANTED_TICKS = 6;

  private final double low;
  private final double high;
  private final boolean logarithmic;
  private final List<Tick> ticks;

  private Axis(double low, double high, boolean logarithmic, List<Tick> ticks) {
    this.low = low;
    this.high = high;
    this.logarithmic = logarithmic;
    this.ticks = ticks;
  }

  /** With ticks at multiples of 1, 2 or 5 times a power of ten. */
  static Axis linear(double min, double max) {
    double span = max > min ? max - min : Math.max(Math.abs(max), 1e-3);
    int exponent = (int) Math.floor(Math.log10(span / WANTED_TICKS));
    double rough = span / WANTED_TICKS / Math.pow(10, exponent);
    BigDecimal step =
        BigDecimal.valueOf(rough < 1.5 ? 1 : rough < 3.5 ? 2 : rough < 7.5 ? 5 : 10)
            .scaleByPowerOfTen(exponent);
    long first = (long) Math.floor(min / step.doubleValue() + 1e-9);
    long last = Math.max(first + 1, (long) Math.ceil(max / step.doubleValue() - 1e-9));
    List<Tick> ticks =
        LongStream.rangeClosed(first, last)
            .mapToObj(count -> step.multiply(BigDecimal.valueOf(count)).doubleValue())
            .map(value -> new Tick(value, Numbers.plain(value)))
            .toList();
    double margin = 0.03 * (last - first) * step.doubleValue();
    return new Axis(
        ticks.get(0).value - margin, ticks.get(ticks.size() - 1).value + margin, false, ticks);
  }

  /**
   * Over positive values. Every multiple of a power of ten has a tick, and as many as fit have
   * labels.
   */
  static Axis logarithmic(double min, double max) {
    List<Tick> ticks = new ArrayList<>();
    double decades = Math.log10(max / min);
    for (int exponent = (int) Math.floor(Math.log10(min)) - 1;
        exponent <= Math.log10(max) + 1;
        exponent++) {
      for (int digit = 1; digit < 10; digit++) {
        double value = BigDecimal.valueOf(digit).scaleByPowerOfTen(exponent).doubleValue();
        boolean labelled =
            digit == 1 || decades < 0.7 || (decades < 2.2 && (digit == 2 || digit == 5));
        ticks.add(new Tick(value, labelled ? Numbers.plain(value) : ""));
      }
    }
    double low =
        ticks.stream()
            .mapToDouble(Tick::value)
            .filter(value -> value < min * 0.9)
            .max()
            .orElseThrow();
    double high =
        ticks.stream()
            .mapToDouble(Tick::value)
            .filter(value -> value > max * 1.1)
            .min()
            .orElseThrow();
    double margin = Math.pow(high / low, 0.02);
    return new Axis(
        low / margin,
        high * margin,
        true,
        ticks.stream().filter(tick -> tick.value >= low && tick.value <= high).toList());
  }

  static Axis categories(List<String> names) {
    return new Axis(
        -0.5,
        names.size() - 0.5,
        false,
        IntStream.range(0, names.size())
            .mapToObj(index -> new Tick(index, names.get(index)))
            .toList());
  }

  List<Tick> ticks() {
    return ticks;
  }

  /** Where a value lies, from 0 to 1. One beyond the axis lies at its end. */
  double share(double value) {
    double share =
        logarithmic
            ? Math.log(Math.max(value, low) / low) / Math.log(high / low)
            : (value - low) / (high - low);
    return Math.max(0, Math.min(1, share));
  }
}
