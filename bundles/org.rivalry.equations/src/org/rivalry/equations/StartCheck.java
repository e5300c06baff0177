package org.rivalry.equations;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.rivalry.common.Numbers;
import org.rivalry.engine.Dynamics;
import org.rivalry.equations.compile.Equations;
import org.rivalry.equations.syntax.Definition;
import org.rivalry.equations.syntax.EquationFault;
import org.rivalry.equations.syntax.Expression;

/** Finds what keeps a trial from starting: a value that is no number. */
record StartCheck(Equations equations, Dynamics dynamics, int size) {
  private static final String REMEDY =
      "Look for a division by 0, or the root, log or power of a negative number. A variable starts at 0 unless [start] lists it.";

  /** The first among the starting values, the noise, the dead band and the step. */
  Optional<EquationFault> constantsFault() {
    double[] state = start();
    for (int i = 0; i < size; i++) {
      if (!Double.isFinite(state[i])) {
        return fault(equations.start(), equations.variables().get(i), "The start of ", state[i]);
      }
      if (!Double.isFinite(dynamics.noise(i))) {
        return fault(
            equations.noise(), equations.variables().get(i), "The noise in ", dynamics.noise(i));
      }
    }
    if (!(dynamics.deadBand() >= 0 && Double.isFinite(dynamics.deadBand()))) {
      return fault(equations.settings(), Equations.DEAD_BAND, "The ", dynamics.deadBand());
    }
    return equations.settings().containsKey(Equations.STEP)
            && !(dynamics.stepMs() > 0 && Double.isFinite(dynamics.stepMs()))
        ? fault(
            equations.settings(),
            Equations.STEP,
            "The ",
            dynamics.stepMs() / equations.timeUnitMs())
        : Optional.empty();
  }

  /** Those in the first step. */
  List<EquationFault> faults(double stimulus) {
    double[] slopes = new double[size];
    dynamics.derivatives(start(), stimulus, slopes);
    List<EquationFault> faults = new ArrayList<>();
    List<Definition> changes = equations.changes();
    for (int i = 0; i < changes.size(); i++) {
      requireNumber(changes.get(i), slopes[i], faults);
    }
    requireNumber(equations.quantity(Equations.LEAD).orElseThrow(), dynamics.lead(start()), faults);
    return faults;
  }

  double[] start() {
    double[] state = new double[size];
    dynamics.start(state);
    return state;
  }

  private static void requireNumber(Definition equation, double value, List<EquationFault> faults) {
    if (!Double.isFinite(value)) {
      faults.add(
          new EquationFault(
              equation.offset(),
              equation.head(),
              equation.head() + " is " + spelt(value) + " at the start.",
              REMEDY));
    }
  }

  private static Optional<EquationFault> fault(
      Map<String, Expression> formulas, String name, String what, double value) {
    return Optional.ofNullable(formulas.get(name))
        .map(
            formula ->
                new EquationFault(
                    formula.offset(),
                    1,
                    what + name + " cannot be " + spelt(value) + ".",
                    "Check its formula and the parameters in it."));
  }

  private static String spelt(double value) {
    return Double.isNaN(value)
        ? "NaN (not a number)"
        : Double.isInfinite(value) ? "infinite" : Numbers.forFile(value);
  }
}
