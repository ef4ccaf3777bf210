package org.mixgrid.formats.network.reader;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.mixgrid.api.InvalidInputException;
import org.mixgrid.formats.Syntax;
import org.mixgrid.formats.Text;
import org.mixgrid.formats.Words;
import org.mixgrid.formats.network.draft.Draft;
import org.mixgrid.formats.table.Table;

/**
 * Reads a line for each link, with no header: two nodes, and a weight or NetworkX's attributes.
 * Counts may stand above them.
 */
final class EdgeListReader {
  private static final int LINES_TO_RECOGNISE = 20;
  private static final Pattern NUMBER =
      Pattern.compile("[-+]?(\\d+[.,]?\\d*|\\.\\d+)([eE][-+]?\\d+)?");
  private static final Pattern ATTRIBUTE =
      Pattern.compile(
          "['\"]([^'\"]{1,200})['\"]\\h*:\\h*(?:'([^']*)'|\"([^\"]*)\"|(?:np\\.\\w+\\()?([^,(){}\\[]+))");

  private record Line(long number, List<String> fields, String attributes) {
    static Line of(long number, String text) {
      int brace = text.indexOf('{');
      String cells = (brace < 0 ? text : text.substring(0, brace)).strip();
      String between =
          Stream.of("\t", ";", "|")
              .filter(cells::contains)
              .findFirst()
              .map(Pattern::quote)
              .orElse(
                  cells.matches("[^, ]+ +[^, ]+( .*)?") && !cells.matches(".*,.*,.*") ? " +" : ",");
      return new Line(
          number,
          Stream.of(cells.split(between, -1))
              .map(cell -> cell.strip().replaceFirst("^\"(.*)\"$", "$1"))
              .filter(cell -> !cell.isEmpty())
              .toList(),
          brace < 0 ? "" : text.substring(brace));
    }

    boolean isCount() {
      return fields.size() == 1 && fields.get(0).matches("\\d{1,9}");
    }

    boolean hasWeight() {
      return fields.size() > 2 && fields.stream().skip(2).allMatch(NUMBER.asMatchPredicate());
    }

    boolean isOfNumbers() {
      return fields.size() == 2 && fields.stream().allMatch(NUMBER.asMatchPredicate());
    }
  }

  private EdgeListReader() {}

  /** Two words alone could be anything, so a list of only those must have links that meet. */
  static boolean recognises(Source source) {
    if (Syntax.isWorkbook(source.input)) {
      return false;
    }
    List<Line> links =
        lines(Text.of(source.input).head())
            .dropWhile(Line::isCount)
            .limit(LINES_TO_RECOGNISE)
            .toList();
    return !links.isEmpty()
        && (links.get(0).hasWeight()
            || (links.get(0).fields.size() == 2
                && (links.get(0).isOfNumbers()
                    || !links.get(0).attributes.isEmpty()
                    || meet(links))))
        && LinkTableReader.tablesIn(source).stream()
            .allMatch(
                table ->
                    table.headings().stream().allMatch(heading -> heading.length() < 2)
                        && meet(links));
  }

  private static boolean meet(List<Line> links) {
    return links.stream().allMatch(line -> line.fields.size() == 2)
        && links.stream()
            .skip(1)
            .anyMatch(
                line ->
                    !line.fields.equals(links.get(0).fields)
                        && !Collections.disjoint(line.fields, links.get(0).fields));
  }

  private static Stream<Line> lines(String text) {
    AtomicLong number = new AtomicLong();
    return text.lines()
        .map(
            line ->
                Line.of(
                    number.incrementAndGet(), line.replaceFirst("^\\h*(%|//).*|(^|\\h)#.*", "")))
        .filter(line -> !line.fields.isEmpty());
  }

  static Draft read(Source source) {
    Draft draft = source.draft("edge list");
    Optional<Table> nodes = NodeTables.find(source, List.of());
    nodes.ifPresent(table -> NodeTables.read(table, draft));
    AttributeReader reader = new AttributeReader(draft);
    List<Integer> counts = new ArrayList<>();
    lines(source.text().whole())
        .forEach(
            line -> {
              if (draft.spans.isEmpty() && line.isCount() && counts.size() < 2) {
                counts.add(Integer.valueOf(line.fields.get(0)));
                return;
              }
              String place = source.input.name() + ": line " + line.number;
              if (line.fields.size() < 2) {
                throw new InvalidInputException(place + ": a link needs two nodes");
              }
              reader.describe(
                  draft.addSpan(
                      place, line.fields.get(0), line.fields.get(1), Draft.Listing.UNSAID),
                  attributes(line, place, source));
            });
    NodeTables.addUnlisted(draft, nodes.isPresent());
    List<Integer> found = List.of(draft.sites.size(), draft.spans.size());
    if (!counts.isEmpty()
        && (counts.size() == 1 ? !found.contains(counts.get(0)) : !counts.equals(found))) {
      draft.warning(
          "it begins with the counts %s, but has %s and %s"
              .formatted(
                  counts, Words.count(found.get(0), "node"), Words.count(found.get(1), "link")));
    }
    return draft;
  }

  /** Several numbers are known by their places, from 3. */
  private static Attributes attributes(Line line, String place, Source source) {
    Attributes attributes = new Attributes(place);
    for (int index = 2; index < line.fields.size(); index++) {
      String value = line.fields.get(index);
      if (value.matches("[1-9]\\d{0,2},\\d{3}")) {
        throw new InvalidInputException(
            place
                + ": the comma in "
                + Words.quote(value)
                + " could part thousands or decimals; write it with a point, or without");
      }
      attributes.put(
          line.fields.size() == 3 && !source.notices.picks().isColumn(List.of("km"), "3")
              ? "weight"
              : Integer.toString(index + 1),
          value.replace(',', '.'));
    }
    ATTRIBUTE
        .matcher(line.attributes)
        .results()
        .forEach(
            pair ->
                attributes.put(
                    pair.group(1),
                    Stream.of(pair.group(2), pair.group(3), pair.group(4))
                        .filter(Objects::nonNull)
                        .findFirst()
                        .orElse("")));
    return attributes;
  }
}
