package org.plusminus.cli;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.json.JsonWriteFeature;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.plusminus.finding.Finding;
import org.plusminus.text.Choice;
import org.plusminus.text.Language;
import org.plusminus.text.Text;

/** Prints an output as one JSON object. Keys and numbers are the same in every language. */
final class JsonPrinter {
  private final JsonGenerator json;
  private final Language language;

  private JsonPrinter(JsonGenerator json, Language language) {
    this.json = json;
    this.language = language;
  }

  static void print(Output output, Language language, PrintWriter out) {
    Map<String, Object> all = new LinkedHashMap<>(output.json());
    all.put("findings", output.findings());
    // Pure ASCII survives any console and any pipe.
    JsonFactory factory =
        JsonFactory.builder()
            .enable(JsonWriteFeature.ESCAPE_NON_ASCII)
            .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
            .build();
    try (JsonGenerator json = factory.createGenerator(out).useDefaultPrettyPrinter()) {
      new JsonPrinter(json, language).write(all);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    out.println();
  }

  private void write(@Nullable Object value) throws IOException {
    if (value == null || (value instanceof Double number && !Double.isFinite(number))) {
      json.writeNull();
    } else if (value instanceof Map<?, ?> map) {
      json.writeStartObject();
      for (Map.Entry<?, ?> entry : map.entrySet()) {
        json.writeFieldName(
            entry.getKey() instanceof Choice choice ? choice.id() : String.valueOf(entry.getKey()));
        write(entry.getValue());
      }
      json.writeEndObject();
    } else if (value instanceof Collection<?> list) {
      json.writeStartArray();
      for (Object item : list) {
        write(item);
      }
      json.writeEndArray();
    } else if (value instanceof Finding finding) {
      write(fields(finding));
    } else if (value instanceof Number || value instanceof Boolean) {
      json.writeRawValue(value.toString());
    } else if (value instanceof Choice choice) {
      json.writeString(choice.id());
    } else {
      json.writeString(value instanceof Text text ? text.in(language) : value.toString());
    }
  }

  private static Map<String, Object> fields(Finding finding) {
    Map<String, Object> fields = new LinkedHashMap<>();
    fields.put("code", finding.code());
    fields.put("severity", finding.severity());
    fields.put("message", finding.message());
    fields.put("meaning", finding.meaning());
    fields.put("action", finding.action());
    fields.put("file", finding.where().file());
    fields.put("where", finding.where().inFile());
    return fields;
  }
}
