package org.rivalry.equations;

import java.util.List;
import java.util.Map;
import org.eclipse.jdt.annotation.Nullable;
import org.rivalry.common.BadInputException;
import org.rivalry.common.plugin.NotANumber;
import org.rivalry.engine.Dynamics;
import org.rivalry.engine.Model;
import org.rivalry.engine.Parameter;
import org.rivalry.engine.Population;
import org.rivalry.engine.Roles;
import org.rivalry.engine.Setup;
import org.rivalry.engine.Variable;
import org.rivalry.equations.compile.Equations;
import org.rivalry.equations.compile.Program;

/** A model that was typed as equations. Two are equal if their texts and paths are. */
public final class TextModel implements Model {
  public static final String MASK_DRIVE = "m";
  public static final String TARGET_DRIVE = "s0";
  public static final String RATE = "gamma";

  /**
   * What a model's file says besides its mathematics.
   *
   * @param twins as in {@link Roles}
   */
  record Description(
      String id,
      String title,
      String reference,
      List<Parameter> parameters,
      Map<String, String> twins) {}

  private final String text;
  private final String path;
  private final Description description;
  private final Equations equations;
  private final Program program;
  private final VariableLayout layout;

  TextModel(
      String text,
      String path,
      Description description,
      Equations equations,
      Program program,
      VariableLayout layout) {
    this.text = text;
    this.path = path;
    this.description = description;
    this.equations = equations;
    this.program = program;
    this.layout = layout;
  }

  /** Its file, as the user named it; empty if it came from none. */
  public String path() {
    return path;
  }

  /** The same model, as one that is kept in a file. */
  public TextModel at(String other) {
    return new TextModel(text, other, description, equations, program, layout);
  }

  /** Where it was published; empty if it does not say. */
  public String reference() {
    return description.reference();
  }

  /** Whether the target's drive has any effect. */
  public boolean usesStimulus() {
    return program.uses(Equations.STIMULUS);
  }

  public Equations equations() {
    return equations;
  }

  @Override
  public String text() {
    return text;
  }

  @Override
  public String id() {
    return description.id();
  }

  @Override
  public String title() {
    return description.title();
  }

  @Override
  public List<Parameter> parameters() {
    return description.parameters();
  }

  @Override
  public List<Variable> variables() {
    return layout.variables();
  }

  @Override
  public int rateOf(Population population) {
    return population == Population.MASK ? layout.maskRate() : layout.targetRate();
  }

  @Override
  public Roles roles() {
    return new Roles(MASK_DRIVE, TARGET_DRIVE, RATE, description.twins());
  }

  /**
   * Throws {@link BadInputException} if the values leave a start, a noise or the step undefined.
   */
  @Override
  public Dynamics dynamics(Setup setup) {
    Dynamics dynamics =
        program.at(
            equations.parameters().stream().mapToDouble(setup::get).toArray(),
            setup.fullContrast());
    new StartCheck(equations, dynamics, program.size())
        .constantsFault()
        .ifPresent(
            fault -> {
              throw NotANumber.causing(
                  new BadInputException(
                      "",
                      "In the model '" + id() + "': " + fault.problem(),
                      "Check the values of the parameters in it."));
            });
    return dynamics;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof TextModel that && text.equals(that.text) && path.equals(that.path);
  }

  @Override
  public int hashCode() {
    return text.hashCode();
  }
}
