package org.rivalry.importers.internal.text;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import org.eclipse.jdt.annotation.Nullable;
import org.rivalry.common.BadInputException;
import org.rivalry.common.text.TextEncoding;
import org.rivalry.importers.SourceFile;
import org.rivalry.importers.internal.bids.BidsLayout;
import org.rivalry.importers.internal.sheet.CellText;
import org.rivalry.importers.internal.sheet.Codebook;
import org.rivalry.importers.internal.sheet.Sheet;

/** Reads the Levels and Units that a BIDS table's JSON sidecars give its columns. */
final class Sidecars {
  /** The columns that the BIDS specification defines in seconds. */
  private static final Set<String> IN_SECONDS = Set.of("onset", "duration", "responsetime");

  private Sidecars() {}

  static Sheet describe(Sheet sheet, SourceFile file) throws IOException {
    if (!BidsLayout.isTable(file.location())) {
      return sheet;
    }
    // By the inheritance principle, a nearer file's entry replaces a farther one's as a whole.
    Map<String, JsonElement> entries = new HashMap<>();
    for (SourceFile sidecar : file.sidecars()) {
      parse(sidecar).forEach((name, entry) -> entries.put(key(name), entry));
    }
    return sheet.with(sheet.fields().stream().map(field -> described(field, entries)).toList());
  }

  private static Sheet.Field described(Sheet.Field field, Map<String, JsonElement> entries) {
    String name = key(field.name());
    Map<String, JsonElement> entry = members(entries.get(name));
    Map<String, String> labels = new HashMap<>();
    members(entry.get("Levels")).forEach((code, level) -> labels.put(code, text(level)));
    String unit = text(entry.get("Units"));
    return new Sheet.Field(
        field.name(),
        field.cells(),
        Codebook.of(CellText.isMissing(unit) && IN_SECONDS.contains(name) ? "s" : unit, labels));
  }

  /** A header that was retyped in a spreadsheet, as Trial Type, still has its entry. */
  private static String key(String name) {
    return CellText.fold(name).replaceAll("[ _.-]", "");
  }

  private static Map<String, JsonElement> parse(SourceFile sidecar) throws IOException {
    byte[] bytes = sidecar.bytes();
    try {
      String text = new String(bytes, TextEncoding.of(bytes).charset());
      return JsonParser.parseString(text).getAsJsonObject().asMap();
    } catch (JsonParseException | IllegalStateException e) {
      throw new BadInputException(
          "",
          "Its sidecar "
              + sidecar.name()
              + " is empty or not valid JSON, so its units are not known.",
          "Correct the sidecar, or remove it.");
    }
  }

  private static Map<String, JsonElement> members(@Nullable JsonElement value) {
    return value instanceof JsonObject object ? object.asMap() : Map.of();
  }

  /** A level is a text, or an object with that text as its Description. */
  private static String text(@Nullable JsonElement value) {
    if (value instanceof JsonObject object) {
      return text(object.get("Description"));
    }
    return value instanceof JsonPrimitive primitive ? primitive.getAsString() : "";
  }
}
