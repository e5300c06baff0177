package org.rivalry.importers.internal.json;

import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import com.google.gson.Strictness;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import com.google.gson.stream.MalformedJsonException;
import java.io.EOFException;
import java.io.IOException;
import java.io.Reader;
import java.nio.charset.CharacterCodingException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.rivalry.common.BadInputException;
import org.rivalry.common.text.TextEncoding;
import org.rivalry.data.DataSet;
import org.rivalry.data.source.DataOptions;
import org.rivalry.importers.ImportLog;
import org.rivalry.importers.Importer;
import org.rivalry.importers.SourceFile;
import org.rivalry.importers.internal.DamagedFileException;
import org.rivalry.importers.internal.shapes.SheetImport;
import org.rivalry.importers.internal.sheet.Brackets;
import org.rivalry.importers.internal.text.Decoding;

/** Reads JSON with an object for each row: one array, or several values one after another. */
public final class JsonImporter implements Importer {
  private static final int SAMPLE_BYTES = 1 << 16;
  private static final Pattern START =
      Pattern.compile("\uFEFF?\\s*+(?:(?://|#).*+\\s*+){0,20}(?=[\\[\\s]*+(\\{\\s*\"|]))");
  private static final Pattern SEQUEL = Pattern.compile("\\s*+([\\[{]|\\z)");
  private static final Pattern PLACE = Pattern.compile("line (\\d+) column (\\d+)");

  @Override
  public String id() {
    return "json";
  }

  @Override
  public String name() {
    return "JSON";
  }

  /** A table may have its settings above it as one JSON value. */
  @Override
  public boolean recognises(SourceFile file) throws IOException {
    byte[] head = file.head(SAMPLE_BYTES);
    String text = new String(head, TextEncoding.of(head).charset());
    Matcher start = START.matcher(text);
    if (!start.lookingAt()) {
      return false;
    }
    int end = Brackets.end(text, start.end());
    return end < 0
        || text.charAt(start.end()) == '['
        || SEQUEL.matcher(text).region(end + 1, text.length()).lookingAt();
  }

  @Override
  public DataSet read(SourceFile file, DataOptions options, ImportLog log) throws IOException {
    byte[] bytes = file.bytes();
    JsonRows rows = new JsonRows(log);
    Decoding decoding = Decoding.of(bytes, options, log);
    try (Reader text = decoding.open(bytes);
        JsonReader json = new JsonReader(text)) {
      // Only then may values follow each other, and Python's NaN stand for a number.
      json.setStrictness(Strictness.LENIENT);
      while (json.peek() != JsonToken.END_DOCUMENT) {
        readValue(json, rows);
      }
    } catch (JsonParseException e) {
      throw unreadable(
          e.getCause() instanceof IOException cause ? cause : new IOException(e), decoding);
    } catch (MalformedJsonException | EOFException | CharacterCodingException e) {
      throw unreadable(e, decoding);
    }
    return SheetImport.read(rows.sheet(file.participant(), options), file, options, log);
  }

  /** An array is taken an item at a time, as a whole study may be one. */
  private static void readValue(JsonReader json, JsonRows rows) throws IOException {
    if (json.peek() == JsonToken.BEGIN_OBJECT) {
      rows.add(JsonParser.parseReader(json));
      return;
    }
    if (json.peek() != JsonToken.BEGIN_ARRAY) {
      throw new MalformedJsonException(json.toString());
    }
    json.beginArray();
    rows.beginArray();
    while (json.hasNext()) {
      rows.add(JsonParser.parseReader(json));
    }
    json.endArray();
  }

  private static BadInputException unreadable(IOException failure, Decoding decoding)
      throws IOException {
    if (failure instanceof EOFException) {
      throw new DamagedFileException("it ends before its brackets close", failure);
    }
    if (failure instanceof CharacterCodingException) {
      return decoding.invalid();
    }
    Matcher place = PLACE.matcher(String.valueOf(failure.getMessage()));
    return new BadInputException(
        place.find() ? "line " + place.group(1) + ", character " + place.group(2) : "",
        "The text is not valid JSON here, or is nested more than 255 deep.",
        "Correct it, or export it again.");
  }
}
