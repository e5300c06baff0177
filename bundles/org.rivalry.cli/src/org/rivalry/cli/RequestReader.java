package org.rivalry.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.rivalry.common.toml.Problem;
import org.rivalry.engine.Model;
import org.rivalry.engine.Parameter;
import org.rivalry.engine.Setup;
import org.rivalry.engine.Simulation;
import org.rivalry.experiment.Axis;
import org.rivalry.experiment.DataKeys;
import org.rivalry.experiment.Experiment;
import org.rivalry.experiment.ExperimentFile;
import org.rivalry.experiment.Key;
import org.rivalry.experiment.ListType;
import org.rivalry.experiment.ModelLookup;
import org.rivalry.experiment.OptionValue;
import org.rivalry.experiment.Quantities;
import org.rivalry.experiment.Reading;
import org.rivalry.experiment.SimulationKeys;
import org.rivalry.experiment.ValueType;
import org.rivalry.experiment.ValueTypes;
import org.rivalry.experiment.task.Environment;
import org.rivalry.experiment.task.LoadedData;
import org.rivalry.experiment.task.Output;
import org.rivalry.experiment.task.Request;

/**
 * Makes a task's request from an experiment file and the options, each of which wins over the file.
 */
final class RequestReader {
  private static final Key<List<String>> SET =
      setOption(
          "Sets a parameter, as in a=3.5, gamma=2.1dB/s or tau_h=1.5s. The minimal model has a, gamma, g_m, g_s, m, s0, epsilon, tau_e, tau_h and sigma, and every model reaction_time and reaction_sd.");
  private static final Key<String> PARADIGM =
      new Key<>(
          Axis.PARADIGM,
          "Paradigm",
          ValueTypes.text("ID|PATH", id -> id, id -> id),
          "",
          "tcfs (the default), tbr, cfs, rivalry, bcfs, intermittent, flash-suppression, or a .paradigm file.");
  private static final Key<String> MODEL =
      new Key<>(
          "model",
          "Model",
          ValueTypes.text("ID|PATH", id -> id, id -> id),
          "",
          "minimal (the default), another that 'rivalry model' lists, or a .model file.");

  /** Those that every command with an experiment has. */
  static final List<Key<?>> EXPERIMENT_OPTIONS =
      Stream.<Key<?>>concat(Stream.of(SET, PARADIGM, MODEL), SimulationKeys.ALL.stream()).toList();

  /** Those that every command with a result has. */
  static final List<Key<?>> OUTPUT_OPTIONS =
      List.of(Request.THREADS, Output.FORMAT, Output.DETAILS, Request.OUT);

  private final Arguments arguments;
  private final Session session;
  private final Environment environment;
  private final Optional<Path> file;
  private final Reading reading;

  RequestReader(Arguments arguments, Optional<Path> file, Session session) throws IOException {
    this.arguments = arguments;
    this.session = session;
    this.file = file;
    environment = session.installed().environment();
    reading =
        file.isEmpty()
            ? new Reading(Optional.of(Experiment.standard(session.catalogue())), List.of())
            : ExperimentFile.load(file.get())
                .read(
                    environment
                        .format()
                        .finding(models -> models.from(file.get().resolveSibling(""))));
  }

  /**
   * The file's experiment, or the paper's, with some options applied.
   *
   * @param needed the sections whose errors stop the command
   * @param kept the sections that stay, so that the experiment in a results folder repeats this
   *     work and no other
   * @param paths the operands other than the experiment file
   */
  Request read(
      List<Key<?>> options, Predicate<String> needed, Predicate<String> kept, List<String> paths) {
    Experiment filed = orAllErrors(needed, kept);
    Set<String> typed = new HashSet<>(arguments.options().keySet());
    Experiment experiment = withModelOptions(filed.only(kept), typed);
    ValueType.Context context = new ValueType.Context(experiment.setup(), session.catalogue());
    for (Key<?> key : options) {
      if (!List.of(SET, PARADIGM, MODEL).contains(key) && !key.section().equals(DataKeys.SECTION)) {
        experiment = arguments.applyTo(experiment, key, context);
      }
    }
    Path base =
        file.filter(any -> paths.isEmpty())
            .map(path -> path.toAbsolutePath().resolveSibling(""))
            .orElse(Path.of(""));
    return new Request(
        experiment,
        file,
        new LoadedData(environment.loader(), base),
        environment,
        session.terminal(),
        new Request.CommandLine(paths, typed, filed.sections()),
        typed.contains(Request.OUT.option())
            ? Request.Destination.OWN_REPORT
            : Request.Destination.TEXT,
        new HashMap<>());
  }

  /**
   * The same after its keys are checked against each other. A file's warnings count only if the
   * options leave them true.
   */
  Request reviewed(Request request) {
    Map<String, Experiment.Fault> faults = new LinkedHashMap<>();
    reading.problems().stream()
        .filter(each -> each.key().isEmpty())
        .forEach(each -> session.terminal().warn(placed(each)));
    Experiment experiment =
        environment
            .format()
            .review(
                request.experiment(),
                (severity, path, cause, remedy) -> {
                  if (severity == Problem.Severity.ERROR) {
                    faults.putIfAbsent(
                        path.split("\\.")[0], new Experiment.Fault("", cause, remedy));
                    return;
                  }
                  String message =
                      reading.problems().stream()
                          .filter(each -> each.cause().equals(cause))
                          .findFirst()
                          .map(this::placed)
                          .orElse(cause.toString());
                  // A value that an option gives in vain gets a warning, and the file's own a note.
                  if (severity == Problem.Severity.NOTE
                      && !request.fixes(path.substring(path.indexOf('.') + 1))) {
                    session.terminal().note(message);
                  } else {
                    session.terminal().warn(message);
                  }
                });
    for (Map.Entry<String, Experiment.Fault> fault : faults.entrySet()) {
      experiment = experiment.withFault(fault.getKey(), fault.getValue());
    }
    experiment.requireValid(SimulationKeys.SECTION);
    return request.with(experiment);
  }

