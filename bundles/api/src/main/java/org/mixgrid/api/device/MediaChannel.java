package org.mixgrid.api.device;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * A band of frequencies that a ROADM switches from one port to another.
 *
 * @param in the id of a link or of an add/drop port, or {@code add-drop}
 * @param intent the key of the intent that it serves; absent if Mixgrid did not create it
 */
public record MediaChannel(
    String in, String out, long lowerMHz, long upperMHz, @Nullable String intent) {
  /** The same band in the other direction. */
  public MediaChannel mirrored() {
    return new MediaChannel(out, in, lowerMHz, upperMHz, intent);
  }

  @Override
  public String toString() {
    return String.format(
        Locale.ROOT, "%s to %s, %.4f-%.4f THz", in, out, lowerMHz / 1e6, upperMHz / 1e6);
  }
}
