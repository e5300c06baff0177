package org.rivalry.charts.edit;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.rivalry.charts.figure.Style;
import org.rivalry.common.BadInputException;
import org.rivalry.common.io.AtomicFile;
import org.rivalry.common.io.FileFault;
import org.rivalry.common.text.TextEncoding;
import org.rivalry.common.toml.Source;
import org.rivalry.common.toml.TomlText;

/**
 * The file {@code NAME.figures}, which keeps the edits of the experiment {@code NAME.rivalry} as
 * TOML.
 */
public final class EditsFile {
  public static final String EXTENSION = "figures";

  private EditsFile() {}

  public static Path beside(Path experiment) {
    return experiment.resolveSibling(
        String.valueOf(experiment.getFileName()).replaceFirst("(?<=.)\\.[^.]*$", "")
            + "."
            + EXTENSION);
  }

  /** No file means no edits. Throws {@link BadInputException} with the place of the first fault. */
  public static FigureEdits read(Path file) {
    if (!Files.exists(file)) {
      return FigureEdits.NONE;
    }
    if (!Files.isRegularFile(file)) {
      throw new BadInputException(
          file.toString(), "This is not a file of figures' edits.", "Rename it.");
    }
    try (InputStream in = Files.newInputStream(file)) {
      byte[] bytes = in.readNBytes(Source.MAX_LENGTH + 1);
      if (bytes.length > Source.MAX_LENGTH) {
        throw new BadInputException(
            "",
            "This is too large for a file of figures' edits, which may hold 1 MB.",
            "Check that it is the right file.");
      }
      return EditsReader.read(TextEncoding.of(bytes).decode(bytes), file.toString());
    } catch (BadInputException e) {
      throw e.place().isEmpty() ? e.at(file.toString()) : e;
    } catch (IOException e) {
      throw new BadInputException(
          file.toString(), "This file cannot be read.", FileFault.of(e).advice());
    }
  }

  /**
   * Changes the file as it now is, and leaves one that cannot be read alone. Without edits there is
   * no file.
   */
  public static FigureEdits update(Path file, UnaryOperator<FigureEdits> change)
      throws IOException {
    FigureEdits edits = change.apply(read(file));
    if (edits.equals(FigureEdits.NONE)) {
      Files.deleteIfExists(file);
    } else {
      AtomicFile.writeText(file, out -> out.write(text(edits)));
    }
    return edits;
  }

  public static String text(FigureEdits edits) {
    StringBuilder out =
        new StringBuilder(
            "# Edits to the figures of the experiment of the same name.\n# The window writes this file anew, without any comments of yours.\nformat = "
                + FigureEdits.FORMAT
                + "\n");
    edits
        .byName()
        .forEach(
            (name, edit) -> {
              table(out, "figure", name, keysOf(edit));
              edit.panels()
                  .forEach((panel, each) -> table(out, "figure.panel", panel, keysOf(each)));
              edit.series()
                  .forEach((series, each) -> table(out, "figure.series", series, keysOf(each)));
            });
    return out.toString();
  }

  private static void table(StringBuilder out, String kind, String name, Map<String, String> keys) {
    out.append("\n[[" + kind + "]]\n").append(TomlText.line("name", TomlText.string(name)));
    keys.forEach((key, value) -> out.append(TomlText.line(key, value)));
  }

  private static Map<String, String> keysOf(FigureEdit edit) {
    Map<String, String> keys = new LinkedHashMap<>();
    Style style = edit.style();
    if (!edit.charts().isEmpty()) {
      keys.put("charts", TomlText.list(edit.charts().stream().map(TomlText::string)));
    }
    edit.title().ifPresent(text -> keys.put("title", TomlText.string(text)));
    edit.caption().ifPresent(text -> keys.put("caption", TomlText.string(text)));
    if (!style.font().isEmpty()) {
      keys.put("font", TomlText.string(style.font()));
    }
    if (style.points() != Style.PLAIN.points()) {
      keys.put("font_size", TomlText.number(style.points()));
    }
    if (style.legend() != Style.PLAIN.legend()) {
      keys.put("legend", TomlText.string(style.legend().id()));
    }
    edit.layout().widthMm().ifPresent(mm -> keys.put("width_mm", TomlText.number(mm)));
    edit.layout().heightMm().ifPresent(mm -> keys.put("height_mm", TomlText.number(mm)));
    edit.layout().columns().ifPresent(count -> keys.put("columns", count.toString()));
    edit.layout().letters().ifPresent(letters -> keys.put("letters", letters.toString()));
    return keys;
  }

  private static Map<String, String> keysOf(PanelEdit edit) {
    Map<String, String> keys = new LinkedHashMap<>();
    if (!edit.shown()) {
      keys.put("shown", "false");
    }
    edit.title().ifPresent(text -> keys.put("title", TomlText.string(text)));
    if (!edit.x().isEmpty()) {
      keys.put("x", TomlText.table(keysOf(edit.x())));
    }
    if (!edit.y().isEmpty()) {
      keys.put("y", TomlText.table(keysOf(edit.y())));
    }
    return keys;
  }

  private static Map<String, String> keysOf(AxisEdit edit) {
    Map<String, String> keys = new LinkedHashMap<>();
    if (!edit.of().isEmpty()) {
      keys.put("of", TomlText.string(edit.of()));
    }
    edit.label().ifPresent(text -> keys.put("label", TomlText.string(text)));
    edit.secondLabel().ifPresent(text -> keys.put("second_label", TomlText.string(text)));
    if (!Double.isNaN(edit.from())) {
      keys.put("from", TomlText.number(edit.from()));
    }
    if (!Double.isNaN(edit.to())) {
      keys.put("to", TomlText.number(edit.to()));
    }
    if (!edit.names().isEmpty()) {
      keys.put("categories", TomlText.list(edit.names().keySet().stream().map(TomlText::string)));
      keys.put("names", TomlText.list(edit.names().values().stream().map(TomlText::string)));
    }
    return keys;
  }

  private static Map<String, String> keysOf(SeriesEdit edit) {
    Map<String, String> keys = new LinkedHashMap<>();
    edit.label().ifPresent(text -> keys.put("label", TomlText.string(text)));
    edit.colour()
        .ifPresent(rgb -> keys.put("colour", String.format(Locale.ROOT, "\"#%06x\"", rgb)));
    if (!edit.listed()) {
      keys.put("listed", "false");
    }
    return keys;
  }
}
