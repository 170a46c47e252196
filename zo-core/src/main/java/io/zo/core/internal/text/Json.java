package io.zo.core.internal.text;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.json.JsonWriteFeature;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Maps, lists and plain values as one line of ASCII JSON. A number that is not finite is null.
 *
 * <p>Jackson's streaming layer does all parsing, escaping and formatting; this class only walks the
 * tree. Jackson's object mapper could do that too, but every run that prints or stores a result
 * would pay for loading it: the first write in a fresh JVM took 0.6 s of CPU time with it and 0.1 s
 * without (databind 2.22, Java 17, no class archive, medians of 5 on a busy 2-core machine).
 */
public final class Json {
  private static final JsonFactory FACTORY =
      JsonFactory.builder()
          .enable(JsonWriteFeature.ESCAPE_NON_ASCII)
          .enable(StreamWriteFeature.WRITE_BIGDECIMAL_AS_PLAIN)
          .build();

  private Json() {}

  /** Returns the value as JSON. */
  public static String write(Object value) {
    StringWriter text = new StringWriter();
    try (JsonGenerator json = FACTORY.createGenerator(text)) {
      write(json, value);
    } catch (IOException impossible) {
      throw new UncheckedIOException(impossible);
    }
    return text.toString();
  }

  /** Reads one JSON object. */
  public static Fields read(String text) throws IOException {
    try (JsonParser json = FACTORY.createParser(text)) {
      if (json.nextToken() == JsonToken.START_OBJECT && read(json) instanceof Fields fields) {
        return fields;
      }
      throw new IOException("not a JSON object");
    }
  }

  private static Object read(JsonParser json) throws IOException {
    if (json.currentToken() == JsonToken.START_OBJECT) {
      Map<String, Object> fields = new LinkedHashMap<>();
      while (json.nextToken() == JsonToken.FIELD_NAME) {
        String name = json.currentName();
        json.nextToken();
        fields.put(name, read(json));
      }
      return new Fields(fields);
    }
    if (json.currentToken() == JsonToken.START_ARRAY) {
      List<Object> items = new ArrayList<>();
      while (json.nextToken() != JsonToken.END_ARRAY) {
        items.add(read(json));
      }
      return items;
    }
    return switch (json.currentToken()) {
      case VALUE_NUMBER_INT ->
          json.getNumberType() == JsonParser.NumberType.BIG_INTEGER
              ? (Object) json.getDoubleValue()
              : (Object) json.getLongValue();
      case VALUE_NUMBER_FLOAT -> json.getDoubleValue();
      case VALUE_NULL -> Double.NaN;
      default -> json.getText();
    };
  }

  /**
   * The fields of an object. Asking for one that is missing or of another type is an illegal
   * argument.
   */
  public record Fields(Map<String, Object> values) {
    /** Tells whether the field exists. */
    public boolean has(String name) {
      return values.containsKey(name);
    }

    /** Returns a string. */
    public String text(String name) {
      return as(String.class, values.get(name));
    }

    /** Returns a whole number. */
    public long whole(String name) {
      return as(Long.class, values.get(name));
    }

    /** Returns a number; NaN for null. */
    public double number(String name) {
      return as(Number.class, values.get(name)).doubleValue();
    }

    /** Returns an object; nothing for null. */
    public Optional<Fields> object(String name) {
      return values.get(name) instanceof Fields fields ? Optional.of(fields) : Optional.empty();
    }

    /** Returns an array. */
    public <T> List<T> list(String name, Class<T> type) {
      List<?> items = as(List.class, values.get(name));
      return items.stream().map(item -> as(type, item)).toList();
    }

    private static <T> T as(Class<T> type, @Nullable Object value) {
      if (type == Double.class && value instanceof Long whole) {
        return type.cast(whole.doubleValue());
      }
      if (value == null || !type.isInstance(value)) {
        throw new IllegalArgumentException("expected a " + type.getSimpleName() + ", not " + value);
      }
      return type.cast(value);
    }
  }

  private static void write(JsonGenerator json, @Nullable Object value) throws IOException {
    if (value instanceof Map<?, ?> map) {
      json.writeStartObject();
      for (Map.Entry<?, ?> entry : map.entrySet()) {
        json.writeFieldName(String.valueOf(entry.getKey()));
        write(json, entry.getValue());
      }
      json.writeEndObject();
    } else if (value instanceof Collection<?> items) {
      json.writeStartArray();
      for (Object item : items) {
        write(json, item);
      }
      json.writeEndArray();
    } else {
      json.writeObject(value instanceof Double number && !Double.isFinite(number) ? null : value);
    }
  }
}
