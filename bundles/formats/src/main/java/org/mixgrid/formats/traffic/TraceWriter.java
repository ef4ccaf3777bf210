package org.mixgrid.formats.traffic;

import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import org.mixgrid.api.InvalidInputException;
import org.mixgrid.api.network.Network;
import org.mixgrid.api.network.Node;
import org.mixgrid.formats.Words;
import org.mixgrid.formats.table.CsvOutput;

/** Writes a trace that reads back to exactly the same times. */
public final class TraceWriter implements Closeable {
  private final CsvOutput csv;
  private final List<Node> nodes;
  private long rows;

  public TraceWriter(Path file, Network network) throws IOException {
    nodes = network.nodes();
    try {
      csv = new CsvOutput(file);
    } catch (IOException e) {
      throw new InvalidInputException("cannot write " + file + ": " + Words.reason(e), e);
    }
    csv.row(List.of("id", "arrival", "holding", "source", "destination", "gbps"));
  }

  /** With node numbers. */
  public void write(double arrival, double departure, int source, int destination, double gbps) {
    BigDecimal start = BigDecimal.valueOf(arrival);
    try {
      csv.row(
          List.of(
              "r" + ++rows,
              start,
              BigDecimal.valueOf(departure).subtract(start),
              nodes.get(source).id(),
              nodes.get(destination).id(),
              gbps));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public void close() throws IOException {
    csv.close();
  }
}
