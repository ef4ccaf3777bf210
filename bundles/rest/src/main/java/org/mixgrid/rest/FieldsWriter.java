package org.mixgrid.rest;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.lang.annotation.Annotation;
import java.lang.reflect.Type;
import javax.ws.rs.core.MediaType;
import javax.ws.rs.core.MultivaluedMap;
import javax.ws.rs.ext.MessageBodyWriter;
import org.mixgrid.formats.json.Fields;
import org.mixgrid.formats.json.JsonOutput;

/** Writes every reply as UTF-8 JSON. */
public final class FieldsWriter implements MessageBodyWriter<Fields> {
  @Override
  public boolean isWriteable(
      Class<?> type, Type generic, Annotation[] annotations, MediaType media) {
    return type == Fields.class;
  }

  @Override
  public void writeTo(
      Fields document,
      Class<?> type,
      Type generic,
      Annotation[] annotations,
      MediaType media,
      MultivaluedMap<String, Object> headers,
      OutputStream out)
      throws IOException {
    out.write((JsonOutput.readable(document) + "\n").getBytes(UTF_8));
  }
}
