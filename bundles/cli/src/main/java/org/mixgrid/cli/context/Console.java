package org.mixgrid.cli.context;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.BufferedWriter;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.Writer;
import java.util.List;
import org.mixgrid.api.traffic.TrafficResult;
import org.mixgrid.formats.Notices;
import org.mixgrid.formats.Numbers;
import org.mixgrid.formats.Words;
import org.mixgrid.formats.json.Fields;
import org.mixgrid.formats.json.JsonOutput;
import org.mixgrid.formats.text.ProgressBar;
import org.mixgrid.formats.text.ResultText;

/**
 * Results go to {@code out}, and everything else to {@code err}; both are UTF-8 in any locale.
 *
 * @param showsProgress whether {@code err} is a terminal
 */
public record Console(Writer out, PrintWriter err, boolean showsProgress) {
  /** Below this many blocked requests, chance alone moves a figure by a tenth or more. */
  private static final int ENOUGH_BLOCKED = 400;

  public static Console system() {
    // Not System.out, which would hide a full disk or a closed pipe.
    Writer out =
        new BufferedWriter(
            new OutputStreamWriter(new FileOutputStream(FileDescriptor.out), UTF_8), 1 << 16);
    return new Console(
        out, new PrintWriter(System.err, true, UTF_8), Boolean.getBoolean("mixgrid.terminal"));
  }

  public void print(String text) throws IOException {
    out.write(text);
    out.flush();
  }

  public void print(Fields document) throws IOException {
    JsonOutput.write(document, out);
    out.flush();
  }

  /** Call this when all files have been read. */
  public void print(Notices notices) {
    notices.picks().requireUsed();
    notices.lines().forEach(line -> err.println(Words.printable(line)));
  }

  public void error(String message) {
    err.println("mixgrid: " + Words.printable(message));
  }

  public ProgressBar progressBar() {
    return new ProgressBar(showsProgress ? err : null);
  }

  public void flush() {
    new PrintWriter(out).flush();
    err.flush();
  }

  public void warnOfThinFigures(List<TrafficResult> results) {
    Notices warnings = new Notices();
    for (TrafficResult result : results) {
      if (result.blockedRequests() < ENOUGH_BLOCKED) {
        warnings.warning(
            "%s at %s Erlangs blocked %s, too few to trust its figures; raise --requests or the load"
                .formatted(
                    ResultText.label(result),
                    Numbers.fixed(requireNonNull(result.erlangs()), 1),
                    Words.count(result.blockedRequests(), "request")));
      }
    }
    print(warnings);
  }
}
