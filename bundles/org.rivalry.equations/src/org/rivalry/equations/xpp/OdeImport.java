package org.rivalry.equations.xpp;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.rivalry.common.BadInputException;
import org.rivalry.common.Numbers;
import org.rivalry.common.text.KeyRef;
import org.rivalry.common.text.Spelling;
import org.rivalry.common.text.Wording;
import org.rivalry.common.toml.Problem;
import org.rivalry.common.toml.Source;
import org.rivalry.common.toml.TomlText;
import org.rivalry.equations.ModelFormat;
import org.rivalry.equations.TextModel;
import org.rivalry.equations.compile.Equations;
import org.rivalry.equations.syntax.Definition;
import org.rivalry.equations.syntax.EquationFault;
import org.rivalry.equations.syntax.Expression;
import org.rivalry.equations.syntax.Grammar;
import org.rivalry.equations.syntax.Parser;
import org.rivalry.equations.syntax.Printer;
import org.rivalry.equations.syntax.Token;

/** Turns an .ode file into the text of a model file. */
public final class OdeImport {
  /** XPPAUT's default is Runge-Kutta, and our fixed steps are Euler's, which must be shorter. */
  private static final int EULER_STEPS_IN_ONE = 10;

  /**
   * XPPAUT knows a method by its first letter: stiff, gear, cvode, backward Euler and Rosenbrock
   * (2rb).
   */
  private static final Pattern STIFF_METHODS = Pattern.compile("[sgcb2].*");

  private static final int MOST_COMMENTS = 30;

  /**
   * What an .ode file does not say.
   *
   * @param lead a formula that is above 0 while the target is seen
   * @param stimulus the parameter that is the target's drive; may be empty, as the mask's may
   */
  public record Choices(String id, String lead, String stimulus, String mask, String timeUnit) {}

  /**
   * @param text empty if any problem is an error
   * @param problems at their places in the .ode file
   * @param notes what the user should know of the new file
   */
  public record Conversion(Optional<String> text, List<Problem> problems, List<String> notes) {}

  /** What a file offers to choose from, and what is wrong with its lines. */
  public record Outline(List<String> variables, List<String> parameters, List<Problem> problems) {}

  private final Source source;
  private final OdeFile ode;
  private final Choices choices;
  private final Map<String, String> roles = new HashMap<>();
  private final Map<String, WienerTerms> noisy = new HashMap<>();
  private final Map<String, String> noiseOwners = new HashMap<>();
  private final List<Line> equations = new ArrayList<>();
  private final List<Line> noise = new ArrayList<>();

  /** A line of the model file, with the offset in the .ode file that it comes from. */
  private record Line(String text, int offset) {
    Line(String text) {
      this(text, 0);
    }
  }

  private OdeImport(String text, Choices choices) {
    source = new Source(text);
    ode = new OdeFile(text, source);
    this.choices = choices;
  }

  /** Throws {@link BadInputException} if a choice does not suit the file. */
  public static Conversion of(String text, Choices choices) {
    ModelFormat.timeUnitMs(choices.timeUnit());
    return new OdeImport(text, choices).convert();
  }

  public static Outline outline(String text) {
    OdeImport read = new OdeImport(text, new Choices("", "", "", "", ""));
    UnaryOperator<String> spelt = name -> read.ode.spellings.getOrDefault(name, name);
    return new Outline(
        read.variables().stream().map(spelt).toList(),
        read.ode.parameters.stream().map(OdeFile.Value::name).map(spelt).toList(),
        read.problems());
  }

