package org.mixgrid.formats.network;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.poi.hssf.usermodel.HSSFCell;
import org.apache.poi.hssf.usermodel.HSSFRow;
import org.apache.poi.hssf.usermodel.HSSFSheet;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;

/** One small network in each format: Malmö to B, 100 km; B to C, twice, 1250.5 and 30 km. */
final class Samples {
  static final String CSV = "from,to,km\nMalmö,B,100\nB,C,1250.5\nB,C,30\n";

  static final Map<String, String> TEXTS =
      new TreeMap<>(
          Map.of(
              "link table",
              CSV,
              "native",
              """
          {"nodes": [{"id": "Malmö"}, {"id": "B"}, {"id": "C"}], "links": [{"from": "Malmö", "to": "B", "km": 100},
           {"from": "B", "to": "C", "km": 1250.5}, {"from": "B", "to": "C", "km": 30}]}""",
              "node-link JSON",
              """
          {"directed": false, "graph": {}, "nodes": [{"id": 0, "name": "Malmö", "latitude": NaN}, {"id": "B"}, {"id": "C"}],
           "edges": [{"source": 0, "target": "B", "distance": 100, "weight": 7}, {"source": "B", "target": "C", "length_m": 1250500},
            {"source": "C", "target": "B", "Length": "30 km"}, {"source": "C", "target": "C"}]}""",
              "Flex Net Sim JSON",
              """
          {"nodes": [{"id": 0, "label": "Malmö"}, {"id": 1}, {"id": 2}], "links": [
           {"src": 0, "dst": 1, "length": 100}, {"src": 1, "dst": 2, "length": 1250.5}, {"src": 1, "dst": 2, "length": 30},
           {"src": 2, "dst": 1, "length": 30}, {"src": 2, "dst": 1, "length": 1250}, {"src": 1, "dst": 0, "length": 100}]}""",
              "GNPy JSON",
              """
          {"elements": [{"uid": "roadm Malmö", "type": "Roadm"}, {"uid": "B", "type": "Roadm"}, {"uid": "C", "type": "Roadm"},
            {"uid": "trx", "type": "Transceiver"}, {"uid": "amp", "type": "Edfa"},
            {"uid": "f1", "type": "Fiber", "params": {"length": 60, "length_units": "km"}},
            {"uid": "f2", "type": "RamanFiber", "params": {"length": 40000, "length_units": "m"}},
            {"uid": "f3", "type": "Fiber", "params": {"length": 1250.5, "length_units": "km"}},
            {"uid": "f4", "type": "Fiber", "params": {"length": 30, "length_units": "km"}}],
           "connections": [{"from_node": "B", "to_node": "trx"}, {"from_node": "trx", "to_node": "B"},
            {"from_node": "roadm Malmö", "to_node": "f1"}, {"from_node": "f1", "to_node": "amp"}, {"from_node": "amp", "to_node": "f2"},
            {"from_node": "f2", "to_node": "B"}, {"from_node": "B", "to_node": "f3"}, {"from_node": "f3", "to_node": "C"},
            {"from_node": "B", "to_node": "f4"}, {"from_node": "f4", "to_node": "C"}]}""",
              "GeoJSON",
              """
                  {"type": "FeatureCollection", "features": [
                    {"type": "Feature", "properties": {"name": "Malmö"}, "geometry": {"type": "Point", "coordinates": [13, 55]}},
                    {"type": "Feature", "properties": {"name": "B"}, "geometry": {"type": "Point", "coordinates": [14, 55]}},
                    {"type": "Feature", "properties": {"name": "C"}, "geometry": {"type": "Point", "coordinates": [14, 55.2]}},
                    {"type": "Feature", "properties": {"km": 100}, "geometry": {"type": "LineString", "coordinates": [[13, 55], [14, 55]]}},
                    {"type": "Feature", "properties": {"km": 1250.5}, "geometry": {"type": "LineString", "coordinates": [[14, 55], [14, 55.2]]}},
                    {"type": "Feature", "properties": {"km": 30}, "geometry": {"type": "MultiLineString", "coordinates": [[[14, 55], [14, 55.2]]]}}]}""",
              "edge list",
              "# nodes, links\n3\n3\nMalmö B 100\nB\tC\t1250.5\nB C {'weight': 30}\n",
              "Net2Plan",
              """
                  <network><node id="2" name="Malmö"/><node id="3" name="B"/><node id="4" name="C"/><layer name="WDM">
                  <link id="5" originNodeId="2" destinationNodeId="3" lengthInKm="100"/><link originNodeId="3" destinationNodeId="4" lengthInKm="1250.5"/>
                  <link originNodeId="3" destinationNodeId="4" lengthInKm="30"/></layer><srg id="9" links="5"/></network>""",
              "GML",
              """
          Creator "x [" # a comment
          graph [ node [ id 0 label "Malm&ouml;" graphics [ x 5 y 5 ] ] node [ id 1 label "B" ] node [ id 2 label "C" ]
            edge [ source 0 target 1 label "100 km" ] edge [ source 1 target 2 length 1250.5 ] edge [ source 2 target 1 dist 3e1 ] ]""",
              "GraphML",
              """
          <?xml version="1.0" encoding="UTF-8"?>
          <graphml xmlns="http://graphml.graphdrawing.org/xmlns" xmlns:y="y"><key id="g" for="node"/>
           <key id="d" for="edge" attr.name="length"><default>30</default></key><graph edgedefault="undirected">
           <node id="n0"><data key="g"><y:ShapeNode><y:NodeLabel>Malmö<y:LabelModel/></y:NodeLabel></y:ShapeNode></data></node>
           <node id="group"><graph><node id="B"/><node id="C"/></graph></node>
           <edge source="n0" target="B"><data key="d">100</data></edge><edge source="B" target="C"><data key="d">1250.5</data></edge>
           <edge source="C" target="B"/></graph></graphml>"""));

