package org.rivalry.explore.sweep;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.rivalry.equations.ModelTexts;
import org.rivalry.equations.ParadigmFormat;
import org.rivalry.experiment.Experiment;
import org.rivalry.experiment.ExperimentFormat;
import org.rivalry.experiment.ExperimentText;
import org.rivalry.experiment.Quantities;

/**
 * The comment lines that open a shard, and say what it is a part of.
 *
 * @param versions of the product and the plug-ins that computed it, on one line
 * @param experiment the text of a resolved experiment with all that affects the rows, and no more
 */
record ShardLabel(Shard shard, String versions, String experiment) {
  static final String COMMENT = "# ";
  static final String FIRST_LINE = "# rivalry sweep shard ";
  static final String VERSIONS = "# computed by";

  /** Starts a shard's last line, which ends with the hash of its rows. */
  static final String LAST_LINE = "# complete, sha256 ";

  /**
   * Starts each line of a model's text, which the experiment holds as comments. A paradigm's have
   * its name between the two.
   */
  private static final String MODEL = "#|";

  private static final String SEED = "seed = ";

  static ShardLabel of(Experiment whole, Shard shard, Map<String, String> versions) {
    return new ShardLabel(
        shard,
        describe(versions),
        ExperimentText.resolved(
                whole.only(SweepKeys.SECTION.name()::equals).with(Experiment.TITLE, "").inCopies(),
                List.of(ExperimentFormat.SIMULATION, SweepKeys.SECTION))
            .concat(textLines(whole))
            .lines()
            .filter(line -> !line.isEmpty())
            .collect(Collectors.joining("\n")));
  }

  private static String textLines(Experiment whole) {
    StringBuilder lines = new StringBuilder();
    whole
        .only(SweepKeys.SECTION.name()::equals)
        .texts()
        .forEach(
            (name, text) ->
                ModelTexts.canonical(text)
                    .lines()
                    .forEach(line -> lines.append(prefixOf(name)).append(line).append('\n')));
    return lines.toString();
  }

  private static String prefixOf(String copy) {
    return ParadigmFormat.isPath(copy) ? "#" + copy + "|" : MODEL;
  }

  private static String describe(Map<String, String> versions) {
    return new TreeMap<>(versions)
        .entrySet().stream()
            .map(each -> each.getKey() + " " + each.getValue())
            .collect(Collectors.joining(", "));
  }

  /** The text that it holds for the copy of a model or a paradigm; empty if it holds none. */
  String textOf(Path copy) {
    String prefix = prefixOf(String.valueOf(copy.getFileName()));
    return experiment
        .lines()
        .filter(line -> line.startsWith(prefix))
        .map(line -> line.substring(prefix.length()) + "\n")
        .collect(Collectors.joining());
  }

  OptionalLong seed() {
    return experiment
        .lines()
        .filter(line -> line.startsWith(SEED))
        .mapToLong(line -> Quantities.seed(line.substring(SEED.length())))
        .findFirst();
  }

  /** With its line ends. */
  String text() {
    return FIRST_LINE
        + shard
        + "\n"
        + VERSIONS
        + " "
        + versions
        + "\n"
        + experiment.lines().map(line -> COMMENT + line + "\n").collect(Collectors.joining());
  }

  /** Says how another shard is not of the same sweep, if it is not. */
  Optional<String> differenceFrom(ShardLabel other) {
    if (!experiment.equals(other.experiment)) {
      List<String> theirs = other.experiment.lines().toList();
      return Optional.of(
          experiment
              .lines()
              .filter(line -> !theirs.contains(line))
              .findFirst()
              .map(line -> "has " + (line.length() > 80 ? line.substring(0, 80) + "…" : line))
              .orElse("varies other parameters, or in another order"));
    }
    if (shard.count() != other.shard.count()) {
      return Optional.of("is one of " + shard.count() + " shards");
    }
    return versions.equals(other.versions)
        ? Optional.empty()
        : Optional.of("was computed by " + versions);
  }
}
