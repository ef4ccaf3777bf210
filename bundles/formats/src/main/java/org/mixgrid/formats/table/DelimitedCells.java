package org.mixgrid.formats.table;

import static java.util.Objects.requireNonNull;

import java.io.FilterReader;
import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.util.Iterator;
import java.util.List;
import org.apache.commons.csv.CSVException;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.jspecify.annotations.Nullable;
import org.mixgrid.formats.Text;
import org.mixgrid.formats.Words;

/** The rows of a CSV or TSV file, under one delimiter. */
record DelimitedCells(Text text, char delimiter) implements Cells {
  private static final int MAX_ROW_CHARACTERS = 1 << 20;

  /** The same text under each delimiter that people use. */
  static List<Cells> readings(Text text) {
    return ",;\t|"
        .chars()
        .<Cells>mapToObj(delimiter -> new DelimitedCells(text, (char) delimiter))
        .toList();
  }

  @Override
  public String name() {
    return text.input().name();
  }

  @Override
  public boolean prefersDecimalPoint() {
    return delimiter == ',';
  }

  @Override
  public Cursor open() {
    try {
      return new CsvCursor();
    } catch (IOException e) {
      throw text.input().unreadable(e);
    }
  }

  private final class CsvCursor implements Cursor {
    private final RowLimit source = new RowLimit(text.open());
    private final CSVParser parser =
        CSVFormat.DEFAULT
            .builder()
            .setDelimiter(delimiter)
            .setIgnoreEmptyLines(false)
            .setIgnoreSurroundingSpaces(true)
            .setTrailingData(true)
            .get()
            .parse(source);
    private final Iterator<CSVRecord> records = parser.iterator();
    private long line;

    CsvCursor() throws IOException {}

    @Override
    public String @Nullable [] next() {
      line = parser.getCurrentLineNumber() + 1;
      source.characters = 0;
      try {
        return records.hasNext() ? records.next().values() : null;
      } catch (UncheckedIOException e) {
        IOException cause = requireNonNull(e.getCause());
        throw text.input()
            .error(
                "line "
                    + line
                    + ": "
                    + (cause instanceof CSVException
                        ? "a quote is never closed"
                        : Words.reason(cause)));
      }
    }

    @Override
    public long line() {
      return line;
    }

    @Override
    public void close() {
      try {
        parser.close();
      } catch (IOException e) {
        throw text.input().unreadable(e);
      }
    }
  }

  /** Keeps a quote that is never closed from pulling a whole trace into memory. */
  private static final class RowLimit extends FilterReader {
    long characters;

    RowLimit(Reader in) {
      super(in);
    }

    @Override
    public int read(char[] buffer, int offset, int length) throws IOException {
      int read = super.read(buffer, offset, length);
      characters += read;
      if (characters > MAX_ROW_CHARACTERS) {
        throw new IOException(
            "a row is longer than the limit of "
                + Words.count(MAX_ROW_CHARACTERS, "character")
                + "; is a quote never closed?");
      }
      return read;
    }
  }
}
