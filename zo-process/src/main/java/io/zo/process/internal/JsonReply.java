package io.zo.process.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.async.ByteArrayFeeder;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Follows a JSON object over one line or many, and keeps the wanted fields of its top level. */
final class JsonReply {
  /** Python writes NaN and Infinity, which JSON lacks, and prints a dict with single quotes. */
  private static final JsonFactory FACTORY =
      JsonFactory.builder()
          .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS, JsonReadFeature.ALLOW_SINGLE_QUOTES)
          .build();

  private final Set<String> wanted;
  private final Map<String, String> fields = new HashMap<>();
  private @Nullable JsonParser open;

  JsonReply(Set<String> wanted) {
    this.wanted = wanted;
  }

  /** Takes the next line, and tells whether it is part of an object. */
  boolean accept(String line) {
    return (open != null && feed(line)) || (line.startsWith("{") && feed(line));
  }

  /** Returns the text of each wanted field, or nothing while the object is unfinished. */
  Map<String, String> fields() {
    return open == null ? Map.copyOf(fields) : Map.of();
  }

  private boolean feed(String line) {
    try {
      if (open == null) {
        fields.clear();
        open = FACTORY.createNonBlockingByteArrayParser();
      }
      JsonParser json = open;
      byte[] bytes = (line + "\n").getBytes(UTF_8);
      ((ByteArrayFeeder) json.getNonBlockingInputFeeder()).feedInput(bytes, 0, bytes.length);
      while (open != null && json.nextToken() != JsonToken.NOT_AVAILABLE) {
        if (json.getParsingContext().inRoot()) {
          open = null;
        } else if (json.getParsingContext().getNestingDepth() == 1
            && json.currentToken().isScalarValue()
            && wanted.contains(json.currentName())) {
          fields.put(
              json.currentName(), json.hasToken(JsonToken.VALUE_NULL) ? "nan" : json.getText());
        }
      }
      return true;
    } catch (IOException notJson) {
      open = null;
      return false;
    }
  }
}
