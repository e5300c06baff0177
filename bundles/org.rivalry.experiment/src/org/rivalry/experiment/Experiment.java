package org.rivalry.experiment;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.rivalry.common.BadInputException;
import org.rivalry.common.plugin.NotANumber;
import org.rivalry.data.source.DataSource;
import org.rivalry.engine.Catalogue;
import org.rivalry.engine.Model;
import org.rivalry.engine.Paradigm;
import org.rivalry.engine.Setup;
import org.rivalry.engine.Simulation;
import org.rivalry.engine.StandardParadigm;
import org.rivalry.engine.models.MinimalModel;

/**
 * All that an experiment file asks for: a model with its values, data, and the keys of any tasks.
 * Immutable: start from {@link #standard} or a file, and use the {@code with} methods.
 *
 * <p>A section with an error keeps only those from working who ask for its values.
 *
 * @param sections the names of those that it has
 * @param faults the first error in each section that has one
 */
public record Experiment(
    GivenSetup model,
    List<DataSource> data,
    Values values,
    Set<String> sections,
    Map<String, Fault> faults) {
  public static final Key<String> TITLE =
      new Key<>("title", "Title", ValueTypes.TEXT, "", "It heads the report of a run.");

  /** What a {@link BadInputException} says, as a value. */
  public record Fault(String place, CharSequence problem, CharSequence remedy) {}

  public Experiment {
    data = List.copyOf(data);
    sections = Set.copyOf(sections);
    faults = Map.copyOf(faults);
  }

  /** The paper's experiment: what a file that holds only its format asks for. */
  public static Experiment standard(Catalogue catalogue) {
    return of(catalogue.model(MinimalModel.ID), catalogue.paradigm(StandardParadigm.TCFS.id()));
  }

  /** A model under a paradigm, with all else at its default. */
  public static Experiment of(Model model, Paradigm paradigm) {
    return new Experiment(
        new GivenSetup(Setup.of(model, paradigm), Map.of()),
        List.of(),
        Values.NONE,
        Set.of(),
        Map.of());
  }

  /** Empty if it has none. */
  public String title() {
    return get(TITLE);
  }

  /** The values in force, after the paradigm's constraints. */
  public Setup setup() {
    return model.setup();
  }

  /** The values that the user gave, those that the paradigm overrides included. */
  public Map<String, Double> given() {
    return model.given();
  }

  public Simulation simulation() {
    return SimulationKeys.read(values);
  }

  /** Throws {@link BadInputException} if an entry has an error. */
  @Override
  public List<DataSource> data() {
    requireValid(DataKeys.SECTION);
    return data;
  }

  /** Throws {@link BadInputException} if the key's section has an error. */
  public <T> T get(Key<T> key) {
    requireValid(key.section());
    return values.get(key);
  }

  public boolean has(String section) {
    return sections.contains(section);
  }

  /** Throws {@link BadInputException} if a section has an error. */
  public void requireValid(String section) {
    @Nullable Fault fault = faults.get(section);
    if (fault != null) {
      throw new BadInputException(fault.place(), fault.problem(), fault.remedy());
    }
  }

  /** With a key's value, and so with its section. */
  public <T> Experiment with(Key<T> key, T value) {
    return withValues(values.with(key, value)).withSection(key.section());
  }

  public Experiment withSection(String name) {
    return new Experiment(
        model,
        data,
        values,
        Stream.concat(sections.stream(), Stream.of(name)).collect(Collectors.toSet()),
        faults);
  }

  /** Throws {@link BadInputException} if a given value does not suit the other model. */
  public Experiment withModel(Model other) {
    return withSetup(model.in(other, setup().paradigm()));
  }

  /**
   * Values that were given for the present paradigm's own parameters go, unless the other has those
   * too.
   */
  public Experiment withParadigm(Paradigm other) {
    return with(setup().model(), other);
  }

  /** Both at once, since a paradigm may need a certain model. */
  public Experiment with(Model otherModel, Paradigm otherParadigm) {
    return withSetup(model.in(otherModel, otherParadigm));
  }

  /** Throws {@link BadInputException} if the parameter is unknown or the value not allowed. */
  public Experiment withParameter(String id, double value) {
    return withSetup(model.with(id, value));
  }

  public Experiment withSimulation(Simulation other) {
    return withValues(SimulationKeys.write(other, values));
  }

  /** Other data take the place of any with an error too. */
  public Experiment withData(List<DataSource> other) {
    Experiment without = only(name -> !name.equals(DataKeys.SECTION));
    return new Experiment(model, other, values, sections, without.faults)
        .withSection(DataKeys.SECTION);
  }

  /** The same with an error in a section, unless that has one already. */
  public Experiment withFault(String section, Fault fault) {
    Map<String, Fault> more = new HashMap<>(faults);
    more.putIfAbsent(section, fault);
    return new Experiment(model, data, values, sections, more);
  }

  /** With its title, model and simulation, and of the other sections those that pass a test. */
  public Experiment only(Predicate<String> section) {
    Predicate<String> kept = section.or(SimulationKeys.SECTION::equals).or(TITLE.section()::equals);
    Map<String, Fault> fewer = new HashMap<>(faults);
    fewer.keySet().removeIf(kept.negate());
    return new Experiment(
        model,
        kept.test(DataKeys.SECTION) ? data : List.of(),
        values.only(key -> kept.test(key.section())),
        sections.stream().filter(kept).collect(Collectors.toSet()),
        fewer);
  }

  /** The same with its data's paths as they are spelt from another folder. */
  public Experiment moved(Path oldFolder, Path newFolder) {
    return new Experiment(
        model,
        data.stream().map(source -> source.moved(oldFolder, newFolder)).toList(),
        values,
        sections,
        faults);
  }

  /**
   * The same with each model and paradigm from a file named by its copy among the {@link #texts}.
   */
  public Experiment inCopies() {
    return replacing(ModelLookup::copied, ModelLookup::copied);
  }

  /** The text of each of its models and paradigms that has one, by the name of its copy. */
  public Map<String, String> texts() {
    Map<String, String> texts = new TreeMap<>();
    replacing(
        each -> {
          texts.put(ModelLookup.fileNameOf(each), each.text());
          return each;
        },
        each -> {
          texts.put(ModelLookup.fileNameOf(each), each.text());
          return each;
        });
    texts.values().removeIf(String::isEmpty);
    return texts;
  }

  /** The same after an option has given one value for a parameter, or for the paradigm. */
  public Experiment fixing(String name) {
    Values fixed = values;
    for (Key<?> key : values.given().keySet()) {
      fixed = fixing(fixed, key, name);
    }
    return withValues(fixed);
  }

  /** Its own setup, then those that its tasks run besides, such as the corners of a sweep. */
  public List<Setup> setups() {
    return Stream.concat(
            Stream.of(setup()),
            values.given().keySet().stream().flatMap(key -> setups(key).stream()))
        .toList();
  }

  /** Whether the model has noise in any of its {@link #setups}. */
  public boolean isNoisy() {
    return setups().stream().anyMatch(each -> NotANumber.attempt(each::isNoisy).orElse(false));
  }

  Experiment withValues(Values other) {
    return new Experiment(model, data, other, sections, faults);
  }

  private <T> List<Setup> setups(Key<T> key) {
    return key.type().setups(values.get(key), model);
  }

  /**
   * The same with its own model and paradigm, and each that a key names, replaced by one like it.
   */
  private Experiment replacing(UnaryOperator<Model> models, UnaryOperator<Paradigm> paradigms) {
    Values replaced = values;
    for (Key<?> key : values.given().keySet()) {
      replaced = replacing(replaced, key, models, paradigms);
    }
    return withValues(replaced)
        .withModel(models.apply(setup().model()))
        .withParadigm(paradigms.apply(setup().paradigm()));
  }

  private static <T> Values replacing(
      Values values, Key<T> key, UnaryOperator<Model> models, UnaryOperator<Paradigm> paradigms) {
    return values.with(
        key, key.type().withParadigms(key.type().withModels(values.get(key), models), paradigms));
  }

  private static <T> Values fixing(Values values, Key<T> key, String name) {
    return values.with(key, key.type().fixing(values.get(key), name));
  }

  private Experiment withSetup(GivenSetup other) {
    return new Experiment(other, data, values, sections, faults);
  }
}
