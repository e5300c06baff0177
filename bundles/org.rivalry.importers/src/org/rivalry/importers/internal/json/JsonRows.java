package org.rivalry.importers.internal.json;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.rivalry.common.BadInputException;
import org.rivalry.data.source.DataOptions;
import org.rivalry.importers.ImportLog;
import org.rivalry.importers.internal.Limits;
import org.rivalry.importers.internal.columns.TableParts;
import org.rivalry.importers.internal.sheet.CellStore;
import org.rivalry.importers.internal.sheet.CellText;
import org.rivalry.importers.internal.sheet.ListCell;
import org.rivalry.importers.internal.sheet.NumberReader;
import org.rivalry.importers.internal.sheet.Sheet;

/** Makes of JSON objects the table that jsPsych would have saved as CSV. */
final class JsonRows {
  private static final String INDEX = "trial_index";
  private static final String ELAPSED = "time_elapsed";

  private final ImportLog log;
  private final Map<String, CellStore> columns = new LinkedHashMap<>();
  private final List<Integer> results = new ArrayList<>();
  private int rows;
  private int result;
  private int afterLastTrial;
  private boolean hasPreamble;
  private boolean inNewArray;
  private double lastIndex = Double.NaN;
  private double lastElapsed = Double.NaN;

  JsonRows(ImportLog log) {
    this.log = log;
  }

  void beginArray() {
    inNewArray = true;
  }

  void add(JsonElement value) {
    add(value, Map.of());
  }

  Sheet sheet(String owner, DataOptions options) {
    if (rows == 0 || columns.isEmpty()) {
      throw new BadInputException(
          "",
          "The file has no rows of data.",
          "Save an object for each trial, as jsPsych.data.get().json() does.");
    }
    log.found(rows);
    List<Sheet.Field> fields = new ArrayList<>();
    columns.forEach((name, cells) -> fields.add(new Sheet.Field(name, cells::get)));

    return new TableParts("result", result + 1, row -> Integer.toString(results.get(row) + 1))
        .withParticipants(
            new Sheet(fields, rows, row -> row + 1, new Sheet.Origin("object", "", false)),
            owner,
            options,
            log);
  }

  /**
   * @param inherited the values of the objects that hold this one, such as a participant's code
   */
  private void add(JsonElement value, Map<String, String> inherited) {
    log.stopIfCancelled();
    if (value.isJsonArray()) {
      beginArray();
      value.getAsJsonArray().forEach(item -> add(item, inherited));
    } else if (value instanceof JsonObject object) {
      Map<String, String> cells = new LinkedHashMap<>(inherited);
      List<JsonElement> inner = new ArrayList<>();
      for (Map.Entry<String, JsonElement> member : object.entrySet()) {
        JsonElement content =
            isTrial(object) ? member.getValue() : parseEmbedded(member.getValue());
        if (!isTrial(object) && holdsTrials(content)) {
          inner.add(content);
        } else {
          put(member.getKey(), content, cells);
        }
      }
      if (inner.isEmpty()) {
        addRow(cells);
      }
      inner.forEach(content -> add(content, cells));
    } else {
      log.found(1);
      log.leaveOut("with a value that is not an object", () -> "after object " + rows);
    }
  }

  private void countResult(Map<String, String> cells) {
    double index = NumberReader.plain(cells.getOrDefault(INDEX, ""));
    double elapsed = NumberReader.plain(cells.getOrDefault(ELAPSED, ""));
    boolean counted = !Double.isNaN(index) || !Double.isNaN(elapsed);
    // One run may be sent in several arrays, and then its count goes on.
    boolean restarts =
        counted
            ? index <= lastIndex && inNewArray || elapsed < lastElapsed && !(index > lastIndex)
            : inNewArray && Double.isNaN(lastIndex) && Double.isNaN(lastElapsed);
    result += restarts && rows > 0 ? 1 : 0;
    hasPreamble |= rows == 0 && !counted;
    if (counted) {
      // If other objects come before the first run, those between two runs belong to the later.
      if (hasPreamble && afterLastTrial > 0) {
        Collections.fill(results.subList(afterLastTrial, rows), result);
      }
      afterLastTrial = rows + 1;
      lastIndex = index;
      lastElapsed = elapsed;
    }
    inNewArray = false;
  }

  private void addRow(Map<String, String> cells) {
    countResult(cells);
    for (String name : cells.keySet()) {
      Limits.checkTable(rows + 1L, columns.size());
      columns.computeIfAbsent(name, first -> emptyColumn());
    }
    Limits.checkCells((rows + 1L) * columns.size());
    columns.forEach((name, column) -> column.add(cells.getOrDefault(name, "")));
    results.add(result);
    rows++;
  }

  private CellStore emptyColumn() {
    Limits.checkCells((rows + 1L) * columns.size());
    CellStore column = new CellStore();
    IntStream.range(0, rows).forEach(row -> column.add(""));
    return column;
  }

  private static void put(String name, JsonElement value, Map<String, String> cells) {
    if (value instanceof JsonObject object) {
      object.entrySet().forEach(each -> put(name + "." + each.getKey(), each.getValue(), cells));
    } else {
      cells.put(CellText.trim(name), text(value));
    }
  }

  private static String text(JsonElement value) {
    if (!value.isJsonArray()) {
      return value.isJsonNull() ? "" : CellText.trim(value.getAsString());
    }
    List<JsonElement> items = value.getAsJsonArray().asList();
    return !items.isEmpty() && items.stream().allMatch(i -> i.isJsonPrimitive() || i.isJsonNull())
        ? ListCell.of(items.stream().map(JsonRows::text).toList())
        : value.toString();
  }

  private static boolean isTrial(JsonObject object) {
    return object.has(INDEX) || object.has(ELAPSED);
  }

  private static boolean holdsTrials(JsonElement value) {
    if (value instanceof JsonObject object) {
      return isTrial(object) || object.asMap().values().stream().anyMatch(JsonRows::holdsTrials);
    }
    return value.isJsonArray()
        && value.getAsJsonArray().asList().stream().anyMatch(JsonRows::holdsTrials);
  }

  /** Servers often keep a run's JSON as one string. */
  private static JsonElement parseEmbedded(JsonElement value) {
    String text = value.isJsonPrimitive() ? value.getAsString() : "";
    if (!text.startsWith("[{") || !text.contains('"' + ELAPSED + '"')) {
      return value;
    }
    try {
      return JsonParser.parseString(text);
    } catch (JsonParseException e) {
      throw new BadInputException(
          "",
          "The trials in the text '" + CellText.abridge(text) + "' are not valid JSON.",
          "Export them again; a database may have cut the text short.");
    }
  }
}
