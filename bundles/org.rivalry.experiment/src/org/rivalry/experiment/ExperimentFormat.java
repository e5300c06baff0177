package org.rivalry.experiment;

import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.rivalry.common.BadInputException;
import org.rivalry.common.text.Spelling;
import org.rivalry.common.toml.Node;
import org.rivalry.common.toml.Source;
import org.rivalry.data.source.DataSource;
import org.rivalry.engine.Catalogue;
import org.rivalry.engine.Model;
import org.rivalry.engine.Paradigm;
import org.rivalry.engine.Parameter;
import org.rivalry.engine.Setup;
import org.rivalry.equations.TextModel;

/**
 * Reads the text of an experiment file: its opening keys, the model's sections, and those of some
 * tasks.
 */
public final class ExperimentFormat {
  /** The newest format that this version reads, and the one it writes. */
  public static final int VERSION = 1;

  static final String PARAMETERS = "parameters";
  public static final Section SIMULATION =
      Section.of(SimulationKeys.ALL).asImplicit().reviewedBy(ExperimentFormat::reviewSimulation);

  private static final List<String> OPENING_KEYS =
      List.of("format", "title", "model", "paradigm", PluginsKey.NAME);

  private final Catalogue catalogue;
  private final ModelLookup models;
  private final List<Section> sections;

  /**
   * @param ofTasks in the order in which they are written
   */
  public ExperimentFormat(Catalogue catalogue, List<Section> ofTasks) {
    this(
        new ModelLookup(catalogue),
        Stream.concat(Stream.of(SIMULATION), ofTasks.stream()).toList());
  }

  private ExperimentFormat(ModelLookup models, List<Section> sections) {
    this.models = models;
    this.sections = sections;
    catalogue = models.catalogue();
  }

  /** The same for a file whose models are found in another way, as from its own folder. */
  public ExperimentFormat finding(UnaryOperator<ModelLookup> change) {
    return new ExperimentFormat(change.apply(models), sections);
  }

  public Catalogue catalogue() {
    return catalogue;
  }

  /** Those that are made of keys. */
  public List<Section> sections() {
    return sections;
  }

  /** Never throws: whatever is wrong with the text is among the reading's problems. */
  public Reading read(String text) {
    return read(new Source(text));
  }

  /**
   * Checks the keys of an experiment against each other. Returns it with any values that follow
   * from others.
   */
  public Experiment review(Experiment experiment, Section.Findings findings) {
    if (!findings.check("paradigm", experiment.setup()::schedule)) {
      return experiment;
    }
    Experiment reviewed = experiment;
    for (Section section : sections) {
      if (section.isIn(experiment) && !experiment.faults().containsKey(section.name())) {
        reviewed = section.review().of(reviewed, findings);
      }
    }
    if (experiment.setup().model() instanceof TextModel typed
        && !typed.usesStimulus()
        && experiment.setup().rate() > 0) {
      findings.warn(
          "model",
          "No equation of the model uses S, so the changing contrast has no effect on it.",
          "Write S for the target's input, or choose the paradigm rivalry.");
    }
    List<Setup> setups = experiment.setups();
    for (String id : experiment.given().keySet()) {
      if (setups.stream().allMatch(each -> each.constraintOn(id).isPresent())) {
        findings.setAside(
            PARAMETERS + "." + id,
            GivenSetup.overriding(experiment.setup(), id).orElseThrow()
                + ", so the value given for "
                + id
                + " is not used.");
      }
    }
    return reviewed;
  }

  Reading read(Source source) {
    Optional<Experiment> draft =
        source
            .parse()
            .map(document -> Node.root(source, document))
            .filter(ExperimentFormat::hasKnownFormat)
            .flatMap(root -> readOpening(root).map(experiment -> readSections(root, experiment)));
    return new Reading(draft, source.problems());
  }

  private static boolean hasKnownFormat(Node root) {
    if (root.child("format").isEmpty()) {
      root.error(
          "The file does not state its format.", "Make format = " + VERSION + " its first line.");
      return true;
    }
    return root.read("format", node -> node.format(VERSION)).isPresent();
  }

  private Optional<Experiment> readOpening(Node root) {
    Experiment standard = Experiment.standard(catalogue);
    Experiment titled =
        root.read(
                "title",
                node -> standard.withValues(Values.NONE.with(Experiment.TITLE, node.text())))
            .orElse(standard);
    List<String> plugins = PluginsKey.read(root);
    Optional<Model> model =
        root.child("model").isEmpty()
            ? Optional.of(standard.setup().model())
            : root.read(
                "model", node -> PluginsKey.find(node.text(), models::find, plugins, catalogue));
    Optional<Paradigm> paradigm =
        root.child("paradigm").isEmpty()
            ? Optional.of(standard.setup().paradigm())
            : root.read(
                "paradigm",
                node -> PluginsKey.find(node.text(), models::paradigm, plugins, catalogue));
    return model.flatMap(
        m -> paradigm.flatMap(p -> root.nearest("paradigm").attempt(node -> titled.with(m, p))));
  }

