package org.mixgrid.formats.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.mixgrid.api.InvalidInputException;
import org.mixgrid.formats.Input;
import org.mixgrid.formats.Numbers;
import org.mixgrid.formats.Text;
import org.mixgrid.formats.Words;

/** A parsed JSON value that knows its file, line and path, so that every error can name them. */
public final class JsonValue {
  private static final int MAX_DEPTH = 64;
  private static final int NO_LINE = -1;
  private static final int MAX_VALUES = 1_000_000;
  private static final JsonFactory FACTORY =
      JsonFactory.builder()
          .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
          // Python writes NaN for a missing figure.
          .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
          .disable(JsonFactory.Feature.INTERN_FIELD_NAMES)
          .streamReadConstraints(StreamReadConstraints.builder().maxStringLength(1 << 20).build())
          .build();

  private final @Nullable JsonValue parent;

  /** The field's name, the element's index, or the file's name at the root. */
  private final Object key;

  private int line;
  private final JsonToken token;
  private final String scalar;
  private List<JsonValue> children = List.of();

  private JsonValue(@Nullable JsonValue parent, Object key, JsonParser parser) throws IOException {
    this.parent = parent;
    this.key = key;
    line =
        parent != null && parent.line == NO_LINE
            ? NO_LINE
            : parser.currentTokenLocation().getLineNr();
    token = parser.currentToken();
    scalar = token.isScalarValue() ? parser.getText() : "";
  }

  /** Fields that were made from some place of another kind of file, which its errors name. */
  public static JsonValue of(Fields fields, String place) {
    try (JsonParser parser = FACTORY.createParser(JsonOutput.compact(fields))) {
      parser.nextToken();
      JsonValue root = new JsonValue(null, place, parser);
      root.line = NO_LINE;
      root.readChildren(parser, 1, 1);
      return root;
    } catch (IOException e) {
      throw new InvalidInputException(place + ": " + Words.reason(e), e);
    }
  }

  public static JsonValue parse(Input input) {
    return parse(Text.of(input));
  }

  public static JsonValue parse(Text text) {
    Input input = text.input();
    try (JsonParser parser = FACTORY.createParser(text.open())) {
      if (parser.nextToken() == null) {
        throw input.error("it is empty, and should hold JSON");
      }
      JsonValue root = new JsonValue(null, input.name(), parser);
      root.readChildren(parser, 1, 1);
      if (parser.nextToken() != null) {
        throw input.error(
            "line "
                + parser.currentTokenLocation().getLineNr()
                + ": malformed JSON: more follows the first value");
      }
      return root;
    } catch (JsonProcessingException e) {
      JsonLocation at = e.getLocation();
      String cause =
          e.getOriginalMessage()
              .replaceFirst(
                  "(?s)\\s*(\\(start marker|\\(for \\w+ starting|\\(not recognized|: enable `|, from `).*",
                  "");
      throw input.error(
          (at == null ? "" : "line " + at.getLineNr() + ", column " + at.getColumnNr() + ": ")
              + "malformed JSON: "
              + cause);
    } catch (IOException e) {
      throw input.unreadable(e);
    }
  }

  /** Returns the number of values read so far. */
  private int readChildren(JsonParser parser, int depth, int valuesBefore) throws IOException {
    if (!token.isStructStart()) {
      return valuesBefore;
    }
    if (depth > MAX_DEPTH) {
      throw new InvalidInputException(
          file() + ": line " + line + ": nested deeper than the limit of " + MAX_DEPTH);
    }
    int values = valuesBefore;
    children = new ArrayList<>(4);
    while (!parser.nextValue().isStructEnd()) {
      if (++values > MAX_VALUES) {
        throw new InvalidInputException(
            file() + ": more than the limit of " + Words.count(MAX_VALUES, "JSON value"));
      }
      JsonValue child =
          new JsonValue(this, isObject() ? parser.currentName() : (Object) children.size(), parser);
      children.add(child);
      values = child.readChildren(parser, depth + 1, values);
    }
    return values;
  }

