package org.rivalry.experiment;

import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.rivalry.common.BadInputException;
import org.rivalry.common.io.AtomicFile;
import org.rivalry.common.toml.Node;
import org.rivalry.common.toml.Source;
import org.rivalry.common.toml.TomlText;
import org.rivalry.data.source.DataOptions;
import org.rivalry.data.source.DataSource;
import org.rivalry.data.source.Facts;

/**
 * A confirmed reading of a lab's files with every choice spelt out: the keys of a {@code [[data]]}
 * entry that say how files are read, in a file of their own.
 *
 * @param path as it was given
 */
public record LayoutFile(String path, DataOptions options) {
  public static final String EXTENSION = "layout";
  private static final int FORMAT = 1;

  /** A path, from the folder of the experiment. */
  static final ValueType<Optional<LayoutFile>> TYPE =
      new ValueType<>() {
        @Override
        public String placeholder() {
          return "NAME." + EXTENSION;
        }

        @Override
        public Optional<LayoutFile> read(String text, Context context) {
          try {
            return Optional.of(new LayoutFile(text, load(context.models().fileOf(text), context)));
          } catch (InvalidPathException e) {
            throw new BadInputException("", "This cannot name a file.", "Check the path.");
          } catch (BadInputException e) {
            throw new BadInputException("", e.place() + ": " + e.problem(), e.remedyText());
          }
        }

        @Override
        public String text(Optional<LayoutFile> value) {
          return value.map(LayoutFile::path).orElse("");
        }
      };

  /** Throws {@link BadInputException} if it cannot be read, or for its first error. */
  public static DataOptions load(Path file, ValueType.Context context) {
    Source source = new Source(textOf(file));
    Values values =
        source
            .parse()
            .flatMap(document -> Node.root(source, document).attempt(root -> read(root, context)))
            .orElse(Values.NONE);
    if (!source.problems().isEmpty()) {
      throw source.problems().get(0).asException(file.toString());
    }
    return DataKeys.options(values).withStrict(true);
  }

  /**
   * Writes a reading that is spelt out. The counts of people and trials are left out, as the next
   * files have their own.
   */
  public static void save(Path file, DataOptions reading) throws IOException {
    if (!String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT).endsWith("." + EXTENSION)) {
      // A data file that was named here by mistake must not be written over.
      throw new BadInputException(
          file.toString(), "This is not the name of a layout.", "End it in ." + EXTENSION + ".");
    }
    Facts facts = reading.facts().with(Facts.PARTICIPANTS, "").with(Facts.TRIALS, "");
    Map<String, String> toml =
        DataKeys.toml(new DataSource("", List.of(), reading.withFacts(facts)));
    String keys =
        DataKeys.OF_LAYOUT.stream()
            .map(Key::name)
            .filter(name -> !toml.getOrDefault(name, "").isEmpty())
            .map(name -> TomlText.line(name, toml.getOrDefault(name, "")))
            .collect(Collectors.joining());
    AtomicFile.writeText(
        file,
        out ->
            out.write(
                "# How Rivalry Workbench reads one lab's files.\nformat = "
                    + FORMAT
                    + "\n"
                    + keys));
  }

  private static String textOf(Path file) {
    try {
      return ExperimentFile.load(file).text();
    } catch (BadInputException e) {
      throw new BadInputException(
          file.toString(), e.problem(), "Give the path of a ." + EXTENSION + " file.");
    } catch (IOException e) {
      throw new BadInputException(
          file.toString(), "This file cannot be read.", "Check its permissions.");
    }
  }

  private static Values read(Node root, ValueType.Context context) {
    Optional<Node> format = root.child("format");
    if (format.isEmpty()) {
      throw new BadInputException(
          "",
          "This is no layout, as it has no format.",
          "Save one from an import, which writes format = " + FORMAT + ".");
    }
    if (format.get().attempt(node -> node.format(FORMAT)).isEmpty()) {
      return Values.NONE;
    }
    root.allowOnly(
        Stream.concat(Stream.of("format"), DataKeys.OF_LAYOUT.stream().map(Key::name)).toList());
    return Values.NONE.reading(DataKeys.OF_LAYOUT, root, context);
  }

  /** The refusal of files that no one layout describes. */
  public static BadInputException severalReadings() {
    return new BadInputException(
        "",
        "The files are not all read in one way, so no one layout describes them.",
        "Import each kind of file apart, and save a layout for each.");
  }
}
