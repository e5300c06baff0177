package org.rivalry.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.Gson;
import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import de.siegmar.fastcsv.reader.CsvReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Holds the commands to what the release printed and wrote. A later version may add keys, columns,
 * rows and files, and may reword a sentence. Mend the code, never the records.
 */
class ReleasedOutputTest {
  private static final Path ROOT = Path.of("../..");
  private static final Path RECORDS = ROOT.resolve("releng/api/outputs");

  /** Relative. It leaves room for another order of operations, but not for another result. */
  private static final double TOLERANCE = 1e-6;

  /** Absolute, for a value that is zero but for rounding. */
  private static final double ROUNDING = 1e-12;

  @TempDir private Path out;

  static List<String> commands() throws IOException {
    return Files.readAllLines(RECORDS.resolve("commands.txt"));
  }

  @ParameterizedTest
  @MethodSource("commands")
  void givesAllThatTheReleaseGave(String line) throws IOException {
    String[] words = line.split(" ");
    String printed =
        Invocation.of(
                Stream.of(words)
                    .skip(1)
                    .map(word -> word.equals("OUT") ? out : word.replace("ROOT", ROOT.toString()))
                    .toArray())
            .done();
    List<Path> records;
    try (Stream<Path> files = Files.list(RECORDS.resolve(words[0]))) {
      records = files.toList();
    }
    assertTrue(records.size() > 0);
    for (Path record : records) {
      String name = record.getFileName().toString();
      String released = Files.readString(record);
      if (name.equals("figures.txt")) {
        assertEquals(
            List.of(),
            released.lines().filter(figure -> !Files.exists(out.resolve(figure))).toList());
      } else if (name.endsWith(".csv")) {
        assertEquals("", loss(rows(released), rows(Files.readString(out.resolve(name)))), name);
      } else if (line.contains("--format csv")) {
        assertEquals("", loss(rows(released), rows(printed)));
      } else {
        assertEquals("", loss(JsonParser.parseString(released), JsonParser.parseString(printed)));
      }
    }
  }

  @Test
  void aChangedNumberOrALostKeyOrRowIsNoticed() {
    JsonElement released = JsonParser.parseString("[{a: 1, b: x}, {a: 2}]");
    assertEquals(
        "", loss(released, JsonParser.parseString("[{a: 0}, {a: 1.0000005, b: x, c: 3}, {a: 2}]")));
    for (String later :
        List.of(
            "[{a: 1.000002, b: x}, {a: 2}]",
            "[{a: 1}, {a: 2}]",
            "[{a: 1, b: y}, {a: 2}]",
            "[{a: 1, b: x}]",
            "[{a: 2}, {a: 1, b: x}]")) {
      assertTrue(!loss(released, JsonParser.parseString(later)).isEmpty(), later);
    }
  }

  /** What the later value lacks of the released one; empty if nothing. */
  private static String loss(JsonElement released, JsonElement later) {
    if (released.isJsonObject() && later.isJsonObject()) {
      JsonObject now = later.getAsJsonObject();
      return released.getAsJsonObject().entrySet().stream()
          .map(
              each -> {
                String loss =
                    now.has(each.getKey())
                        ? loss(each.getValue(), now.get(each.getKey()))
                        : "is gone";
                return loss.isEmpty() ? "" : each.getKey() + ": " + loss + "; ";
              })
          .collect(Collectors.joining());
    }
    if (released.isJsonArray() && later.isJsonArray()) {
      Iterator<JsonElement> rest = later.getAsJsonArray().iterator();
      for (JsonElement item : released.getAsJsonArray()) {
        String nearest = "no item is left";
        for (boolean first = true; !nearest.isEmpty() && rest.hasNext(); first = false) {
          String loss = loss(item, rest.next());
          nearest = first || loss.isEmpty() ? loss : nearest;
        }
        if (!nearest.isEmpty()) {
          return item + ": " + nearest;
        }
      }
      return "";
    }
    return isSame(released, later) ? "" : released + " is now " + later;
  }

  private static boolean isSame(JsonElement released, JsonElement later) {
    if (!released.isJsonPrimitive() || !later.isJsonPrimitive()) {
      return released.equals(later);
    }
    String text = released.getAsString();
    if (text.matches("-?\\d[\\d.e-]*")
        && text.indexOf('-', 1) <= text.indexOf('e') + 1
        && later.getAsString().matches("-?\\d[\\d.e-]*")) {
      return Math.abs(released.getAsDouble() - later.getAsDouble())
          <= TOLERANCE * Math.abs(released.getAsDouble()) + ROUNDING;
    }
    // A sentence may be reworded, and a path depends on where the command ran.
    return text.split(" ").length > 3
        || text.matches(".*/.*\\.csv")
        || text.equals(later.getAsString());
  }

  private static JsonArray rows(String csv) {
    JsonArray rows = new JsonArray();
    CsvReader.builder()
        .ofNamedCsvRecord(csv)
        .forEach(record -> rows.add(new Gson().toJsonTree(record.getFieldsAsMap())));
    return rows;
  }
}
