package org.mixgrid.formats.json;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.util.MinimalPrettyPrinter;
import java.io.IOException;

/**
 * Breaks lines only in the document and its own lists, so that each node, link or decision is one
 * line.
 */
final class TwoLevelPrinter extends MinimalPrettyPrinter {
  private static final long serialVersionUID = 1;

  @Override
  public void beforeObjectEntries(JsonGenerator json) throws IOException {
    if (depth(json) == 1) {
      json.writeRaw("\n  ");
    }
  }

  @Override
  public void writeObjectFieldValueSeparator(JsonGenerator json) throws IOException {
    json.writeRaw(": ");
  }

  @Override
  public void writeObjectEntrySeparator(JsonGenerator json) throws IOException {
    json.writeRaw(depth(json) == 1 ? ",\n  " : ", ");
  }

  @Override
  public void writeEndObject(JsonGenerator json, int entries) throws IOException {
    json.writeRaw(depth(json) == 1 && entries > 0 ? "\n}" : "}");
  }

  @Override
  public void beforeArrayValues(JsonGenerator json) throws IOException {
    if (depth(json) == 2) {
      json.writeRaw("\n    ");
    }
  }

  @Override
  public void writeArrayValueSeparator(JsonGenerator json) throws IOException {
    json.writeRaw(depth(json) == 2 ? ",\n    " : ", ");
  }

  @Override
  public void writeEndArray(JsonGenerator json, int values) throws IOException {
    json.writeRaw(depth(json) == 2 && values > 0 ? "\n  ]" : "]");
  }

  private static int depth(JsonGenerator json) {
    return json.getOutputContext().getNestingDepth();
  }
}