  /** One degree along the equator, listed in both directions. */
  static final String SNDLIB_TEXT =
      """
      ?SNDlib native format; type: network; version: 1.0
      NODES (
        A ( 0.0 0.0 )
        B ( 1.0 0.0 )
      )
      LINKS (
        L1 ( A B ) 0.00 0.00 0.00 1.00 ( 40.00 3.00 )
        L2 ( B A ) 0.00 0.00 0.00 1.00 ( )
      )
      DEMANDS (
        D1 ( B A ) 1 34.00 UNLIMITED
      )
      ADMISSIBLE_PATHS ( D1 ( P ( L2 ) ) )
      """;

  static final String SNDLIB_XML =
      """
      <network xmlns="http://sndlib.zib.de/network"><networkStructure><nodes coordinatesType="geographical">
      <node id="A"><coordinates><x>0</x><y>0</y></coordinates></node><node id="B"><coordinates><x>1</x><y>0</y></coordinates></node></nodes>
      <links><link id="L1"><source>A</source><target>B</target></link><link id="L2"><source>B</source><target>A</target></link></links>
      </networkStructure><demands><demand id="D1"><source>B</source><target>A</target><demandValue>34</demandValue></demand></demands></network>""";

  private Samples() {}

  /** Nodes on the first sheet, and links under a title on the second. */
  static Map<String, String> workbookParts() {
    return new TreeMap<>(
        Map.of(
            "[Content_Types].xml",
            "<T><Override PartName='/xl/sharedStrings.xml' ContentType='application/vnd.openxmlformats-officedocument.spreadsheetml.sharedStrings+xml'/></T>",
            "xl/workbook.xml",
            "<workbook xmlns:r='http://purl.oclc.org/ooxml/officeDocument/relationships'><sheets><sheet name='Sites' r:id='a'/><sheet name='Links' r:id='b'/></sheets></workbook>",
            "xl/_rels/workbook.xml.rels",
            "<R><Relationship Id='a' Target='one.xml'/><Relationship Id='b' Target='/xl/two.xml'/></R>",
            "xl/sharedStrings.xml",
            "<sst><si><r><t>Mal</t></r><r><t>mö</t></r><rPh><t>x</t></rPh></si></sst>",
            "xl/one.xml",
            "<sheetData><row>%s%s</row><row><c t='s'><v>0</v></c>%s</row></sheetData>"
                .formatted(cell("Node"), cell("Grid"), cell("FLEX")),
            "xl/two.xml",
            "<sheetData><row r='1'>%s</row><row r='3'><c r='A3'/>%s%s%s</row><row><c r='B4' t='s'><v>0</v></c><c><v>7.0</v></c><c><f>1+1</f><v>1.2339999999999999</v></c></row></sheetData>"
                .formatted(
                    cell("Our links"), cell("Source"), cell("Target"), cell("Length (km)"))));
  }

