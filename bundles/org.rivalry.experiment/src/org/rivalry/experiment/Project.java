package org.rivalry.experiment;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.rivalry.common.BadInputException;
import org.rivalry.common.Numbers;
import org.rivalry.common.io.AtomicFile;
import org.rivalry.common.toml.TomlText;
import org.rivalry.engine.Parameter;
import org.rivalry.engine.StandardParadigm;
import org.rivalry.engine.models.MinimalModel;
import org.rivalry.equations.TextModel;
import org.rivalry.equations.TextParadigm;

/** The layout of a project: a plain folder of experiments, data and results. */
public final class Project {
  public static final String EXPERIMENTS = "experiments";
  public static final String DATA = "data";
  public static final String MODELS = "models";
  public static final String PARADIGMS = "paradigms";
  public static final String RESULTS = "results";

  private static final String FIRST_EXPERIMENT = "baseline." + ExperimentFile.EXTENSION;

  private static final String PAPERS_SWEEP =
      """

      # The settled cycle at every combination of these values.
      # Give a range as below, or a list such as a = [3.3, 3.4, 3.5].
      [sweep]
      gamma = { from = 2.1e-5, to = 6.3e-5, count = 30 }
      """;

  private Project() {}

  /**
   * Makes the three folders and the paper's experiment with its sweep, and returns that file.
   *
   * @throws BadInputException if that would overwrite anything
   */
  public static Path create(Path folder) throws IOException {
    Path file = folder.resolve(EXPERIMENTS).resolve(FIRST_EXPERIMENT);
    if (Files.exists(file, LinkOption.NOFOLLOW_LINKS)) {
      throw new BadInputException(
          file.toString(),
          "This file exists already, and was left as it is.",
          "Choose another folder.");
    }
    List<Path> folders =
        List.of(folder, folder.resolve(EXPERIMENTS), folder.resolve(DATA), folder.resolve(RESULTS));
    for (Path each : folders) {
      if (Files.exists(each) && !Files.isDirectory(each)) {
        throw new BadInputException(
            each.toString(),
            "This is a file, where the project needs a folder.",
            "Choose another folder.");
      }
    }
    for (Path each : folders) {
      if (!Files.isDirectory(each)) {
        Files.createDirectories(each);
      }
    }
    AtomicFile.writeText(file, out -> out.write(template("The paper's baseline") + PAPERS_SWEEP));
    return file;
  }

  /**
   * Where an experiment's runs go: beside the {@code experiments} folder above it, or else beside
   * it.
   */
  public static Path resultsFolderFor(Path experimentFile) {
    Path file = experimentFile.toAbsolutePath().normalize();
    // The file may be in a subfolder, but a folder of that name far above it is no project's.
    for (int up = 1; up <= 2 && up < file.getNameCount(); up++) {
      int index = file.getNameCount() - 1 - up;
      if (file.getName(index).toString().equals(EXPERIMENTS)) {
        return file.getRoot().resolve(file.subpath(0, index + 1)).resolveSibling(RESULTS);
      }
    }
    return file.resolveSibling(RESULTS);
  }

  /** Where another folder of an experiment's project is, such as {@link #MODELS}. */
  public static Path folderFor(Path experimentFile, String name) {
    return resultsFolderFor(experimentFile).resolveSibling(name);
  }

  /** An experiment file that leaves a typed paradigm and a model at their own values. */
  public static String template(TextParadigm paradigm, String model) {
    return "# An experiment for Rivalry Workbench. A parameter that is left out has its default.\n"
        + TomlText.line("format", String.valueOf(ExperimentFormat.VERSION))
        + TomlText.line("title", TomlText.string(paradigm.title()))
        + TomlText.line("model", TomlText.string(model))
        + TomlText.line("paradigm", TomlText.string(paradigm.path()));
  }

  /** An experiment file that leaves a typed model at its own values. */
  public static String template(TextModel model) {
    return """
        # An experiment for Rivalry Workbench. A parameter that is left out has the model's value.
        format = %s
        title = %s
        model = %s
        paradigm = "%s"  # tcfs, tbr, cfs, rivalry or bcfs
        """
        .formatted(
            ExperimentFormat.VERSION,
            TomlText.string(model.title()),
            TomlText.string(ModelLookup.nameOf(model)),
            (model.usesStimulus() ? StandardParadigm.TCFS : StandardParadigm.RIVALRY).id());
  }

  /** A commented experiment file with the paper's values. */
  public static String template(String title) {
    StringBuilder parameters = new StringBuilder();
    for (Parameter each : new MinimalModel().parameters()) {
      parameters.append(
          String.format(
              Locale.ROOT,
              "%-18s # %s%s\n",
              each.id() + " = " + Numbers.forFile(each.defaultValue()),
              each.name().toLowerCase(Locale.ROOT),
              each.unit().isEmpty() ? "" : ", in " + each.unit()));
    }
    return """
        # An experiment for Rivalry Workbench. Only the format is required:
        # whatever is left out has the paper's value.
        format = %s
        title = %s
        model = "minimal"
        paradigm = "tcfs"  # or "tbr", "cfs", "rivalry"

        # One unit of drive is 100 dB, so a gamma of 4.2e-5 is 4.2 dB/s.
        [parameters]
        %s
        [simulation]
        solver = "exact"   # or "leap" for noise, or "euler", which takes a step such as "0.1ms"
        duration = "200s"

        [theory]
        delay = "closed-form"  # or "fitted", or a time such as "760ms"
        """
        .formatted(ExperimentFormat.VERSION, TomlText.string(title), parameters);
  }
}
