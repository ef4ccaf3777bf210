package org.mixgrid.formats.table;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.mixgrid.api.InvalidInputException;
import org.mixgrid.formats.Input;
import org.mixgrid.formats.Notices;
import org.mixgrid.formats.Text;
import org.mixgrid.formats.Words;
import org.mixgrid.formats.tree.Element;
import org.mixgrid.formats.tree.Xml;

/** The sheets of an xlsx file, as cells. Formulas give the values that were saved with them. */
final class Workbook {
  private static final int MAX_UNPACKED_BYTES = 64 << 20;
  private static final int MAX_PARTS = 10_000;
  private static final int MAX_STRINGS = 1_000_000;
  private static final int MAX_SHEETS = 200;

  private final Input input;
  private final Map<String, byte[]> parts = new HashMap<>();

  private Workbook(Input input) {
    this.input = input;
  }

  static List<Cells> sheets(Input input) {
    Workbook workbook = new Workbook(input);
    try {
      workbook.unpack();
      return workbook.sheets();
    } catch (IOException | IllegalArgumentException e) {
      throw new InvalidInputException(input.name() + ": a damaged xlsx file: " + e.getMessage(), e);
    } catch (XMLStreamException e) {
      throw Xml.malformed(input.name(), e, 0);
    }
  }

  private void unpack() throws IOException {
    int left = MAX_UNPACKED_BYTES;
    try (ZipInputStream zip = new ZipInputStream(input.open(), ISO_8859_1)) {
      for (ZipEntry entry; (entry = zip.getNextEntry()) != null; ) {
        byte[] bytes = zip.readNBytes(left + 1);
        left -= bytes.length;
        parts.put(entry.getName().replace('\\', '/'), bytes);
        if (left < 0 || parts.size() > MAX_PARTS) {
          throw input.error(
              "unpacked, it is larger than the limit of "
                  + (MAX_UNPACKED_BYTES >> 20)
                  + " MiB in "
                  + Words.count(MAX_PARTS, "part"));
        }
      }
    }
    if (!parts.containsKey("xl/workbook.xml")) {
      throw input.error(
          "a zip archive, but not an xlsx workbook; unpack it, or save the sheet as xlsx or CSV");
    }
  }

  private List<Cells> sheets() throws XMLStreamException {
    Map<String, String> targets = new HashMap<>();
    List<String> strings = List.of();
    for (Element relationship : tree("xl/_rels/workbook.xml.rels").children()) {
      String target = relationship.requiredAttribute("Target");
      String path = target.startsWith("/") ? target.substring(1) : "xl/" + target;
      targets.put(relationship.requiredAttribute("Id"), path);
      if (strings.isEmpty() && relationship.requiredAttribute("Type").endsWith("/sharedStrings")) {
        strings = sharedStrings(part(path));
      }
    }
    List<Cells> sheets = new ArrayList<>();
    for (Element sheet : tree("xl/workbook.xml").get("sheets").children()) {
      if (sheet.attribute("state").orElse("visible").equals("visible")) {
        String name = input.name() + ", sheet " + Words.quote(sheet.requiredAttribute("name"));
        sheets.add(
            new SheetCells(
                name,
                part(targets.getOrDefault(sheet.requiredAttribute("id"), "a sheet")),
                strings));
      }
    }
    if (sheets.isEmpty() || sheets.size() > MAX_SHEETS) {
      throw input.error("a workbook must have from 1 to " + MAX_SHEETS + " visible sheets");
    }
    return sheets;
  }

  private List<String> sharedStrings(Text part) throws XMLStreamException {
    List<String> strings = new ArrayList<>();
    XMLStreamReader xml = SheetCells.open(part);
    while (xml.hasNext()) {
      if (xml.next() == XMLStreamConstants.START_ELEMENT && xml.getLocalName().equals("si")) {
        strings.add(SheetCells.content(xml));
        if (strings.size() > MAX_STRINGS) {
          throw input.error("more than the limit of " + Words.count(MAX_STRINGS, "text"));
        }
      }
    }
    return strings;
  }

  private Element tree(String path) {
    return Xml.parse(part(path), new Notices());
  }

  private Text part(String path) {
    byte[] bytes = parts.get(path);
    if (bytes == null) {
      throw input.error("a damaged xlsx file: it lacks " + path);
    }
    return Text.of(Input.of(input.name(), bytes));
  }
}
