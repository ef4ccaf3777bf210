package org.mixgrid.formats.table;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;
import org.mixgrid.api.InvalidInputException;
import org.mixgrid.formats.Numbers;
import org.mixgrid.formats.Text;
import org.mixgrid.formats.tree.Xml;

/** The rows of one sheet of a workbook. */
record SheetCells(String name, Text part, List<String> sharedStrings) implements Cells {
  private static final Pattern REFERENCE = Pattern.compile("([A-Z]{1,3})\\d+");
  private static final int MOST_COLUMNS = 1000;

  /** A spreadsheet shows 15 digits, and stores 0.1 + 0.2 with noise in the 17th. */
  private static final MathContext SHOWN_DIGITS = new MathContext(15);

  @Override
  public boolean prefersDecimalPoint() {
    return false;
  }

  @Override
  public String rowNoun() {
    return "row";
  }

  @Override
  public Cursor open() {
    try {
      return new SheetCursor(open(part));
    } catch (XMLStreamException e) {
      throw Xml.malformed(name, e, 0);
    }
  }

  static XMLStreamReader open(Text part) throws XMLStreamException {
    try {
      return Xml.open(part.open());
    } catch (IOException e) {
      throw part.input().unreadable(e);
    }
  }

  /**
   * The text of the cell or shared string that has just started, without formulas and phonetic
   * hints.
   */
  static String content(XMLStreamReader xml) throws XMLStreamException {
    StringBuilder text = new StringBuilder();
    int skippedFrom = Integer.MAX_VALUE;
    for (int depth = 1; depth > 0; ) {
      int event = xml.next();
      if (event == XMLStreamConstants.END_ELEMENT) {
        skippedFrom = depth-- == skippedFrom ? Integer.MAX_VALUE : skippedFrom;
      } else if (event == XMLStreamConstants.START_ELEMENT) {
        if (depth < skippedFrom && xml.getLocalName().matches("[vt]")) {
          text.append(xml.getElementText());
        } else if (++depth < skippedFrom && xml.getLocalName().equals("rPh")) {
          skippedFrom = depth;
        }
      }
    }
    return text.toString();
  }

  private final class SheetCursor implements Cursor {
    private final XMLStreamReader xml;
    private long row;
    private int column;

    SheetCursor(XMLStreamReader xml) {
      this.xml = xml;
    }

    @Override
    public String @Nullable [] next() {
      List<String> cells = new ArrayList<>();
      column = -1;
      try {
        while (xml.hasNext()) {
          int event = xml.next();
          String element = xml.hasName() ? xml.getLocalName() : "";
          if (event == XMLStreamConstants.START_ELEMENT && element.equals("row")) {
            String number = requireNonNullElse(xml.getAttributeValue(null, "r"), "");
            row = number.matches("\\d{1,9}") ? Math.max(row + 1, Long.parseLong(number)) : row + 1;
          } else if (event == XMLStreamConstants.START_ELEMENT && element.equals("c")) {
            readCell(cells);
          } else if (event == XMLStreamConstants.END_ELEMENT && element.equals("row")) {
            return cells.toArray(String[]::new);
          }
        }
        return null;
      } catch (XMLStreamException e) {
        throw Xml.malformed(name, e, 0);
      }
    }

    private void readCell(List<String> cells) throws XMLStreamException {
      Matcher reference =
          REFERENCE.matcher(requireNonNullElse(xml.getAttributeValue(null, "r"), ""));
      column =
          reference.matches()
              ? reference.group(1).chars().reduce(0, (sum, letter) -> 26 * sum + letter - 'A' + 1)
                  - 1
              : column + 1;
      String type = requireNonNullElse(xml.getAttributeValue(null, "t"), "n");
      String content = content(xml);
      if (!content.isEmpty() && column < MOST_COLUMNS) {
        cells.addAll(Collections.nCopies(Math.max(0, column + 1 - cells.size()), ""));
        cells.set(column, value(type, content));
      }
    }

    private String value(String type, String content) {
      try {
        if (type.equals("s")) {
          int index = Numbers.smallWhole(Numbers.parse(content));
          if (index < 0 || index >= sharedStrings.size()) {
            throw new InvalidInputException("a cell refers to a text that the file lacks");
          }
          return sharedStrings.get(index);
        }
        if (!type.equals("n")) {
          return content;
        }
        BigDecimal number = Numbers.parse(content).round(SHOWN_DIGITS).stripTrailingZeros();
        // A number cell is never ambiguous, so it must not look like 1.234 with a thousands dot.
        return (number.scale() == 3 ? number.setScale(4) : number).toPlainString();
      } catch (InvalidInputException e) {
        throw e.at(place(row));
      }
    }

    @Override
    public long line() {
      return row;
    }

    @Override
    public void close() {}
  }
}
