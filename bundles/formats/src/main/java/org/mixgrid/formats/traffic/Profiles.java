package org.mixgrid.formats.traffic;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.mixgrid.api.InvalidInputException;
import org.mixgrid.api.traffic.Profile;
import org.mixgrid.formats.Input;
import org.mixgrid.formats.Notices;
import org.mixgrid.formats.Numbers;
import org.mixgrid.formats.table.Column;
import org.mixgrid.formats.table.Columns;
import org.mixgrid.formats.table.Subject;
import org.mixgrid.formats.table.Table;
import org.mixgrid.formats.table.TableFinder;

/** Reads traffic profiles. */
public final class Profiles {
  private static final Column SHARE =
      Column.required(
              "share",
              "weight",
              "probability",
              "prob",
              "fraction",
              "percent",
              "percentage",
              "proportion",
              "ratio")
          .or(
              "share probability fraction percent percentage proportion",
              "traffic requests demands relative");

  private Profiles() {}

  /** Profile 1, 2 or 3, or a file relative to {@code folder}. */
  public static Profile load(String numberOrFile, Path folder, Notices notices) {
    if (numberOrFile.matches("\\d{1,9}")
        && (numberOrFile.matches("[123]") || !Files.exists(folder.resolve(numberOrFile)))) {
      return Profile.numbered(Integer.parseInt(numberOrFile));
    }
    return read(Input.file(folder.resolve(numberOrFile), numberOrFile), notices);
  }

  public static Profile read(Input input, Notices notices) {
    Table table =
        TableFinder.in(input, notices)
            .require(List.of(Columns.GBPS, SHARE), Subject.of("rates", "profile"))
            .withNumbers(Columns.GBPS, SHARE);
    Map<Double, Double> shares = new HashMap<>();
    table.forEach(
        row -> {
          double gbps = Columns.gbps(table, row, Columns.GBPS);
          double share = row.share(SHARE);
          if (gbps <= 0 || share < 0) {
            throw row.error(gbps <= 0 ? "gbps must be above 0" : "a share cannot be negative");
          }
          if (shares.put(gbps, share) != null) {
            throw row.error(Numbers.plain(gbps) + " Gb/s is listed twice");
          }
        });
    try {
      return new Profile(shares);
    } catch (InvalidInputException e) {
      throw e.at(input.name());
    }
  }
}
