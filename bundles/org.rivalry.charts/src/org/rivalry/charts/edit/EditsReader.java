package org.rivalry.charts.edit;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.rivalry.charts.figure.Style;
import org.rivalry.common.BadInputException;
import org.rivalry.common.text.Spelling;
import org.rivalry.common.toml.Node;
import org.rivalry.common.toml.Problem;
import org.rivalry.common.toml.Source;

/** Reads the text of a file of figures' edits. */
final class EditsReader {
  private static final int LONGEST_TEXT = 5000;

  private EditsReader() {}

  /** Throws {@link BadInputException} for the first fault, at its line in the file. */
  static FigureEdits read(String text, String file) {
    Source source = new Source(text);
    Optional<FigureEdits> edits =
        source.parse().flatMap(document -> Node.root(source, document).attempt(EditsReader::all));
    for (Problem problem : source.problems()) {
      throw problem.asException(file);
    }
    return edits.orElseThrow();
  }

  private static FigureEdits all(Node root) {
    // A newer file is refused for its format, before its keys are found unknown.
    root.child("format")
        .orElseThrow(
            () ->
                new BadInputException(
                    "",
                    "The file does not state its format.",
                    "Begin it with format = " + FigureEdits.FORMAT + "."))
        .attempt(node -> node.format(FigureEdits.FORMAT));
    allow(root, "format", "figure");
    return new FigureEdits(named(root, "figure", EditsReader::figure));
  }

  private static FigureEdit figure(Node table) {
    allow(
        table,
        "name",
        "charts",
        "title",
        "caption",
        "font",
        "font_size",
        "legend",
        "width_mm",
        "height_mm",
        "columns",
        "letters",
        "panel",
        "series");
    List<String> charts = texts(table, "charts");
    if (charts.size() > Composition.MOST_CHARTS) {
      throw new BadInputException(
          "", "A figure holds up to " + Composition.MOST_CHARTS + " charts.", "Make two of it.");
    }
    if (!charts.isEmpty()) {
      table.read("name", node -> Composition.checkName(node.text()));
    }
    return new FigureEdit(
        table.read("title", EditsReader::text),
        table.read("caption", EditsReader::text),
        new Style(
            table.read("font", EditsReader::text).orElse(""),
            table
                .read(
                    "font_size",
                    node -> between(node, FigureEdit.LEAST_POINTS, FigureEdit.MOST_POINTS))
                .orElse(Style.PLAIN.points()),
            table.read("legend", EditsReader::place).orElse(Style.PLAIN.legend()),
            false),
        new LayoutEdit(
            table.read("width_mm", node -> between(node, LayoutEdit.LEAST_MM, LayoutEdit.MOST_MM)),
            table.read("height_mm", node -> between(node, LayoutEdit.LEAST_MM, LayoutEdit.MOST_MM)),
            table.read("columns", EditsReader::columns),
            table.read("letters", EditsReader::flag)),
        named(table, "panel", EditsReader::panel),
        named(table, "series", EditsReader::series),
        charts);
  }

  private static PanelEdit panel(Node table) {
    allow(table, "name", "shown", "title", "x", "y");
    return new PanelEdit(
        table.read("shown", EditsReader::flag).orElse(true),
        table.read("title", EditsReader::text),
        table.read("x", EditsReader::axis).orElse(AxisEdit.NONE),
        table.read("y", EditsReader::axis).orElse(AxisEdit.NONE));
  }

  private static AxisEdit axis(Node table) {
    allow(table, "of", "label", "second_label", "from", "to", "categories", "names");
    List<String> categories = texts(table, "categories");
    List<String> names = texts(table, "names");
    if (categories.size() != names.size()) {
      throw new BadInputException(
          "",
          "The lists categories and names differ in length.",
          "Give one name for each category.");
    }
    Map<String, String> renamed = new HashMap<>();
    for (int i = 0; i < names.size(); i++) {
      renamed.put(categories.get(i), names.get(i));
    }
    return new AxisEdit(
        table.read("of", EditsReader::text).orElse(""),
        table.read("label", EditsReader::text),
        table.read("second_label", EditsReader::text),
        table.read("from", Node::number).orElse(Double.NaN),
        table.read("to", Node::number).orElse(Double.NaN),
        renamed);
  }

  private static SeriesEdit series(Node table) {
    allow(table, "name", "label", "colour", "listed");
    return new SeriesEdit(
        table.read("label", EditsReader::text),
        table.read("colour", EditsReader::colour),
        table.read("listed", EditsReader::flag).orElse(true));
  }

  private static List<String> texts(Node table, String key) {
    return table
        .read(key, node -> node.items().stream().map(EditsReader::text).toList())
        .orElse(List.of());
  }

  /** The tables of a list, by their names. */
  private static <T> Map<String, T> named(Node parent, String key, Function<Node, T> reader) {
    Map<String, T> all = new LinkedHashMap<>();
    Set<String> seen = new HashSet<>();
    for (Node table : parent.child(key).map(Node::items).orElse(List.of())) {
      table.attempt(
          node -> {
            String name =
                text(node.required("name", "Write name = \"...\" below [[" + node.key() + "]]."));
            // Figures are files, and two names that differ only in case may be one file.
            if (!seen.add(key.equals("figure") ? name.toLowerCase(Locale.ROOT) : name)) {
              throw new BadInputException(
                  "", "The " + key + " '" + name + "' is given twice.", "Keep one of the two.");
            }
            all.put(name, reader.apply(node));
            return name;
          });
    }
    return all;
  }

  private static void allow(Node table, String... keys) {
    for (Node child : table.children()) {
      if (!List.of(keys).contains(child.name())) {
        child.error(
            "There is no key '" + child.name() + "' here.",
            Spelling.suggest(child.name(), List.of(keys)));
      }
    }
  }

  private static String text(Node node) {
    if (node.text().length() > LONGEST_TEXT) {
      throw new BadInputException(
          "", node.name() + " may have up to " + LONGEST_TEXT + " characters.", "Shorten it.");
    }
    return node.text();
  }

  private static double between(Node node, int least, int most) {
    if (!(node.number() >= least && node.number() <= most)) {
      throw new BadInputException(
          "",
          node.name() + " cannot be " + node.typed() + ".",
          "Give a number from " + least + " to " + most + ".");
    }
    return node.number();
  }

  private static int columns(Node node) {
    double count = between(node, 1, LayoutEdit.MOST_COLUMNS);
    if (count != Math.rint(count)) {
      throw new BadInputException(
          "", "columns cannot be " + node.typed() + ".", "Give a whole number.");
    }
    return (int) count;
  }

  private static boolean flag(Node node) {
    if (node.value() instanceof Boolean value) {
      return value;
    }
    throw new BadInputException(
        "", node.name() + " must be true or false.", "Write one of them, without quotes.");
  }

  private static int colour(Node node) {
    if (!node.text().matches("#\\p{XDigit}{6}")) {
      throw new BadInputException(
          "",
          "'" + node.text() + "' is not a colour.",
          "Give red, green and blue in hexadecimal, as in \"#0072b2\".");
    }
    return Integer.parseInt(node.text().substring(1), 16);
  }

  private static Style.LegendPlace place(Node node) {
    List<String> ids = Stream.of(Style.LegendPlace.values()).map(Style.LegendPlace::id).toList();
    int index = ids.indexOf(node.text().toLowerCase(Locale.ROOT));
    if (index < 0) {
      throw new BadInputException(
          "",
          "A legend cannot stand at '" + node.text() + "'.",
          Spelling.suggest(node.text(), ids));
    }
    return Style.LegendPlace.values()[index];
  }
}
