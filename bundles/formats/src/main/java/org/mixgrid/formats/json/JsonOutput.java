package org.mixgrid.formats.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.PrettyPrinter;
import com.fasterxml.jackson.core.StreamWriteFeature;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.Iterator;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.mixgrid.formats.Numbers;
import org.mixgrid.formats.Words;

/** Writes {@link Fields} as JSON. */
public final class JsonOutput {
  private static final JsonFactory FACTORY =
      JsonFactory.builder()
          .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
          .disable(StreamWriteFeature.AUTO_CLOSE_CONTENT)
          .build();

  private JsonOutput() {}

  /** On one line. */
  public static String compact(Fields document) {
    return asString(document, null);
  }

  /** With a line for each field of the document and for each item of its lists. */
  public static String readable(Fields document) {
    return asString(document, new TwoLevelPrinter());
  }

  /** Streams a document in the {@link #readable} layout. */
  public static void write(Fields document, Writer out) throws IOException {
    write(document, out, new TwoLevelPrinter());
    out.write('\n');
  }

  private static String asString(Fields document, @Nullable PrettyPrinter layout) {
    StringWriter text = new StringWriter();
    try {
      write(document, text, layout);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text.toString();
  }

  private static void write(Fields document, Writer out, @Nullable PrettyPrinter layout)
      throws IOException {
    try (JsonGenerator json = FACTORY.createGenerator(out)) {
      json.setPrettyPrinter(layout);
      write(document, json);
    }
  }

  private static void write(Object value, JsonGenerator json) throws IOException {
    if (value instanceof String text) {
      json.writeString(text);
    } else if (value instanceof Double number) {
      json.writeNumber(Numbers.plain(number));
    } else if (value instanceof Number number) {
      json.writeNumber(number.longValue());
    } else if (value instanceof Fields fields) {
      write(fields.values, json);
    } else if (value instanceof Boolean flag) {
      json.writeBoolean(flag);
    } else if (value instanceof Enum<?> constant) {
      json.writeString(Words.of(constant));
    } else if (value instanceof Map<?, ?> map) {
      json.writeStartObject();
      for (Map.Entry<?, ?> entry : map.entrySet()) {
        json.writeFieldName(fieldName(entry.getKey()));
        write(entry.getValue(), json);
      }
      json.writeEndObject();
    } else if (value instanceof Iterable<?> items) {
      write(items.iterator(), json);
    } else if (value instanceof Iterator<?> items) {
      json.writeStartArray();
      while (items.hasNext()) {
        write(items.next(), json);
      }
      json.writeEndArray();
    } else if (value instanceof Supplier<?> later) {
      write(later.get(), json);
    } else {
      throw new IllegalArgumentException("no JSON form for " + value.getClass());
    }
  }

  private static String fieldName(Object key) {
    if (key instanceof Double number) {
      return Numbers.plain(number);
    }
    return key instanceof Enum<?> constant ? Words.of(constant) : key.toString();
  }
}