  private Conversion convert() {
    if (!ode.hasErrors() && variables().isEmpty()) {
      new EquationFault(
              0,
              1,
              "This file has no differential equation.",
              "Check that it is XPPAUT's .ode file.")
          .reportTo(source, Problem.Severity.ERROR);
    }
    if (ode.hasErrors()) {
      return refused();
    }
    addRole(KeyRef.to("stimulus"), choices.stimulus(), Equations.STIMULUS);
    addRole(KeyRef.to("mask"), choices.mask(), TextModel.MASK_DRIVE);
    ImportedNames names = new ImportedNames(ode, roles);
    ode.wieners.forEach(each -> noisy.put(names.of(each), WienerTerms.of(each)));
    // The quantities first, as those with noise pass it on to the equations that use them.
    for (Definition.Kind kind :
        List.of(Definition.Kind.QUANTITY, Definition.Kind.FUNCTION, Definition.Kind.CHANGE)) {
      ode.definitions.stream()
          .filter(each -> each.kind() == kind)
          .forEach(each -> add(each, names));
    }
    equations.sort(Comparator.comparingInt(Line::offset));
    checkOrder();
    if (ode.hasErrors()) {
      return refused();
    }
    ode.outputs.forEach(each -> addOutput(each, names));
    equations.add(
        new Line(
            "\n"
                + Printer.print(
                    Definition.quantity(Equations.LEAD, lead(names)), Grammar.MATHEMATICS),
            -1));
    List<Line> lines = lines(names);
    String text = lines.stream().map(line -> line.text() + "\n").collect(Collectors.joining());
    List<Integer> origins =
        lines.stream()
            .flatMap(
                line ->
                    Collections.nCopies(line.text().split("\n", -1).length, line.offset()).stream())
            .toList();
    for (Problem problem : ModelFormat.read(text).problems()) {
      if (problem.isError()) {
        int origin = origins.get(Math.min(problem.line(), origins.size()) - 1);
        if (origin < 0) {
          throw new BadInputException(
              KeyRef.to("lead").value(choices.lead()), problem.cause(), problem.remedy());
        }
        source.report(
            Problem.Severity.ERROR, "equations", origin, 1, problem.cause(), problem.remedy());
      }
    }
    return ode.hasErrors()
        ? refused()
        : new Conversion(Optional.of(text), problems(), notes(names));
  }

  private Conversion refused() {
    return new Conversion(Optional.empty(), problems(), List.of());
  }

  private List<Problem> problems() {
    return source.problems().stream().sorted(Comparator.comparingInt(Problem::offset)).toList();
  }

  private void addRole(KeyRef key, String parameter, String role) {
    List<String> known = ode.parameters.stream().map(OdeFile.Value::name).toList();
    String name = parameter.toLowerCase(Locale.ROOT);
    if (roles.containsKey(name)) {
      throw new BadInputException(
          key.value(parameter),
          "One parameter cannot be both drives.",
          "Give each population an input of its own in the file.");
    }
    if (!name.isEmpty()) {
      if (!known.contains(name)) {
        throw new BadInputException(
            key.value(parameter), "The file has no such parameter.", Spelling.suggest(name, known));
      }
      roles.put(name, role);
    }
  }

  private void add(Definition written, ImportedNames names) {
    try {
      Definition definition = names.translate(written);
      Map<String, WienerTerms> visible = new HashMap<>(noisy);
      definition.arguments().forEach(visible::remove);
      WienerTerms terms = WienerTerms.split(definition.body(), visible);
      if (terms.hasNoise()) {
        addNoise(definition, terms);
      }
      equations.add(
          new Line(
              Printer.print(
                  definition.withBody(terms.rest().orElse(Expression.number(0))),
                  Grammar.MATHEMATICS),
              definition.offset()));
    } catch (EquationFault fault) {
      if (source.problems().size() < OdeFile.MAX_FAULTS || !ode.hasErrors()) {
        fault.reportTo(source, Problem.Severity.ERROR);
      }
    }
  }

  private void addNoise(Definition definition, WienerTerms terms) {
    if (definition.kind() == Definition.Kind.FUNCTION) {
      throw WienerTerms.notAdded(definition.offset());
    }
    if (definition.kind() == Definition.Kind.QUANTITY) {
      noisy.put(definition.name(), terms);
      return;
    }
    for (String wiener : terms.factors().keySet()) {
      if (noiseOwners.containsKey(wiener)) {
        throw new EquationFault(
            definition.offset(),
            1,
            "The wiener variable '"
                + wiener
                + "' drives both "
                + noiseOwners.get(wiener)
                + " and "
                + definition.name()
                + ", and shared noise cannot be imported.",
            "Give each its own, or let both read one variable: n'=-n/tau+sigma*w.");
      }
      noiseOwners.put(wiener, definition.name());
    }
    noise.add(
        new Line(
            definition.name()
                + " = "
                + TomlText.string(Printer.print(terms.strength(), Grammar.MATHEMATICS)),
            definition.offset()));
  }

  /** XPPAUT computes fixed quantities from the top down, so one from below is a step old. */
  private void checkOrder() {
    Set<String> later = new HashSet<>(ode.fixed);
    for (Definition each : ode.definitions) {
      if (later.remove(each.name())) {
        each.body().parts().stream()
            .filter(part -> part instanceof Expression.Name name && later.contains(name.name()))
            .findFirst()
            .filter(
                any ->
                    source.problems().size() < OdeFile.MAX_FAULTS
                        || !ode.wieners.isEmpty() && !ode.hasErrors())
            .ifPresent(
                part ->
                    new EquationFault(
                            part.offset(),
                            1,
                            "'"
                                + ((Expression.Name) part).name()
                                + "' is defined further down, so XPPAUT uses an old value of it here, and the model the present one.",
                            "Move its line up to make the two agree.")
                        .reportTo(
                            source,
                            ode.wieners.isEmpty()
                                ? Problem.Severity.WARNING
                                : Problem.Severity.ERROR));
      }
    }
  }

