package org.mixgrid.formats;

import static java.util.Objects.requireNonNullElse;

import java.text.Normalizer;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mixgrid.api.InvalidInputException;

/**
 * The user's answers where a file leaves a choice. Each holds for every file of a command that has
 * such a name.
 */
public final class Picks {
  private final Set<String> sheets = new LinkedHashSet<>();
  private final Map<String, String> headings = new LinkedHashMap<>();
  private final Set<String> sheetsFound = new HashSet<>();
  private final Set<String> columnsFound = new HashSet<>();

  /** Each may be a comma list: of names, and of {@code COLUMN=HEADING}. */
  public void add(@Nullable List<String> sheetLists, @Nullable List<String> columnLists) {
    sheets.addAll(requireNonNullElse(sheetLists, List.of()));
    for (String list : requireNonNullElse(columnLists, List.<String>of())) {
      for (String pick : list.split(",(?=\\h*\\w+=)", -1)) {
        String[] sides = pick.split("=", 2);
        if (sides.length < 2 || sides[1].isBlank()) {
          throw new InvalidInputException(
              "--column " + Words.quote(pick) + ": write COLUMN=HEADING, as in km=Length");
        }
        if (headings.put(fold(sides[0]), sides[1]) != null) {
          throw new InvalidInputException("--column: " + Words.quote(sides[0]) + " is given twice");
        }
      }
    }
  }

  public boolean isSheet(String name) {
    return sheets.stream()
        .flatMap(list -> Stream.concat(Stream.of(list), Stream.of(list.split(",", -1))))
        .anyMatch(each -> fold(each).equals(fold(name)));
  }

  public void usedSheet(String name) {
    sheetsFound.add(fold(name));
  }

  /** Whether a heading was picked for a column that has one of some names. */
  public boolean isColumn(List<String> names, String heading) {
    return !headings.isEmpty()
        && names.stream()
            .anyMatch(
                name ->
                    headings.containsKey(name) && fold(headings.get(name)).equals(fold(heading)));
  }

  public void usedColumn(List<String> names) {
    columnsFound.addAll(names);
  }

  /** Call this when all files have been read, so that a slip does not go unnoticed. */
  public void requireUsed() {
    for (String list : sheets) {
      if (!sheetsFound.contains(fold(list))
          && !Stream.of(list.split(",", -1)).map(Picks::fold).allMatch(sheetsFound::contains)) {
        throw new InvalidInputException(
            "--sheet "
                + Words.quote(list)
                + ": no file has a sheet of that name with a table that is wanted");
      }
    }
    headings.forEach(
        (column, heading) -> {
          if (!columnsFound.contains(column)) {
            throw new InvalidInputException(
                "--column %s: no table that takes that column has the heading %s"
                    .formatted(Words.quote(column), Words.quote(heading)));
          }
        });
  }

  private static String fold(String name) {
    return Normalizer.normalize(name, Normalizer.Form.NFKC)
        .strip()
        .replaceAll("\\s+", " ")
        .toLowerCase(Locale.ROOT);
  }
}
