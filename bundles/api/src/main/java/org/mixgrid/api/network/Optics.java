package org.mixgrid.api.network;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.mixgrid.api.InvalidInputException;

/**
 * What lets a mode be judged by GSNR. Figures in dB are in 0.1 nm.
 *
 * @param gbd the symbol rate of one carrier
 * @param osnrDb the least that its receiver needs
 * @param txOsnrDb the network's if absent
 * @param cd its penalties by ps/nm of dispersion; none means no penalty
 * @param pmd likewise by ps
 * @param pdl likewise by dB
 */
public record Optics(
    double gbd,
    double osnrDb,
    @Nullable Double txOsnrDb,
    List<Penalty> cd,
    List<Penalty> pmd,
    List<Penalty> pdl) {
  /** A point of a table. Between points the penalty is linear, and outside them infinite. */
  public record Penalty(double value, double db) {}

  public Optics {
    Checks.between("osnrDb", osnrDb, 0, 50);
    if (txOsnrDb != null) {
      Checks.between("txOsnrDb", txOsnrDb, 10, 100);
    }
    cd = checked("cd", cd);
    pmd = checked("pmd", pmd);
    pdl = checked("pdl", pdl);
  }

  private static List<Penalty> checked(String name, List<Penalty> table) {
    double before = Double.NEGATIVE_INFINITY;
    for (Penalty point : table) {
      if (!(point.value > before)) {
        throw new InvalidInputException(
            "%s: the values must rise, and %s follows %s"
                .formatted(name, Checks.show(point.value), Checks.show(before)));
      }
      if (!(point.db >= 0)) {
        throw new InvalidInputException(
            name + ": a penalty cannot be " + Checks.show(point.db) + " dB");
      }
      before = point.value;
    }
    return List.copyOf(table);
  }
}
