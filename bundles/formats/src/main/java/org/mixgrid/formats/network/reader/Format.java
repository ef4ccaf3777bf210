package org.mixgrid.formats.network.reader;

import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.mixgrid.formats.Syntax;
import org.mixgrid.formats.network.draft.Draft;

/** A format of networks. A new one is a class with two methods, and a line in {@link #ALL}. */
public record Format(
    String name, Syntax syntax, Predicate<Source> recognises, Function<Source, Draft> reader) {
  /** The first of a file's syntax that recognises it reads it. */
  private static final List<Format> ALL =
      List.of(
          new Format("GNPy JSON", Syntax.JSON, GnpyReader::recognises, GnpyReader::read),
          new Format("GeoJSON", Syntax.JSON, GeoJsonReader::recognises, GeoJsonReader::read),
          new Format(
              "NetworkX or Flex Net Sim JSON",
              Syntax.JSON,
              NodeLinkReader::recognises,
              NodeLinkReader::read),
          new Format("native JSON", Syntax.JSON, NativeReader::recognises, NativeReader::read),
          new Format("GraphML", Syntax.XML, GraphMlReader::recognises, GraphMlReader::read),
          new Format("SNDlib XML", Syntax.XML, SndlibReader::recognises, SndlibReader::readXml),
          new Format("Net2Plan", Syntax.XML, Net2PlanReader::recognises, Net2PlanReader::read),
          new Format("GML", Syntax.GML, any -> true, GmlReader::read),
          new Format("SNDlib text", Syntax.SNDLIB_TEXT, any -> true, SndlibReader::readText),
          new Format(
              "GNPy workbook",
              Syntax.TABLE,
              GnpyWorkbookReader::recognises,
              GnpyWorkbookReader::read),
          new Format("edge list", Syntax.TABLE, EdgeListReader::recognises, EdgeListReader::read),
          new Format(
              "table of links (CSV, TSV, xlsx, xls)",
              Syntax.TABLE,
              any -> true,
              LinkTableReader::read));

  public static Draft read(Source source) {
    return ALL.stream()
        .filter(format -> format.syntax == source.syntax() && format.recognises.test(source))
        .findFirst()
        .orElseThrow(
            () ->
                source.input.error(
                    "this "
                        + source.syntax()
                        + " is none of the formats of networks, which are: "
                        + names()))
        .reader
        .apply(source);
  }

  static String names() {
    return ALL.stream().map(Format::name).collect(Collectors.joining(", "));
  }
}
