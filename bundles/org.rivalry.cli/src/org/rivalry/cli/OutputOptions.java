package org.rivalry.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.rivalry.experiment.Experiment;
import org.rivalry.extensions.run.Results;
import picocli.CommandLine.Option;

/** Where results go, and in what form. */
final class OutputOptions {
  /** Adds to a results folder. */
  @FunctionalInterface
  interface Content {
    void addTo(Results results) throws IOException;
  }

  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      description = "table, csv or json, for standard output.")
  private @Nullable String format;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description =
          "Writes tables, figures and report.html into this folder, over any of the same names.")
  private @Nullable Path folder;

  /** The format that was asked for, if any. */
  Optional<Format> chosenFormat() {
    return Format.read(format);
  }

  Format format() {
    return chosenFormat().orElse(Format.TABLE);
  }

  Optional<Path> folder() {
    @Nullable Path given = folder;
    return given == null ? Optional.empty() : Optional.of(given);
  }

  /**
   * Writes a results folder if one was asked for.
   *
   * @param title for an experiment that has none
   * @param file where the experiment came from, if from a file
   */
  void save(
      Session session, String title, Experiment experiment, @Nullable Path file, Content content)
      throws IOException {
    saveOnly(
        session,
        title,
        experiment,
        file,
        results -> {
          results.add(experiment);
          content.addTo(results);
        });
  }

  /** As {@link #save}, for content that adds the experiment in its own words. */
  void saveOnly(
      Session session, String title, Experiment experiment, @Nullable Path file, Content content)
      throws IOException {
    if (folder().isEmpty()) {
      return;
    }
    try (Results results =
        new Results(
            folder().get(),
            experiment.title().isBlank() ? title : experiment.title(),
            session.installed().versions())) {
      if (file != null) {
        results.addInput(file);
      }
      content.addTo(results);
      session.announce(results.finishInPlace(session.progress()));
    }
  }
}