  private Experiment readSections(Node root, Experiment opening) {
    Experiment experiment =
        root.read(PARAMETERS, node -> readParameters(node, opening)).orElse(opening);
    ValueType.Context context = new ValueType.Context(experiment.setup(), models);
    for (Section section : sections) {
      if (root.child(section.name()).isPresent()) {
        Values before = experiment.values();
        experiment =
            experiment
                .withSection(section.name())
                .withValues(
                    root.read(
                            section.name(),
                            node ->
                                section.isOneTable()
                                    ? readTable(node, section.keys().get(0), before, context)
                                    : readKeys(node, section.keys(), before, context))
                        .orElse(before));
      }
    }
    if (root.child(DataKeys.SECTION).isPresent()) {
      experiment =
          experiment.withData(
              root.read(DataKeys.SECTION, node -> readData(node, context)).orElse(List.of()));
    }
    reportUnknownKeys(root, experiment.setup());
    return review(
        experiment,
        (severity, path, cause, remedy) -> root.nearest(path).report(severity, cause, remedy));
  }

  private Experiment readParameters(Node section, Experiment opening) {
    List<String> ids = idsOf(opening.setup());
    allowOnly(section, ids);
    Experiment experiment = opening;
    for (String id : ids) {
      Experiment before = experiment;
      experiment =
          section
              .read(
                  id, node -> before.withParameter(id, Quantities.value(before.setup(), id, node)))
              .orElse(before);
    }
    return experiment;
  }

  private List<DataSource> readData(Node section, ValueType.Context context) {
    if (!section.isList()) {
      throw new BadInputException(
          "",
          "data must be a list of entries.",
          "Begin each entry with [[data]], in double brackets.");
    }
    return section.items().stream()
        .flatMap(
            item ->
                item
                    .attempt(
                        entry ->
                            DataKeys.source(readKeys(entry, DataKeys.ALL, Values.NONE, context)))
                    .stream())
        .toList();
  }

  private Values readKeys(Node table, List<Key<?>> keys, Values before, ValueType.Context context) {
    allowOnly(table, keys.stream().map(Key::name).toList());
    return before.reading(keys, table, context);
  }

  private Values readTable(Node table, Key<?> key, Values before, ValueType.Context context) {
    // A key that belongs elsewhere gets better advice here than the table could give.
    for (Node node : table.children()) {
      Optional.of(node.name())
          .filter(name -> !name.equals(Axis.PARADIGM))
          .flatMap(this::home)
          .ifPresent(
              remedy ->
                  node.error("Unknown key '" + node.name() + "' in " + table.key() + ".", remedy));
    }
    return before.reading(key, table, context);
  }

  private void allowOnly(Node table, List<String> known) {
    for (Node node : table.children()) {
      if (!known.contains(node.name())) {
        node.error(
            "Unknown key '" + node.name() + "' in " + table.key() + ".",
            remedyFor(node.name(), known));
      }
    }
  }

  private void reportUnknownKeys(Node root, Setup setup) {
    List<String> known =
        Stream.of(
                OPENING_KEYS.stream(),
                Stream.of(PARAMETERS, DataKeys.SECTION),
                sections.stream().map(Section::name))
            .flatMap(each -> each)
            .toList();
    for (Node node : root.children()) {
      if (!known.contains(node.name())) {
        node.error(
            "Unknown " + (node.isTable() ? "section" : "key") + " '" + node.name() + "'.",
            idsOf(setup).contains(node.name())
                ? "Move it under [parameters]."
                : remedyFor(node.name(), known));
      }
    }
  }

  /** What to do about a key that is not among those known where it stands. */
  private String remedyFor(String unknown, List<String> known) {
    return home(unknown).orElseGet(() -> Spelling.suggest(unknown, known));
  }

  private Optional<String> home(String name) {
    if (OPENING_KEYS.contains(name)) {
      return Optional.of("Move it to the top of the file, above the first section.");
    }
    return sections.stream()
        .flatMap(section -> section.keys().stream())
        .filter(key -> key.path().endsWith("." + name))
        .findFirst()
        .map(key -> "Move it under [" + key.section() + "].");
  }

  private static List<String> idsOf(Setup setup) {
    return setup.parameters().stream().map(Parameter::id).toList();
  }

  /** Only with the solver do the step and the duration limit each other. */
  private static Experiment reviewSimulation(Experiment experiment, Section.Findings findings) {
    Key<?> blamed =
        experiment.values().has(SimulationKeys.STEP)
            ? SimulationKeys.STEP
            : SimulationKeys.DURATION;
    return findings.check(blamed.path(), experiment::simulation)
        ? experiment
        : experiment.withValues(
            experiment
                .values()
                .only(
                    key ->
                        !key.equals(SimulationKeys.STEP) && !key.equals(SimulationKeys.DURATION)));
  }
}