  /** Warns of each option of the simulation that was given and has no effect. */
  void warnOfUnused(Request request, boolean setsOwnTrials) {
    Experiment experiment = request.experiment();
    Simulation simulation = experiment.simulation();
    Simulation.Method used = simulation.methodFor(experiment.setup());
    if (request.isTyped(SimulationKeys.STEP)
        && used != Simulation.Method.EULER
        && used != Simulation.Method.LEAP
        && (experiment.setup().isNoisy() || !experiment.isNoisy())) {
      session
          .terminal()
          .warn(
              "The "
                  + used.id()
                  + " solver takes no fixed steps, so --step is not used. Add --solver euler.");
    }
    // A sweep or a fit may bring the noise that the leaps are meant for.
    boolean leapsLater =
        simulation.method() == Simulation.Method.LEAP
            && !experiment.setup().isNoisy()
            && (experiment.isNoisy() || setsOwnTrials);
    if (request.isTyped(SimulationKeys.SOLVER) && !leapsLater) {
      SimulationKeys.substitution(simulation, experiment.setup())
          .ifPresent(session.terminal()::warn);
    }
    if (request.isTyped(SimulationKeys.TRIALS)
        && simulation.trials() > 1
        && !experiment.isNoisy()
        && !setsOwnTrials) {
      session
          .terminal()
          .warn(
              "Without noise every trial is the same. Give sigma a value, as in --set sigma=0.001.");
    }
  }

  private Experiment withModelOptions(Experiment filed, Set<String> fixed) {
    ModelLookup lookup = new ModelLookup(session.catalogue());
    Model model = filed.setup().model();
    Experiment experiment = filed;
    for (String id : arguments.typed(MODEL)) {
      OptionValue option = new OptionValue(MODEL.option(), id);
      Model named = option.read(lookup::find);
      // The file's paradigm need not suit this model if it is replaced too.
      experiment =
          arguments.typed(PARADIGM).isEmpty() ? option.read(text -> filed.withModel(named)) : filed;
      model = named;
    }
    for (String id : arguments.typed(PARADIGM)) {
      fixed.add(Axis.PARADIGM);
      Model chosen = model;
      experiment =
          new OptionValue(PARADIGM.option(), id)
              .read(text -> filed.with(chosen, lookup.paradigm(text)))
              .fixing(Axis.PARADIGM);
      experiment = withoutLostParameters(experiment, filed.setup());
    }
    for (String pair : arguments.typed(SET)) {
      Experiment before = experiment;
      experiment =
          new OptionValue(SET.option(), pair)
              .readPair(
                  "a=3.5",
                  (id, value) -> {
                    fixed.add(id);
                    return before
                        .withParameter(id, Quantities.value(before.setup(), id, value))
                        .fixing(id);
                  });
    }
    return experiment;
  }

  /** Leaves out a sweep over a parameter that only the file's own paradigm has. */
  private Experiment withoutLostParameters(Experiment experiment, Setup filed) {
    List<String> ids = experiment.setup().parameters().stream().map(Parameter::id).toList();
    Experiment rest = experiment;
    for (Parameter own : filed.paradigm().parameters(filed.model())) {
      if (!ids.contains(own.id()) && !rest.fixing(own.id()).equals(rest)) {
        rest = rest.fixing(own.id());
        session
            .terminal()
            .note("This paradigm has no " + own.id() + ", so the sweep over it is set aside.");
      }
    }
    return rest;
  }

  /** Tells of every error that stops the command, and throws the last. */
  private Experiment orAllErrors(Predicate<String> needed, Predicate<String> kept) {
    List<Problem> stopping =
        reading.problems().stream()
            .filter(
                each -> reading.blocksAll(each) || each.isError() && needed.test(each.section()))
            .toList();
    if (!stopping.isEmpty()) {

      stopping
          .subList(0, stopping.size() - 1)
          .forEach(each -> session.terminal().fault(placed(each)));
      throw stopping.get(stopping.size() - 1).asException(fileName());
    }
    // A key that was meant for another section would otherwise be passed over in silence.
    reading.problems().stream()
        .filter(each -> each.isError() && !kept.test(each.section()))
        .forEach(
            each ->
                session
                    .terminal()
                    .warn(placed(each) + " This command does not use [" + each.section() + "]."));
    return reading.orThrow(fileName());
  }

  private String placed(Problem problem) {
    return problem.describeIn(fileName());
  }

  private String fileName() {
    return file.map(Path::toString).orElse("");
  }

  /** The option {@code --set}, with a command's own help. */
  static Key<List<String>> setOption(String help) {
    return new Key<>(
        "set",
        "Set",
        new ListType<>("NAME=VALUE", ListType.WHOLE, (text, context) -> text, text -> text),
        List.of(),
        help);
  }
}
