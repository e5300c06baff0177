package org.rivalry.charts.results;

import static org.rivalry.charts.results.Manifest.object;
import static org.rivalry.charts.results.ResultsFolder.member;
import static org.rivalry.charts.results.ResultsFolder.name;
import static org.rivalry.charts.results.ResultsFolder.text;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.rivalry.charts.figure.Markup;
import org.rivalry.charts.render.FigureJson;
import org.rivalry.charts.report.Report;
import org.rivalry.common.Table;
import org.rivalry.common.io.AtomicFile;
import org.rivalry.common.text.JsonOutput;
import org.rivalry.common.text.Term;

/**
 * What a report's page shows, stored so that the window can show it again: its words, its tables as
 * people read them, and the names of the figures in the folder.
 */
public final class SavedReport {
  /** The name of a results folder's own. */
  public static final String FILE = "report.json";

  private static final int FORMAT = 1;
  private static final long MOST_BYTES = 20 << 20;
  private static final int MOST_ROWS = 2000;

  private SavedReport() {}

  public static void write(Report report, Path file) throws IOException {
    List<Object> blocks = report.blocks().stream().flatMap(block -> json(block).stream()).toList();
    Map<String, Object> all = object("format", FORMAT, "title", report.title(), "blocks", blocks);
    AtomicFile.writeText(file, out -> JsonOutput.write(all, out));
  }

  /** Empty if the file is missing, as in a folder of an early release, or cannot be used. */
  public static Optional<Report> read(Path file) {
    try (Reader in = Files.newBufferedReader(file)) {
      if (Files.size(file) > MOST_BYTES) {
        return Optional.empty();
      }
      JsonObject all = JsonParser.parseReader(in).getAsJsonObject();
      Report.Builder report = Report.titled(text(all, "title"));
      member(all, "blocks")
          .getAsJsonArray()
          .forEach(block -> add(report, block, file.resolveSibling(Report.FIGURES)));
      return Optional.of(report.build()).filter(any -> member(all, "format").getAsInt() <= FORMAT);
    } catch (IOException
        | JsonParseException
        | IllegalStateException
        | IllegalArgumentException
        | UnsupportedOperationException e) {
      return Optional.empty();
    }
  }

  private static Optional<Object> json(Report.Block block) {
    if (block instanceof Report.Heading heading) {
      return Optional.of(
          object("kind", "heading", "text", heading.text(), "collapsed", heading.collapsed()));
    }
    if (block instanceof Report.Answer answer) {
      return Optional.of(SavedMessage.block("answer", answer.text()));
    }
    if (block instanceof Report.Note note) {
      return Optional.of(SavedMessage.block("note", note.text()));
    }
    if (block instanceof Report.Doubts doubts) {
      return Optional.of(
          object(
              "kind",
              "doubts",
              "text",
              doubts.summary(),
              "messages",
              doubts.texts().stream().map(SavedMessage::json).toList()));
    }
    if (block instanceof Report.Paragraph paragraph) {
      return Optional.of(
          SavedMessage.block(paragraph.warning() ? "warning" : "paragraph", paragraph.message()));
    }
    if (block instanceof Report.Illustration illustration) {
      return Optional.of(object("kind", "figure", "name", illustration.figure().name()));
    }
    Report.Listing listing = (Report.Listing) block;
    Table table = listing.table();
    if (!listing.shown() || table.rows().size() > MOST_ROWS) {
      return Optional.empty();
    }
    return Optional.of(
        object(
            "kind",
            "table",
            "name",
            table.name(),
            "title",
            table.title(),
            "columns",
            table.columns().stream().map(Manifest::json).toList(),
            "rows",
            table.rows().stream()
                .map(
                    row ->
                        row.stream()
                            .map(cell -> cell instanceof Term term ? term.label() : cell)
                            .toList())
                .toList()));
  }

  private static void add(Report.Builder report, JsonElement block, Path figures) {
    switch (text(block, "kind")) {
      case "heading" -> {
        if (block.getAsJsonObject().has("collapsed") && member(block, "collapsed").getAsBoolean()) {
          report.details(text(block, "text"));
        } else {
          report.section(text(block, "text"));
        }
      }
      case "answer" -> report.answer(SavedMessage.of(block));
      case "note" -> report.note(SavedMessage.of(block));
      case "doubts" -> {
        Report.Builder doubts = Report.titled("");
        member(block, "messages")
            .getAsJsonArray()
            .forEach(each -> doubts.doubt(SavedMessage.read(each)));
        report.include(doubts.build());
      }
      case "warning" -> report.warning(SavedMessage.of(block));
      case "table" -> report.table(table(block));
      case "figure" ->
          FigureJson.beside(figures.resolve(name(block) + ".png"))
              .ifPresentOrElse(
                  report::figure,
                  () ->
                      report.warning(
                          "The figure "
                              + Markup.literal(name(block))
                              + " is missing from the folder, or damaged."));
      default -> report.paragraph(SavedMessage.of(block));
    }
  }

  private static Table table(JsonElement block) {
    Table.Builder table = Table.named(name(block), text(block, "title"));
    table.columns(ResultsFolder.columns(member(block, "columns")));
    member(block, "rows")
        .getAsJsonArray()
        .forEach(
            row ->
                table.row(row.getAsJsonArray().asList().stream().map(SavedReport::cell).toList()));
    return table.build();
  }

  private static Object cell(JsonElement value) {
    if (value.isJsonNull()) {
      return "";
    }
    if (value.getAsJsonPrimitive().isBoolean()) {
      return value.getAsBoolean();
    }
    if (!value.getAsJsonPrimitive().isNumber()) {
      return value.getAsString();
    }
    // A count is shown with all its digits.
    return value.getAsString().matches("-?\\d{1,15}")
        ? (Object) value.getAsLong()
        : (Object) value.getAsDouble();
  }
}
