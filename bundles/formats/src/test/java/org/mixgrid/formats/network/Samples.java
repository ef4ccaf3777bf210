package org.mixgrid.formats.network;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** One small network in each format: Malmö to B, 100 km; B to C, twice, 1250.5 and 30 km. */
final class Samples {
  static final String CSV = "from,to,km\nMalmö,B,100\nB,C,1250.5\nB,C,30\n";

  static final Map<String, String> TEXTS =
      new TreeMap<>(
          Map.of(
              "link table", CSV,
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
            "xl/workbook.xml",
                "<workbook xmlns:r='r'><sheets><sheet name='Sites' r:id='a'/><sheet name='Links' r:id='b'/></sheets></workbook>",
            "xl/_rels/workbook.xml.rels",
                "<R><r Id='a' Type='t' Target='one.xml'/><r Id='b' Type='t' Target='/xl/two.xml'/><r Id='c' Type='t/sharedStrings' Target='s.xml'/></R>",
            "xl/s.xml", "<sst><si><r><t>Mal</t></r><r><t>mö</t></r><rPh><t>x</t></rPh></si></sst>",
            "xl/one.xml",
                "<w><row>%s%s</row><row><c t='s'><v>0</v></c>%s</row></w>"
                    .formatted(cell("Node"), cell("Grid"), cell("FLEX")),
            "xl/two.xml",
                "<w><row r='1'>%s</row><row r='3'><c r='A3'/>%s%s%s</row><row><c r='B4' t='s'><v>0</v></c><c><v>7.0</v></c><c><f>1+1</f><v>1.2339999999999999</v></c></row></w>"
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
}
