package org.rivalry.equations;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.rivalry.common.BadInputException;
import org.rivalry.common.text.Spelling;
import org.rivalry.common.toml.Node;
import org.rivalry.common.toml.Problem;
import org.rivalry.common.toml.Source;
import org.rivalry.engine.Parameter;
import org.rivalry.engine.Phase;
import org.rivalry.engine.Schedule;
import org.rivalry.equations.compile.Formula;

/** Reads the text of a paradigm file. */
public final class ParadigmFormat {
  public static final String EXTENSION = "paradigm";

  /** The newest format that this version reads. */
  public static final int VERSION = 1;

  public static final int MAX_PHASES = 500;

  private static final String KIND = "paradigm";
  private static final String PARAMETERS = "parameters";
  private static final String PHASE = "phase";
  private static final String STARTS_SUPPRESSED = "starts_suppressed";
  private static final List<String> KEYS =
      List.of("format", "id", "title", "tie", STARTS_SUPPRESSED, PARAMETERS, PHASE);

  /**
   * What was found in a paradigm file. What depends on the model is checked when a setup is made.
   *
   * @param paradigm empty if any problem is an error
   * @param problems in the order of the text
   */
  public record Reading(Optional<TextParadigm> paradigm, List<Problem> problems) {
    /** The paradigm, or else a {@link BadInputException} for the first error. */
    public TextParadigm orThrow(String file) {
      FormatReader.requireValid(problems, file);
      return paradigm.orElseThrow();
    }
  }

  private ParadigmFormat() {}

  /** Whether what stands for a paradigm is a path, and not an id. */
  public static boolean isPath(String reference) {
    return reference.toLowerCase(Locale.ROOT).matches("(?s).*([/\\\\].*|\\." + EXTENSION + ")");
  }

  /** Throws {@link BadInputException} if the file cannot be read. */
  public static String textOf(Path file) {
    return ModelFile.textOf(file, KIND);
  }

  /** Throws {@link BadInputException} if it cannot be read, or for its first error. */
  public static TextParadigm load(Path file) {
    return read(textOf(file)).orThrow(file.toString());
  }

  /** Never throws: whatever is wrong with the text is among the reading's problems. */
  public static Reading read(String text) {
    Source source = new Source(text);
    Optional<TextParadigm> paradigm =
        FormatReader.open(KIND, text, source, VERSION).flatMap(file -> read(text, file));
    return new Reading(
        paradigm,
        source.problems().stream().sorted(Comparator.comparingInt(Problem::offset)).toList());
  }

  private static Optional<TextParadigm> read(String text, FormatReader file) {
    Node root = file.root();
    root.allowOnly(KEYS);
    String id = file.id();
    Map<String, Parameter> parameters = ParameterTable.declared(file.section(PARAMETERS));
    file.section(PARAMETERS).forEach(ParadigmFormat::checkParameter);
    List<PhaseText> phases =
        file.required(
                PHASE,
                "Add a line [[phase]], and the phase's keys below it.",
                ParadigmFormat::phases)
            .orElse(List.of());
    TextParadigm.Content content =
        new TextParadigm.Content(
            id,
            file.title(id),
            root.read("tie", FormatReader::truth).orElse(false),
            root.read(STARTS_SUPPRESSED, FormatReader::truth).orElse(false),
            List.copyOf(parameters.values()),
            phases);
    if (!file.hasErrors()) {
      checkNext(phases);
    }
    if (file.hasErrors()) {
      return Optional.empty();
    }
    List<Phase> timed =
        phases.stream()
            .map(
                each ->
                    each.timed(
                        parameters::containsKey,
                        name -> Objects.requireNonNull(parameters.get(name)).defaultValue()))
            .toList();
    try {
      Schedule schedule = new Schedule(timed, false);
      warnOfUnused(file, content, schedule);
      return Optional.of(new TextParadigm(text, "", content, schedule.yields()));
    } catch (BadInputException e) {
      content.blamedFor(e).error(e.problem(), e.remedy());
      return Optional.empty();
    }
  }

  private static List<PhaseText> phases(Node list) {
    List<Node> items = list.items();
    if (!list.isList() || items.isEmpty() || !items.stream().allMatch(Node::isTable)) {
      throw new BadInputException(
          "", "phase must be a list of phases.", "Begin each with [[phase]], in double brackets.");
    }
    if (items.size() > MAX_PHASES) {
      throw new BadInputException(
          "",
          "There are more than " + MAX_PHASES + " phases.",
          "Repeat some with next, or write a target as a formula of t.");
    }
    return IntStream.range(0, items.size())
        .mapToObj(i -> PhaseText.read(items.get(i), i + 1))
        .toList();
  }

  private static void checkParameter(Node node) {
    if (Formula.isReserved(node.name())) {
      node.error(
          "The name '" + node.name() + "' is taken: a phase's formulas have it already.",
          "Choose another name.");
    } else if (node.isTable()) {
      node.child("twin")
          .ifPresent(twin -> twin.error("Only a model's parameters have twins.", "Remove it."));
      node.child("unit")
          .filter(unit -> unit.value().equals("s"))
          .ifPresent(
              unit ->
                  unit.report(
                      Problem.Severity.WARNING,
                      node.name() + " is in seconds, but durations and t are in ms.",
                      "Give it in ms, or write 1000*" + node.name() + " in formulas."));
    }
  }

  private static void checkNext(List<PhaseText> phases) {
    List<String> names =
        Stream.concat(phases.stream().map(each -> each.shape().name()), Stream.of(Phase.END))
            .toList();
    for (PhaseText each : phases) {
      String next = each.shape().next();
      if (!next.isEmpty() && !names.contains(next)) {
        each.node()
            .nearest(PhaseText.NEXT)
            .error("There is no phase '" + next + "' to come next.", Spelling.suggest(next, names));
      }
    }
  }

  private static void warnOfUnused(
      FormatReader file, TextParadigm.Content content, Schedule schedule) {
    for (Node node : file.section(PARAMETERS)) {
      if (!content.uses(node.name())) {
        node.report(
            Problem.Severity.WARNING,
            "No formula uses " + node.name() + ".",
            "Use it or remove it.");
      }
    }
    List<Phase> reached = schedule.inOrder();
    for (PhaseText each : content.phases()) {
      if (!reached.contains(schedule.phase(each.shape().name()))) {
        each.node()
            .report(
                Problem.Severity.WARNING,
                "No trial reaches the phase '" + each.shape().name() + "'.",
                "Check the duration and next of those before it.");
      }
      for (String idle : List.of(TextModel.TARGET_DRIVE, TextModel.RATE)) {
        if (each.set().containsKey(idle)) {
          each.node()
              .nearest(PhaseText.SET + "." + idle)
              .report(
                  Problem.Severity.WARNING,
                  "Setting "
                      + idle
                      + " does not change the target's input, since formulas see the experiment's values.",
                  "Write the input as target = \"...\".");
        }
      }
    }
  }
}
