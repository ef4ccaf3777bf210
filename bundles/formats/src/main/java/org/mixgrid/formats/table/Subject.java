package org.mixgrid.formats.table;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.mixgrid.api.InvalidInputException;
import org.mixgrid.formats.Notices;
import org.mixgrid.formats.Words;

/**
 * What a table is about. It chooses where several sheets could be meant.
 *
 * @param sheets the names, simplified, that say a sheet is the one
 */
public record Subject(String noun, List<String> sheets) {
  public static final Subject LINKS = of("links", "link", "edges", "fibres", "fibers", "spans");
  public static final Subject NODES = of("nodes", "node", "sites");
  public static final Subject DEMANDS =
      of("demands", "demand", "service", "services", "traffic", "matrix", "requests");

  public static Subject of(String noun, String... otherSheets) {
    return new Subject(noun, Stream.concat(Stream.of(noun), Stream.of(otherSheets)).toList());
  }

  /** Whether a word of the name of a table's sheet says that it is about this. */
  public boolean isSuggestedBy(Table table) {
    return new Heading(table.sheet()).words().stream().anyMatch(sheets::contains);
  }

  /**
   * The picked ones, else the one that is named for it, else the only likely one. Rivals are told
   * of.
   */
  public List<Table> choose(List<Table> tables, Predicate<Table> likely, Notices notices) {
    // A command that reads two things from one workbook gets the picks of both.
    boolean anyLikely = tables.stream().anyMatch(likely);
    List<Table> picked =
        tables.stream()
            .filter(
                table ->
                    notices.picks().isSheet(table.sheet())
                        && !(anyLikely && !likely.test(table) && isAnothers(table)))
            .toList();
    return picked.isEmpty() ? unpicked(tables, likely, notices) : picked;
  }

  private boolean isAnothers(Table table) {
    return !isSuggestedBy(table)
        && Stream.of(LINKS, NODES, DEMANDS).anyMatch(other -> other.isSuggestedBy(table));
  }

  private List<Table> unpicked(List<Table> tables, Predicate<Table> likely, Notices notices) {
    if (tables.size() < 2) {
      return tables;
    }
    List<Table> named =
        tables.stream().filter(table -> sheets.contains(Heading.simplify(table.sheet()))).toList();
    List<Table> likelier = tables.stream().filter(likely).toList();
    List<Table> best = named.size() == 1 ? named : likelier.isEmpty() ? tables : likelier;
    if (best.size() > 1) {
      throw new InvalidInputException(
          "%s: %s could each hold the %s; choose with --sheet NAME"
              .formatted(file(best.get(0)), names(best), noun));
    }
    List<Table> rivals =
        tables.stream().filter(table -> table != best.get(0) && !isAnothers(table)).toList();
    if (!rivals.isEmpty()) {
      notices.warning(
          "%s: the %s are taken from %s, and not from %s; --sheet NAME picks others"
              .formatted(file(best.get(0)), noun, names(best), names(rivals)));
    }
    return best;
  }

  /** As {@link #choose}, where tables cannot be joined. */
  public Optional<Table> one(List<Table> tables, Notices notices) {
    List<Table> chosen = choose(tables, table -> !isAnothers(table), notices);
    if (chosen.size() > 1) {
      throw new InvalidInputException(
          "%s: the %s must be on one sheet, not on %s"
              .formatted(file(chosen.get(0)), noun, names(chosen)));
    }
    return chosen.stream().findFirst();
  }

  private static String file(Table table) {
    return ((SheetCells) table.cells()).file();
  }

  private static String names(List<Table> tables) {
    return Notices.some(
        tables.stream().map(table -> "sheet " + Words.quote(table.sheet())).toList());
  }
}