  public boolean isObject() {
    return token == JsonToken.START_OBJECT;
  }

  public boolean isList() {
    return token == JsonToken.START_ARRAY;
  }

  /** The name of this field. */
  public String name() {
    return key.toString();
  }

  /** The fields of an object, in order. */
  public List<JsonValue> fields() {
    expect(isObject(), "an object");
    return children;
  }

  public List<JsonValue> list() {
    expect(isList(), "a list");
    return children;
  }

  /** Refuses an object with any other field, since that is most likely a misspelt one. */
  public JsonValue allowing(String... names) {
    List<String> known = List.of(names);
    for (JsonValue field : fields()) {
      if (!known.contains(field.name())) {
        throw field.error(
            "unknown field; "
                + Words.nearest(field.name(), known)
                    .map(word -> "did you mean \"" + word + "\"?")
                    .orElse("the known ones are " + String.join(", ", known)));
      }
    }
    return this;
  }

  /** A field that is there and is not null. */
  public Optional<JsonValue> find(String name) {
    for (JsonValue field : fields()) {
      if (field.key.equals(name) && !field.isNull()) {
        return Optional.of(field);
      }
    }
    return Optional.empty();
  }

  public JsonValue get(String name) {
    return find(name).orElseThrow(() -> error("\"" + name + "\" is missing"));
  }

  /** The elements of a list that may be left out. */
  public List<JsonValue> listOrEmpty(String name) {
    return find(name).map(JsonValue::list).orElse(List.of());
  }

  public boolean isNull() {
    return token == JsonToken.VALUE_NULL || (token.isNumeric() && scalar.equals("NaN"));
  }

  public boolean isTextOrNumber() {
    return (token == JsonToken.VALUE_STRING || token.isNumeric()) && !isNull();
  }

  /** A string, or a number as it was written: ids are often numbers. */
  public String text() {
    expect(token == JsonToken.VALUE_STRING || token.isNumeric(), "text");
    return scalar;
  }

  public double number() {
    return decimal().doubleValue();
  }

  public int integer() {
    BigDecimal number = decimal();
    return check(() -> Numbers.smallWhole(number));
  }

  public long longInteger() {
    BigDecimal number = decimal();
    return check(() -> Numbers.whole(number));
  }

  public double gbps() {
    expect(token == JsonToken.VALUE_STRING || token.isNumeric(), "a number");
    return check(() -> Numbers.gbps(scalar));
  }

  public boolean bool() {
    expect(token.isBoolean(), "true or false");
    return token == JsonToken.VALUE_TRUE;
  }

  public <E extends Enum<E>> E word(Class<E> type) {
    String word = text();
    return check(() -> Words.parse(type, word));
  }

  /** Puts this value's place in front of any error that building something from it gives. */
  public <T> T check(Supplier<T> build) {
    try {
      return build.get();
    } catch (InvalidInputException e) {
      throw e.getMessage().startsWith(file() + ": ") ? e : e.at(place());
    }
  }

  public InvalidInputException error(String cause) {
    return new InvalidInputException(place() + ": " + cause);
  }

  /** Such as {@code net.json: line 7: links[2].km}. */
  public String place() {
    return parent == null
        ? file()
        : file() + (line == NO_LINE ? "" : ": line " + line) + ": " + path();
  }

  private BigDecimal decimal() {
    expect(token == JsonToken.VALUE_STRING || token.isNumeric(), "a number");
    return check(() -> Numbers.parse(scalar));
  }

  private void expect(boolean right, String what) {
    if (!right) {
      throw error(
          "expected "
              + what
              + ", not "
              + (isObject() ? "an object" : isList() ? "a list" : Words.quote(scalar)));
    }
  }

  private String file() {
    return parent == null ? name() : parent.file();
  }

  private String path() {
    if (parent == null) {
      return "";
    }
    String above = parent.path();
    return parent.isList() ? above + "[" + key + "]" : above + (above.isEmpty() ? "" : ".") + key;
  }
}
