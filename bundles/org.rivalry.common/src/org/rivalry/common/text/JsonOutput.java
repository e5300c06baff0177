package org.rivalry.common.text;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.io.Writer;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.jdt.annotation.Nullable;
import org.rivalry.common.Column;
import org.rivalry.common.Table;

/**
 * Writes results as JSON, with the same bytes in every locale, and null where there is no value.
 */
public final class JsonOutput {
  private JsonOutput() {}

  /**
   * Writes maps, lists, tables (as a list of objects) and cells, nested in any way. A map keeps its
   * own order.
   */
  public static void write(Object value, Writer out) throws IOException {
    JsonWriter json = new JsonWriter(out);
    json.setIndent("  ");
    writeValue(value, json);
    out.write('\n');
  }

  /** One row as an object, by its columns' keys. */
  public static Map<String, Object> object(List<Column> columns, List<Object> row) {
    Map<String, Object> object = new LinkedHashMap<>();
    for (int i = 0; i < columns.size(); i++) {
      object.put(columns.get(i).key(), row.get(i));
    }
    return object;
  }

  private static void writeValue(@Nullable Object value, JsonWriter json) throws IOException {
    if (value instanceof Map<?, ?> map) {
      json.beginObject();
      for (Map.Entry<?, ?> entry : map.entrySet()) {
        writeValue(entry.getValue(), json.name(String.valueOf(entry.getKey())));
      }
      json.endObject();
    } else if (value instanceof Iterable<?> items) {
      json.beginArray();
      for (Object item : items) {
        writeValue(item, json);
      }
      json.endArray();
    } else if (value instanceof Table table) {
      json.beginArray();
      for (List<Object> row : table.rows()) {
        writeValue(object(table.columns(), row), json);
      }
      json.endArray();
    } else if (value == null || Table.text(value).isEmpty()) {
      json.nullValue();
    } else if (value instanceof Number || value instanceof Boolean) {
      json.jsonValue(Table.text(value));
    } else {
      json.value(value.toString());
    }
  }
}
