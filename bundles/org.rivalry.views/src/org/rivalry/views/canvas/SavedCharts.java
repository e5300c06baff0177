package org.rivalry.views.canvas;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.rivalry.charts.render.FigureJson;
import org.rivalry.charts.results.Manifest;
import org.rivalry.charts.results.ResultsFolder;
import org.rivalry.common.BadInputException;
import org.rivalry.experiment.ExperimentFile;
import org.rivalry.experiment.Project;

/** Finds the charts in an experiment's results folders, and the experiment of such a folder. */
final class SavedCharts {
  private static final DateTimeFormatter WHEN =
      DateTimeFormatter.ofPattern("'run of' d MMM, HH:mm", Locale.ENGLISH)
          .withZone(ZoneId.systemDefault());

  /** An experiment may lie in a subfolder of the experiments. */
  private static final int DEPTH = 2;

  private SavedCharts() {}

  /** The folder names its experiment without a path, so that must be the only one of its name. */
  static Path experimentOf(ResultsFolder results) {
    Path parent = results.folder().toAbsolutePath().normalize().resolveSibling("");
    Path own = results.folder().resolve(Manifest.EXPERIMENT);
    if (!parent.endsWith(Project.RESULTS)
        || !results.source().endsWith("." + ExperimentFile.EXTENSION)) {
      return own;
    }
    Path experiments = parent.resolveSibling(Project.EXPERIMENTS);
    try (Stream<Path> beside = Files.list(parent.getParent());
        Stream<Path> below =
            Files.isDirectory(experiments)
                ? Files.walk(experiments, DEPTH)
                : Stream.<Path>empty()) {
      List<Path> found =
          Stream.concat(beside, below)
              .filter(file -> String.valueOf(file.getFileName()).equals(results.source()))
              .toList();
      return found.size() == 1 ? found.get(0) : own;
    } catch (IOException | UncheckedIOException e) {
      return own;
    }
  }

  /** The newest chart of each name. */
  static List<OfferedChart> latestOf(Path experiment) {
    List<ResultsFolder> runs;
    try (Stream<Path> folders = Files.list(Project.resultsFolderFor(experiment))) {
      runs =
          folders
              .flatMap(folder -> open(folder).stream())
              .filter(run -> run.source().equals(String.valueOf(experiment.getFileName())))
              .sorted(Comparator.comparing(ResultsFolder::created).reversed())
              .toList();
    } catch (IOException | UncheckedIOException e) {
      // It has never been run.
      return List.of();
    }
    Set<Path> seen = new HashSet<>();
    return runs.stream()
        .flatMap(run -> charts(run, png -> seen.add(png.getFileName()), WHEN.format(run.created())))
        .toList();
  }

  static List<OfferedChart> in(Path folder) {
    return open(folder).stream().flatMap(run -> charts(run, png -> true, "")).toList();
  }

  private static Stream<OfferedChart> charts(
      ResultsFolder run, Predicate<Path> wanted, String origin) {
    return run.figures().stream()
        .map(ResultsFolder.SavedFigure::png)
        .filter(wanted)
        .flatMap(png -> FigureJson.beside(png).stream())
        .filter(figure -> figure.parts().isEmpty())
        .map(figure -> new OfferedChart(figure, origin));
  }

  private static Optional<ResultsFolder> open(Path folder) {
    try {
      return Optional.of(ResultsFolder.open(folder));
    } catch (IOException | BadInputException e) {
      // Opening the folder itself says what is wrong with it.
      return Optional.empty();
    }
  }
}
