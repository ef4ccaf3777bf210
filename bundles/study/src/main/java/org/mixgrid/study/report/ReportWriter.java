package org.mixgrid.study.report;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.mixgrid.formats.Numbers;
import org.mixgrid.formats.table.CsvOutput;

/** Writes a report into a folder. */
public final class ReportWriter {
  private static final MathContext SHOWN_DIGITS = new MathContext(4);
  private static final String STYLE =
      """
      body { font: 16px/1.5 system-ui, sans-serif; color: #1b1f24; max-width: 66rem; margin: 2rem auto; padding: 0 1rem; }
      h2 { margin-top: 2.5rem; border-bottom: 1px solid #d0d7de; }
      p { max-width: 48rem; }
      .row { display: flex; flex-wrap: wrap; gap: 1rem 2rem; align-items: flex-start; }
      .row > * { flex: 1 1 28rem; min-width: 0; max-width: 40rem; }
      figure { margin: 0; } figcaption, dt { color: #57606a; font-size: .85rem; } dd { margin: 0 0 .4rem; }
      svg { width: 100%; height: auto; }
      .table { overflow-x: auto; margin: 1rem 0; }
      table { border-collapse: collapse; font-size: .9rem; }
      th, td { padding: .35rem .6rem; border-bottom: 1px solid #d0d7de; text-align: left; vertical-align: top; }
      td.number { text-align: right; font-variant-numeric: tabular-nums; }
      .holds, .fails { font-weight: 600; white-space: nowrap; } .holds { color: #0072b2; } .fails { color: #b34700; }
      code { background: #f3f4f6; padding: .1rem .3rem; overflow-wrap: anywhere; }
      """;

  private final Path folder;
  private final StringBuilder page = new StringBuilder();

  private ReportWriter(Path folder) {
    this.folder = folder;
  }

  /** Returns the page, which needs none of the other files. */
  public static Path write(Report report, Provenance provenance, Path folder) throws IOException {
    ReportWriter writer = new ReportWriter(folder);
    writer.page.append(
        """
        <!DOCTYPE html>
        <html lang="en"><head><meta charset="utf-8"><meta name="viewport" content="width=device-width">
        <title>%1$s</title><style>
        %2$s</style></head><body>
        <h1>%1$s</h1><p>%3$s</p>
        <dl><dt>Command</dt><dd><code>%4$s</code></dd><dt>Made with</dt><dd>%5$sMixgrid %6$s</dd></dl>
        """
            .formatted(
                Markup.escape(report.title()),
                STYLE,
                Markup.escape(report.introduction()),
                Markup.escape(provenance.command()),
                provenance.seed() == null ? "" : "seed " + provenance.seed() + ", ",
                Markup.escape(provenance.version())));
    for (Section section : report.sections()) {
      writer.write(section);
    }
    return Files.writeString(folder.resolve("index.html"), writer.page.append("</body></html>\n"));
  }

  private void write(Section section) throws IOException {
    page.append("<h2>").append(Markup.escape(section.title())).append("</h2>\n");
    section
        .paragraphs()
        .forEach(text -> page.append("<p>").append(Markup.escape(text)).append("</p>\n"));
    page.append("<div class=\"row\">\n");
    for (Figure figure : section.figures()) {
      String svg = figure.svg();
      Files.writeString(folder.resolve(figure.name() + ".svg"), svg);
      writeCsv(figure.data());
      page.append(
          "<figure>%s<figcaption>%s.svg, %2$s.csv</figcaption></figure>\n"
              .formatted(svg, figure.name()));
    }
    if (!section.findings().isEmpty()) {
      show(
          List.of("Claim", "Measured", "Verdict"),
          section.findings().stream()
              .map(
                  finding ->
                      cell(finding.claim())
                          + cell(finding.measured())
                          + "<td class=\"%s\">%s</td>"
                              .formatted(finding.holds() ? "holds" : "fails", finding.verdict()))
              .toList());
    }
    page.append("</div>\n");
    for (DataTable table : section.tables()) {
      writeCsv(table);
      if (table.shown()) {
        show(
            table.headings(),
            table.rows().stream()
                .map(row -> row.stream().map(ReportWriter::cell).collect(Collectors.joining()))
                .toList());
      }
    }
  }

  private void show(List<String> headings, List<String> rows) {
    page.append("<div class=\"table\"><table><tr>");
    headings.forEach(heading -> page.append("<th>").append(Markup.escape(heading)).append("</th>"));
    page.append("</tr>\n");
    rows.forEach(row -> page.append("<tr>").append(row).append("</tr>\n"));
    page.append("</table></div>\n");
  }

  private static String cell(@Nullable Object value) {
    if (value instanceof Number number) {
      return "<td class=\"number\">"
          + (number instanceof Double real
              ? Numbers.plain(BigDecimal.valueOf(real).round(SHOWN_DIGITS).doubleValue())
              : number)
          + "</td>";
    }
    return "<td>" + Markup.escape(Objects.toString(value, "")) + "</td>";
  }

  private void writeCsv(DataTable table) throws IOException {
    try (CsvOutput csv = new CsvOutput(folder.resolve(table.name() + ".csv"))) {
      csv.row(table.headings());
      for (List<@Nullable Object> row : table.rows()) {
        csv.row(row);
      }
    }
  }
}