  /** An output changes nothing, so one that cannot be kept is left out. */
  private void addOutput(Definition output, ImportedNames names) {
    try {
      Expression formula = names.translate(output.body(), List.of());
      if (!WienerTerms.split(formula, noisy).hasNoise()
          && !output.name().matches("(?i)t|pi")
          && names.add(output.name())) {
        equations.add(
            new Line(
                Printer.print(
                    Definition.quantity(names.of(output.name()), formula), Grammar.MATHEMATICS),
                output.offset()));
      }
    } catch (EquationFault fault) {
      new EquationFault(
              output.offset(),
              1,
              "The output '" + output.name() + "' is left out.",
              fault.problem())
          .reportTo(source, Problem.Severity.WARNING);
    }
  }

  private Expression lead(ImportedNames names) {
    try {
      Expression lead =
          names.translate(
              new Parser(Token.split(choices.lead(), index -> index), Grammar.MATHEMATICS, 0)
                  .formula(),
              List.of());
      if (WienerTerms.split(lead, noisy).hasNoise()) {
        throw WienerTerms.notAdded(0);
      }
      return lead;
    } catch (EquationFault fault) {
      throw new BadInputException(
          KeyRef.to("lead").value(choices.lead()),
          fault.problem(),
          "Give a formula of the variables: " + Wording.abridged(variables(), 20, ", ") + ".");
    }
  }

  private List<String> variables() {
    return ode.definitions.stream()
        .filter(each -> each.kind() == Definition.Kind.CHANGE)
        .map(Definition::name)
        .toList();
  }

  private List<Line> lines(ImportedNames names) {
    List<Line> lines = new ArrayList<>();
    ode.comments.stream()
        .filter(each -> !each.isEmpty())
        .limit(MOST_COMMENTS)
        .forEach(each -> lines.add(new Line("# " + each)));
    double dt = Math.abs(ode.option("dt", 0.05));
    boolean euler = ode.options.getOrDefault("meth", "").startsWith("e") || !noise.isEmpty();
    lines.add(
        new Line(
            """
            # Imported from XPPAUT.
            format = %s
            id = %s
            time_unit = %s
            step = %s  # for noise; without it the steps adapt, also to jumps and stiffness

            equations = \"\"\""""
                .formatted(
                    ModelFormat.VERSION,
                    TomlText.string(choices.id()),
                    TomlText.string(choices.timeUnit()),
                    TomlText.number(Numbers.tidy(euler ? dt : dt / EULER_STEPS_IN_ONE)))));
    lines.addAll(equations);
    lines.add(new Line("\"\"\"\n\n[parameters]"));
    for (OdeFile.Value each : ode.parameters) {
      String name = names.of(each.name());
      lines.add(assignment(name.equals(Equations.STIMULUS) ? TextModel.TARGET_DRIVE : name, each));
    }
    lines.add(new Line("\n[start]"));
    ode.start.values().forEach(each -> lines.add(assignment(names.of(each.name()), each)));
    if (!noise.isEmpty()) {
      lines.add(new Line("\n[noise]"));
      lines.addAll(noise);
    }
    return lines;
  }

  private static Line assignment(String name, OdeFile.Value value) {
    return new Line(name + " = " + TomlText.number(value.value()), value.offset());
  }

  private List<String> notes(ImportedNames names) {
    List<String> notes = new ArrayList<>();
    if (!names.renamings().isEmpty()) {
      notes.add(
          "Some names mean something else in a model file, so "
              + String.join(", ", names.renamings())
              + ".");
    }
    String method = ode.options.getOrDefault("meth", "");
    if (STIFF_METHODS.matcher(method).matches()) {
      notes.add(
          "meth="
              + method
              + " marks the equations as stiff. "
              + (noise.isEmpty()
                  ? "The adaptive solver finds that itself, and takes implicit steps there."
                  : "With noise they get Euler's steps, which are shortened if they prove unstable."));
    }
    if (choices.stimulus().isEmpty()) {
      notes.add(
          "The contrast has no effect on this model. For tCFS, import it with the target's input as the stimulus.");
    }
    return notes;
  }
}
