package org.rivalry.equations;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.eclipse.jdt.annotation.Nullable;
import org.rivalry.common.BadInputException;
import org.rivalry.common.Numbers;
import org.rivalry.common.text.Spelling;
import org.rivalry.common.toml.Node;
import org.rivalry.common.toml.Problem;
import org.rivalry.common.toml.Source;
import org.rivalry.engine.Constraint;
import org.rivalry.engine.Model;
import org.rivalry.engine.Paradigm;
import org.rivalry.engine.Parameter;
import org.rivalry.engine.Phase;
import org.rivalry.engine.Roles;
import org.rivalry.engine.Schedule;
import org.rivalry.engine.Setup;
import org.rivalry.engine.StandardParadigm;
import org.rivalry.engine.Target;
import org.rivalry.equations.compile.Formula;
import org.rivalry.equations.syntax.Expression;

/** A paradigm that was typed as phases. Two are equal if their texts and paths are. */
public final class TextParadigm implements Paradigm {
  /** What a paradigm's file says. */
  record Content(
      String id,
      String title,
      boolean tie,
      boolean startsSuppressed,
      List<Parameter> parameters,
      List<PhaseText> phases) {
    boolean uses(String parameter) {
      return phases.stream()
          .flatMap(PhaseText::parameters)
          .anyMatch(each -> each.name().equals(parameter));
    }

    /**
     * Where a fault of a {@link Schedule} lies: in the last phase with the name that is its place.
     */
    Node blamedFor(BadInputException fault) {
      return phases.stream()
          .filter(each -> each.shape().name().equals(fault.place()))
          .reduce((first, last) -> last)
          .orElse(phases.get(0))
          .node()
          .nearest(fault.problem().contains("is taken") ? "name" : PhaseText.DURATION);
    }
  }

  /** The cause of a fault that lies at a place in the text. */
  private static final class Located extends Exception {
    private static final long serialVersionUID = 1;
    private final transient Problem problem;

    Located(Problem problem) {
      this.problem = problem;
    }
  }

  private final String text;
  private final String path;
  private final Content content;
  private final Schedule.Yield yields;

  TextParadigm(String text, String path, Content content, Schedule.Yield yields) {
    this.text = text;
    this.path = path;
    this.content = content;
    this.yields = yields;
  }

  /** Its file, as the user named it; empty if it came from none. */
  public String path() {
    return path;
  }

  /** The same paradigm, as one that is kept in a file. */
  public TextParadigm at(String other) {
    return new TextParadigm(text, other, content, yields);
  }

  @Override
  public String id() {
    return content.id();
  }

  @Override
  public String title() {
    return content.title();
  }

  @Override
  public String text() {
    return text;
  }

  @Override
  public boolean endsAtBreakthrough() {
    return yields == Schedule.Yield.WAIT;
  }

  /** A rate that no formula uses has no effect, and is said to be 0. */
  @Override
  public List<Constraint> constraints(Roles roles) {
    boolean ramps = content.uses(TextModel.RATE) || content.uses(roles.rate());
    StandardParadigm tied = ramps ? StandardParadigm.TBR : StandardParadigm.RIVALRY;
    StandardParadigm free = ramps ? StandardParadigm.TCFS : StandardParadigm.CFS;
    return (content.tie() ? tied : free).constraints(roles);
  }

  @Override
  public List<Parameter> parameters(Model model) {
    List<String> models = model.parameters().stream().map(Parameter::id).toList();
    String ofModel =
        model instanceof TextModel typed && !typed.path().isEmpty()
            ? "the model " + typed.path()
            : "the model '" + model.id() + "'";
    List<String> known = new ArrayList<>(models);
    for (Parameter own : content.parameters()) {
      if (models.contains(own.id())) {
        throw new BadInputException(
            "",
            "The paradigm "
                + file()
                + " and "
                + ofModel
                + " both have a parameter '"
                + own.id()
                + "'.",
            "Rename it in one of them.");
      }
      known.add(own.id());
    }
    known.addAll(List.of(Setup.REACTION_TIME.id(), Setup.REACTION_SD.id()));
    for (PhaseText phase : content.phases()) {
      for (Expression.Name used : phase.parameters().toList()) {
        if (!known.contains(idIn(model, used.name()))) {
          throw fault(
              used.offset(),
              "Neither the paradigm nor " + ofModel + " has a parameter '" + used.name() + "'.",
              Spelling.suggest(used.name(), known));
        }
      }
      for (String id : phase.set().keySet()) {
        if (!models.contains(idIn(model, id))) {
          throw fault(
              phase.node().nearest(PhaseText.SET + "." + id).offset(),
              "A phase sets '" + id + "', which is no parameter of " + ofModel + ".",
              Spelling.suggest(id, models));
        }
      }
    }
    return content.parameters();
  }