  private static String cell(String text) {
    return "<c t='inlineStr'><is><t>" + text + "</t></is></c>";
  }

  static byte[] zip(Map<String, String> parts) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      for (Map.Entry<String, String> part : parts.entrySet()) {
        zip.putNextEntry(new ZipEntry(part.getKey()));
        zip.write(part.getValue().getBytes(UTF_8));
      }
    }
    return bytes.toByteArray();
  }

  /** Sheets from their names and rows in turn, with bars between cells. */
  static byte[] workbook(boolean isXls, String... namesAndRows) {
    try (HSSFWorkbook xls = new HSSFWorkbook()) {
      Map<String, String> parts = new TreeMap<>(Map.of("[Content_Types].xml", "<Types/>"));
      StringBuilder sheets = new StringBuilder();
      StringBuilder targets = new StringBuilder();
      for (int at = 0; at < namesAndRows.length; at += 2) {
        HSSFSheet sheet = xls.createSheet(namesAndRows[at]);
        StringBuilder xml = new StringBuilder();
        for (String line : namesAndRows[at + 1].lines().toList()) {
          HSSFRow row = sheet.createRow(sheet.getPhysicalNumberOfRows());
          xml.append("<row>");
          for (String text : line.split("\\|", -1)) {
            HSSFCell cell = row.createCell(row.getPhysicalNumberOfCells());
            boolean isNumber = text.matches("-?\\d{1,9}(\\.\\d+)?");
            if (isNumber) {
              cell.setCellValue(Double.parseDouble(text));
            } else {
              cell.setCellValue(text);
            }
            xml.append(isNumber ? "<c><v>" + text + "</v></c>" : cell(text));
          }
          xml.append("</row>");
        }
        parts.put("xl/" + at + ".xml", "<sheetData>" + xml + "</sheetData>");
        sheets.append("<sheet name='%s' r:id='%s'/>".formatted(namesAndRows[at], at));
        targets.append("<Relationship Id='%s' Target='%s.xml'/>".formatted(at, at));
      }
      parts.put(
          "xl/workbook.xml",
          workbookParts().get("xl/workbook.xml").replaceFirst("<sheet .*/>", sheets.toString()));
      parts.put("xl/_rels/workbook.xml.rels", "<R>" + targets + "</R>");
      ByteArrayOutputStream bytes = new ByteArrayOutputStream();
      xls.write(bytes);
      return isXls ? bytes.toByteArray() : zip(parts);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Names and rows, for {@link #workbook}. */
  static final String[] GNPY_SHEETS = {
    "Nodes",
        "City|Latitude|Longitude|Type\nAsh|50|4|ROADM\nHut|50.2|4.5|\nSplice|50.3|5|FUSED\nOak|50|5|ILA\nElm|50.5|5.5|ROADM\nYew|49.8|5|",
    "Links",
        "||east|||west\nNode A|Node Z|Distance (km)|lineic att|PMD|Distance (km)|lineic att\nAsh|Hut|70|0.25|2||0.21\nHut|Oak|||||\nOak|Splice|30|||32|\nSplice|Elm|40\nOak|Yew|50",
    "Eqpt",
        "||east||west\nNode A|Node Z|amp type|att_out|amp type|att_out\nHut|Oak|quiet|1|loud|\nOak|Yew|fused|||",
    "Service", "route id|Source|Destination|TRX type|path bandwidth\n0|Ash|Elm|any|200"
  };
}
