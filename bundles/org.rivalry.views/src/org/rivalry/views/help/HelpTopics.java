package org.rivalry.views.help;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Where the manual explains each page, view and dialog of the window. */
public final class HelpTopics {
  public static final ManualPlace START = ManualPlace.of("tour.md");
  public static final ManualPlace KEYS = ManualPlace.of("keys.md");
  public static final ManualPlace GLOSSARY = ManualPlace.of("glossary.md");

  /**
   * By the title of an editor's page, the id of a view or an editor, or how a dialog's title
   * begins.
   */
  static final Map<String, String> LINKS =
      Map.ofEntries(
          Map.entry("Parameters", "model.md#the-minimal-model"),
          Map.entry("Simulation", "model.md#solvers"),
          Map.entry("Sweep", "experiment-file.md#sweep"),
          Map.entry("Data", "statistics.md"),
          Map.entry("Fit", "fitting.md"),
          Map.entry("Plan", "planning.md"),
          Map.entry("Source", "experiment-file.md"),
          Map.entry("org.rivalry.workbench.experiment", "settings.md"),
          Map.entry("org.rivalry.workbench.model", "model-files.md"),
          Map.entry("org.rivalry.workbench.paradigm", "paradigms.md"),
          Map.entry("org.rivalry.workbench.results", "command-line.md#results-folders"),
          Map.entry("org.rivalry.workbench.notes", "window.md"),
          Map.entry("org.rivalry.workbench.projects", "window.md#projects"),
          Map.entry("org.rivalry.workbench.data", "statistics.md"),
          Map.entry("org.rivalry.workbench.problems", "experiment-file.md#errors"),
          Map.entry("org.rivalry.views.regime", "model.md#the-closed-form-theory"),
          Map.entry("org.rivalry.views.hysteresis", "model.md#the-closed-form-theory"),
          Map.entry("org.rivalry.views.phase", "model.md#any-models-regimes"),
          Map.entry("org.rivalry.views.trial", "model.md#words-and-units"),
          Map.entry("org.rivalry.views.theory", "model.md#the-closed-form-theory"),
          Map.entry("org.rivalry.views.results", "model.md#the-settled-cycle"),
          Map.entry("org.rivalry.views.levelt", "model.md#levelts-propositions"),
          Map.entry("org.rivalry.views.distributions", "noise.md#the-distributions-view"),
          Map.entry("org.rivalry.views.sensitivity", "planning.md#sensitivity"),
          Map.entry("Import Data", "importing.md#in-the-workbench"),
          Map.entry("Edit Figure", "figures.md#editing"),
          Map.entry("Combine Charts", "figures.md#a-lettered-figure"),
          Map.entry("Export Figure", "figures.md#exporting"),
          Map.entry("Plug-ins", "plugins.md#installing-and-removing"));

  private static final List<String> FIRST_PAGES =
      List.of(
          "tour.md",
          "task-models.md",
          "task-anova.md",
          "importing.md",
          "readings.md",
          "formats.md",
          "statistics.md",
          "fitting.md",
          "planning.md",
          "figures.md",
          "model.md",
          "noise.md",
          "model-files.md",
          "paradigms.md",
          "glossary.md",
          "window.md",
          "keys.md",
          "command-line.md",
          "experiment-file.md",
          "settings.md",
          "tables.md",
          "cluster.md",
          "installing.md");

  static final Comparator<String> READING_ORDER =
      Comparator.<String>comparingInt(
              file -> FIRST_PAGES.contains(file) ? FIRST_PAGES.indexOf(file) : FIRST_PAGES.size())
          .thenComparing(Comparator.naturalOrder());

  private HelpTopics() {}

  /** For a page's title, a part's id, or the title of a dialog, which may go on with more words. */
  public static Optional<ManualPlace> of(String name) {
    return LINKS.entrySet().stream()
        .filter(
            link ->
                name.equals(link.getKey())
                    || link.getKey().contains(" ") && name.startsWith(link.getKey()))
        .map(link -> ManualPlace.of(link.getValue()))
        .findFirst();
  }
}