  @Override
  public Schedule schedule(Setup setup) {
    List<Phase> phases = content.phases().stream().map(each -> phase(each, setup)).toList();
    try {
      return new Schedule(phases, content.startsSuppressed());
    } catch (BadInputException e) {
      throw fault(content.blamedFor(e).offset(), e.problem(), e.remedy());
    }
  }

  private Phase phase(PhaseText typed, Setup setup) {
    ToDoubleFunction<String> parameter = name -> setup.get(idIn(setup.model(), name));
    Map<String, Double> set = new HashMap<>();
    for (Map.Entry<String, Formula> entry : typed.set().entrySet()) {
      Parameter changed = setup.parameter(idIn(setup.model(), entry.getKey()));
      try {
        set.put(changed.id(), changed.checked(entry.getValue().value(parameter)));
      } catch (BadInputException e) {
        throw fault(
            typed.node().nearest(PhaseText.SET + "." + entry.getKey()).offset(),
            e.problem(),
            e.remedy());
      }
    }
    Phase shape = typed.timed(name -> true, parameter);
    @Nullable Formula formula = typed.formulas().get(PhaseText.TARGET);
    Target target =
        formula == null
            ? new Target.Steady(setup.fullContrast())
            : formula.target(
                parameter,
                timeMs ->
                    fault(
                        typed.node().nearest(PhaseText.TARGET).offset(),
                        "The target is not a finite number at t = "
                            + Numbers.forPeople(timeMs)
                            + " ms.",
                        "Look for a division by 0, or the root, log or power of a negative number."));
    return new Phase(
        shape.name(),
        shape.durationMs(),
        shape.until(),
        target,
        set,
        shape.observation(),
        shape.next());
  }

  /**
   * In a model whose drives and rate have other names, {@code m}, {@code s0} and {@code gamma}
   * stand for those.
   */
  private String idIn(Model model, String name) {
    if (content.parameters().stream().anyMatch(each -> each.id().equals(name))) {
      return name;
    }
    return switch (name) {
      case TextModel.MASK_DRIVE -> model.roles().maskDrive();
      case TextModel.TARGET_DRIVE -> model.roles().targetDrive();
      case TextModel.RATE -> model.roles().rate();
      default -> name;
    };
  }

  private String file() {
    return path.isEmpty() ? "'" + id() + "'" : path;
  }

  /** The place is part of the problem, since callers put their own in front. */
  private BadInputException fault(int offset, String problem, String remedy) {
    Source source = new Source(text);
    int length = (int) text.chars().skip(offset).takeWhile(Character::isJavaIdentifierPart).count();
    source.report(Problem.Severity.ERROR, "", offset, length, problem, remedy);
    Problem located = source.problems().get(0);
    BadInputException fault =
        new BadInputException(
            "",
            located.placeIn(path.isEmpty() ? "The paradigm " + file() : path) + ": " + problem,
            remedy);
    fault.initCause(new Located(located));
    return fault;
  }

  /** The first fault that shows only with a model, such as a parameter that neither has. */
  public Optional<Problem> problemWith(Model model) {
    try {
      Setup.of(model, this).schedule();
      return Optional.empty();
    } catch (BadInputException e) {
      return Optional.of(
          e.getCause() instanceof Located at
              ? at.problem
              : new Problem(Problem.Severity.ERROR, "", 1, 1, 0, 0, e.problem(), e.remedy()));
    }
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof TextParadigm that && text.equals(that.text) && path.equals(that.path);
  }

  @Override
  public int hashCode() {
    return text.hashCode();
  }
}
