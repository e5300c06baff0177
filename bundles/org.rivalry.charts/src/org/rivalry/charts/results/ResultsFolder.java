package org.rivalry.charts.results;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.DateTimeException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.rivalry.common.BadInputException;
import org.rivalry.common.Column;
import org.rivalry.common.text.TextEncoding;

/**
 * A finished results folder, as its manifest describes it. Opening one reads no table or figure.
 *
 * @param source the name of its first input, which is its experiment's file if it had one
 */
public record ResultsFolder(
    Path folder,
    String title,
    Instant created,
    List<SavedFigure> figures,
    List<SavedTable> tables,
    String source) {
  private static final int MAX_MANIFEST_BYTES = 4_000_000;
  private static final Pattern PLAIN_NAME = Pattern.compile("[^/\\\\:\\x00]+");

  /** A figure's two files. The title and the caption may hold subscripts, as in {@code g_{M}}. */
  public record SavedFigure(String title, String caption, Path png, Path svg) {}

  /** Whether a run finished here. */
  public static boolean isComplete(Path folder) {
    return !StagingFolder.isDraft(folder) && Files.isRegularFile(folder.resolve(Manifest.FILE));
  }

  /** Throws {@link BadInputException} if it is incomplete, damaged or of a newer format. */
  public static ResultsFolder open(Path folder) throws IOException {
    if (!isComplete(folder)) {
      throw new BadInputException(
          folder.toString(), "This folder holds no finished results.", "Run the experiment again.");
    }
    Path file = folder.resolve(Manifest.FILE);
    try (InputStream in = Files.newInputStream(file)) {
      byte[] bytes = in.readNBytes(MAX_MANIFEST_BYTES);
      return of(
          folder, JsonParser.parseString(TextEncoding.of(bytes).decode(bytes)).getAsJsonObject());
    } catch (BadInputException e) {
      throw e.at(file.toString());
    } catch (JsonParseException
        | IllegalStateException
        | UnsupportedOperationException
        | NumberFormatException
        | DateTimeException e) {
      throw new BadInputException(
          file.toString(),
          "This list of the results is damaged.",
          "Open report.html in the same folder, or run the experiment again.");
    }
  }

  public Path report() {
    return folder.resolve("report.html");
  }

  /** The resolved experiment, unless the results came from none, as the paper's do. */
  public Optional<Path> experiment() {
    return Optional.of(folder.resolve(Manifest.EXPERIMENT)).filter(Files::isRegularFile);
  }

  private static ResultsFolder of(Path folder, JsonObject manifest) {
    if (member(manifest, "format").getAsInt() > Manifest.FORMAT) {
      throw new BadInputException(
          "",
          "These results are of a newer format than this version can read.",
          "Open them with a newer Rivalry Workbench.");
    }
    List<SavedFigure> figures = new ArrayList<>();
    for (JsonElement figure : member(manifest, "figures").getAsJsonArray()) {
      Path stem = folder.resolve("figures");
      figures.add(
          new SavedFigure(
              text(figure, "title"),
              text(figure, "caption"),
              stem.resolve(name(figure) + ".png"),
              stem.resolve(name(figure) + ".svg")));
    }
    List<SavedTable> tables = new ArrayList<>();
    for (JsonElement table : member(manifest, "tables").getAsJsonArray()) {
      JsonObject labels = member(table, "columns").getAsJsonObject();
      tables.add(
          new SavedTable(
              name(table),
              text(table, "title"),
              folder.resolve(name(table) + ".csv"),
              table.getAsJsonObject().has("types")
                  ? columns(member(table, "types"))
                  : labels.keySet().stream()
                      .map(key -> new Column(key, text(labels, key)))
                      .toList(),
              member(table, "rows").getAsInt()));
    }
    return new ResultsFolder(
        folder,
        text(manifest, "title"),
        Instant.parse(text(manifest, "created")),
        List.copyOf(figures),
        List.copyOf(tables),
        sourceIn(manifest));
  }

  private static String sourceIn(JsonObject manifest) {
    return manifest.get("inputs") instanceof JsonArray inputs && !inputs.isEmpty()
        ? text(inputs.get(0), "file")
        : "";
  }

  /** A column with no kind, as an early release wrote it, or with an unknown one, is plain. */
  static List<Column> columns(JsonElement array) {
    List<Column> columns = new ArrayList<>();
    for (JsonElement each : array.getAsJsonArray()) {
      String stored = each.getAsJsonObject().has("kind") ? text(each, "kind") : "";
      columns.add(
          Stream.of(Column.Kind.values())
              .filter(kind -> kind.name().equals(stored))
              .findFirst()
              .map(
                  kind ->
                      new Column(text(each, "key"), text(each, "name"), kind, text(each, "unit")))
              .orElse(new Column(text(each, "key"), text(each, "label"))));
    }
    return columns;
  }

  /** A name that cannot lead out of the folder. */
  static String name(JsonElement item) {
    String name = text(item, "name");
    if (!PLAIN_NAME.matcher(name).matches()) {
      throw new JsonParseException(name);
    }
    return name;
  }

  static String text(JsonElement object, String key) {
    JsonElement value = member(object, key);
    return value.isJsonNull() ? "" : value.getAsString();
  }

  static JsonElement member(JsonElement object, String key) {
    if (!object.getAsJsonObject().has(key)) {
      throw new JsonParseException(key);
    }
    return object.getAsJsonObject().get(key);
  }
}
