package org.rivalry.experiment.internal;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.rivalry.common.BadInputException;
import org.rivalry.common.text.Spelling;
import org.rivalry.engine.Catalogue;
import org.rivalry.engine.Model;
import org.rivalry.engine.Paradigm;
import org.rivalry.engine.Parameter;
import org.rivalry.experiment.Experiment;
import org.rivalry.experiment.ExperimentText;
import org.rivalry.experiment.Reading;

/** The layout of an experiment file: its opening keys, then its sections. */
public final class Sections {
  private static final List<String> OPENING_KEYS =
      List.of("format", "title", "model", "paradigm", PluginsKey.NAME);

  /** In the order in which they are read and written. */
  private static final List<Section> ALL =
      List.of(
          new ParametersSection(),
          new SimulationSection(),
          new TheorySection(),
          new SweepSection(),
          new DataSection(),
          new FitSection(),
          new PlanSection());

  private final Catalogue catalogue;

  public Sections(Catalogue catalogue) {
    this.catalogue = catalogue;
  }

  public Reading read(Source source) {
    Optional<Experiment> draft =
        source
            .parse()
            .map(document -> Node.root(source, document))
            .filter(Sections::hasKnownFormat)
            .flatMap(root -> readOpening(root).map(experiment -> readSections(root, experiment)));
    return new Reading(draft, source.problems());
  }

  public static String write(Experiment experiment) {
    StringBuilder text =
        new StringBuilder(TomlText.line("format", String.valueOf(ExperimentText.FORMAT)));
    if (!experiment.title().isEmpty()) {
      text.append(TomlText.line("title", TomlText.string(experiment.title())));
    }
    text.append(TomlText.line("model", TomlText.string(experiment.setup().model().id())));
    text.append(TomlText.line("paradigm", TomlText.string(experiment.setup().paradigm().id())));
    String plugins = PluginsKey.toml(experiment);
    text.append(plugins.isEmpty() ? "" : TomlText.line(PluginsKey.NAME, plugins));
    for (Section section : ALL) {
      String written = section.write(experiment);
      text.append(written.isEmpty() ? "" : "\n" + written);
    }
    return text.toString();
  }

  /** What to do about a key that is not among those known where it stands. */
  static String remedyFor(String unknown, Collection<String> known) {
    if (OPENING_KEYS.contains(unknown)) {
      return "Move it to the top of the file, above the first section.";
    }
    return ALL.stream()
        .filter(section -> section.keys().contains(unknown))
        .findFirst()
        .map(section -> "Move it under [" + section.name() + "].")
        .orElseGet(() -> Spelling.suggest(unknown, known));
  }

  private static boolean hasKnownFormat(Node root) {
    if (root.child("format").isEmpty()) {
      root.error(
          "The file does not state its format.",
          "Make format = " + ExperimentText.FORMAT + " its first line.");
      return true;
    }
    return root.read("format", Sections::format).isPresent();
  }

  private static double format(Node node) {
    double format = node.number();
    if (!(format >= 1 && format == Math.rint(format) && Double.isFinite(format))) {
      throw new BadInputException(
          "",
          "There is no format " + node.typed() + ".",
          "Write format = " + ExperimentText.FORMAT + ".");
    }
    if (format > ExperimentText.FORMAT) {
      throw new BadInputException(
          "",
          "This file has format "
              + node.typed()
              + ", which is newer than this version can read ("
              + ExperimentText.FORMAT
              + ").",
          "Open it with a newer Rivalry Workbench.");
    }
    return format;
  }

  private Optional<Experiment> readOpening(Node root) {
    Experiment standard = Experiment.standard(catalogue);
    String title = root.read("title", Node::text).orElse("");
    List<String> plugins = PluginsKey.read(root);
    Optional<Model> model =
        root.child("model").isEmpty()
            ? Optional.of(standard.setup().model())
            : root.read(
                "model",
                node -> PluginsKey.find(node.text(), catalogue::model, plugins, catalogue));
    Optional<Paradigm> paradigm =
        root.child("paradigm").isEmpty()
            ? Optional.of(standard.setup().paradigm())
            : root.read(
                "paradigm",
                node -> PluginsKey.find(node.text(), catalogue::paradigm, plugins, catalogue));
    return model.flatMap(
        m -> paradigm.map(p -> standard.withTitle(title).withModel(m).withParadigm(p)));
  }

  private Experiment readSections(Node root, Experiment opening) {
    Experiment experiment = opening;
    for (Section section : ALL) {
      Experiment before = experiment;
      experiment =
          root.read(section.name(), node -> section.read(node, before, catalogue)).orElse(before);
    }
    reportUnknownKeys(root, experiment.setup().model());
    reportOverridden(root, experiment);
    return experiment;
  }

  private static void reportUnknownKeys(Node root, Model model) {
    List<String> known =
        Stream.concat(OPENING_KEYS.stream(), ALL.stream().map(Section::name)).toList();
    for (Node node : root.children()) {
      if (!known.contains(node.name())) {
        boolean isParameter =
            model.parameters().stream().anyMatch(each -> each.id().equals(node.name()));
        node.error(
            "Unknown " + (node.isTable() ? "section" : "key") + " '" + node.name() + "'.",
            isParameter ? "Move it under [parameters]." : remedyFor(node.name(), known));
      }
    }
  }

  private static void reportOverridden(Node root, Experiment experiment) {
    for (Parameter parameter : experiment.setup().model().parameters()) {
      String id = parameter.id();
      String section = experiment.sweep().axis(id).isPresent() ? "sweep" : "parameters";
      experiment
          .whyOverridden(id)
          .ifPresent(
              cause ->
                  root.child(section)
                      .flatMap(node -> node.child(id))
                      .orElseThrow()
                      .warn(cause, "Remove it or choose another paradigm."));
    }
  }
}
