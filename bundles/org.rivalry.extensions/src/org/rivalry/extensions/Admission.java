package org.rivalry.extensions;

import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import java.util.regex.Pattern;
import org.eclipse.jdt.annotation.Nullable;
import org.rivalry.common.BadInputException;
import org.rivalry.engine.Dynamics;
import org.rivalry.engine.Model;
import org.rivalry.engine.Paradigm;
import org.rivalry.engine.Parameter;
import org.rivalry.engine.Population;
import org.rivalry.engine.Range;
import org.rivalry.engine.Setup;
import org.rivalry.engine.StandardParadigm;

/**
 * Tries what a plug-in offers, to find at the start the faults that would otherwise come up later,
 * far from their cause. Each check throws if there is one.
 */
final class Admission {
  /** What a file and {@code --set} can spell without quotes. */
  private static final Pattern NAME = Pattern.compile("[A-Za-z][A-Za-z0-9_]*");

  private Admission() {}

  static void check(Model model) {
    requireText("title", model.title());
    Set<String> taken = new HashSet<>(Set.of("paradigm"));
    for (Parameter parameter : model.parameters()) {
      requireName("parameter", parameter.id(), taken);
      parameter.checked(parameter.defaultValue());
      Range usual = parameter.usual();
      require(
          usual.min() < usual.max()
              && Double.isFinite(usual.max() - usual.min())
              && parameter.allowed().contains(usual.min())
              && parameter.allowed().contains(usual.max()),
          "The usual range of "
              + parameter.id()
              + " must be finite, not empty and inside the allowed one.");
    }
    Set<String> variables = new HashSet<>();
    model.variables().forEach(variable -> requireName("variable", variable.id(), variables));
    for (Population population : Population.values()) {
      int rate = model.rateOf(population);
      require(
          rate >= 0 && rate < variables.size(),
          "It has no variable of the population " + population + ".");
    }
    Setup.of(model, StandardParadigm.RIVALRY).get(model.roles().maskDrive());
    checkEquations(Setup.of(model, StandardParadigm.TCFS));
  }

  static void check(Paradigm paradigm, Model standard) {
    requireText("title", paradigm.title());
    Setup.of(standard, paradigm).schedule();
  }

  static void requireText(String what, @Nullable String text) {
    require(text != null && !text.isBlank(), "It has no " + what + ".");
  }

  private static void checkEquations(Setup setup) {
    Dynamics dynamics = setup.model().dynamics(setup);
    double[] state = new double[setup.model().variables().size()];
    double[] slopes = new double[state.length];
    dynamics.start(state);
    dynamics.derivatives(state, setup.fullContrast(), slopes);
    require(
        Arrays.stream(slopes).noneMatch(Double::isNaN) && !Double.isNaN(dynamics.lead(state)),
        "Its equations give NaN at the start of a trial with the default values.");
    require(dynamics.stepMs() > 0, "Its step is not above zero.");
  }

  private static void requireName(String kind, String name, Set<String> taken) {
    require(
        NAME.matcher(name).matches(),
        "The name of its " + kind + " '" + name + "' is not one word of letters, digits and _.");
    require(taken.add(name), "The name of its " + kind + " '" + name + "' is taken.");
  }

  private static void require(boolean holds, String otherwise) {
    if (!holds) {
      throw new BadInputException("", otherwise, "");
    }
  }
}
