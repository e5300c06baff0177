package org.rivalry.experiment;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.rivalry.engine.Catalogue;
import org.rivalry.experiment.internal.Editing;
import org.rivalry.experiment.internal.PluginsKey;
import org.rivalry.experiment.internal.Sections;
import org.rivalry.experiment.internal.Source;

/** Reads, edits and writes the text of an experiment file. All are pure functions. */
public final class ExperimentText {
  /** The newest format that this version reads, and the one it writes. */
  public static final int FORMAT = 1;

  /** The most characters that a file may hold. */
  public static final int MAX_LENGTH = 1_000_000;

  private ExperimentText() {}

  /** Never throws: whatever is wrong with the text is among the reading's problems. */
  public static Reading read(String text, Catalogue catalogue) {
    return new Sections(catalogue).read(new Source(text));
  }

  /**
   * The edit that makes some changes and keeps the comments, order, spelling and line ends of all
   * the rest. The values are not checked: read the result to learn of problems.
   *
   * @throws BadInputException if the text is not TOML, or a section is not a table
   */
  public static TextEdit edit(String text, List<Change> changes) {
    return TextEdit.between(text, Editing.apply(new Source(text), changes));
  }

  /**
   * The same changes and, if they choose a model or a paradigm, one more that names the plug-ins
   * which the file then needs.
   */
  public static List<Change> namingPlugins(String text, List<Change> changes, Catalogue catalogue) {
    if (changes.stream()
        .noneMatch(each -> each.key().contains("model") || each.key().contains("paradigm"))) {
      return changes;
    }
    Stream<Change> naming =
        read(Editing.apply(new Source(text), changes), catalogue).draft().stream()
            .map(draft -> new Change(List.of(PluginsKey.NAME), PluginsKey.toml(draft)));
    return Stream.concat(changes.stream(), naming).toList();
  }

  /** The edit that sets some parameters. */
  public static TextEdit setParameters(String text, Map<String, Double> values) {
    return edit(
        text,
        values.entrySet().stream()
            .map(each -> Change.parameter(each.getKey(), each.getValue()))
            .toList());
  }

  /** A file that spells out every value, so that it means the same if a default ever changes. */
  public static String resolved(Experiment experiment) {
    return Sections.write(experiment);
  }
}
