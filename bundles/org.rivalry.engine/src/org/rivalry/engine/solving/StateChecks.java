package org.rivalry.engine.solving;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleSupplier;
import java.util.stream.IntStream;
import org.rivalry.common.BadInputException;
import org.rivalry.common.Numbers;
import org.rivalry.common.plugin.NotANumber;
import org.rivalry.common.plugin.PluginException;
import org.rivalry.common.text.Wording;
import org.rivalry.engine.Dynamics;
import org.rivalry.engine.Model;
import org.rivalry.engine.Setup;
import org.rivalry.engine.Switch;
import org.rivalry.engine.Trial;

/** Tells a state that has grown without bound from equations that give no number. */
public final class StateChecks {
  /** A state this large counts as diverged. */
  public static final double UNBOUNDED = 1e12;

  /** So many switches, this few fixed steps apart, are the steps' chatter about equal rates. */
  private static final int CHATTER_SWITCHES = 20;

  private static final int CHATTER_STEPS = 4;

  private StateChecks() {}

  /** Whether the last switches come too fast to be percepts. */
  public static boolean chatters(List<Switch> switches, DoubleSupplier stepMs) {
    int last = switches.size() - 1;
    return last >= CHATTER_SWITCHES
        && switches.get(last).timeMs() - switches.get(last - CHATTER_SWITCHES).timeMs()
            <= CHATTER_SWITCHES * CHATTER_STEPS * stepMs.getAsDouble();
  }

  public static boolean isBounded(double[] state) {
    for (double value : state) {
      if (!(Math.abs(value) < UNBOUNDED)) {
        return false;
      }
    }
    return true;
  }

  /**
   * Whether a solver gave up on a trial for the work that it takes, and not for its number of
   * switches.
   */
  public static boolean isTooStiff(Trial trial) {
    return trial.ending() == Trial.Ending.CUT_SHORT
        && trial.perceptSwitches().size() < Trial.MAX_SWITCHES / 2;
  }

  /** The largest magnitude among some values. */
  public static double size(double[] values) {
    double size = 0;
    for (double value : values) {
      size = Math.max(size, Math.abs(value));
    }
    return size;
  }

  /** Whether a trial's second half has no switch, and ends with neither rival clearly ahead. */
  public static boolean restsInDeadBand(Trial trial) {
    Dynamics dynamics = trial.setup().dynamics();
    double endMs = trial.endMs();
    return dynamics.deadBand() > 0
        && trial.ending() != Trial.Ending.DIVERGED
        && trial.perceptSwitches().stream().allMatch(each -> each.timeMs() < endMs / 2)
        && trial.at(new double[] {0.9 * endMs, 0.95 * endMs, endMs}).stream()
            .allMatch(each -> Math.abs(dynamics.lead(each.state())) < dynamics.deadBand());
  }

  /** The lead of the target at a state. Throws if it is NaN, which would hide every switch. */
  public static double lead(Setup setup, double[] state) {
    double lead = setup.dynamics().lead(state);
    if (Double.isNaN(lead) && isBounded(state)) {
      throw noNumber(setup.model(), "the lead", state);
    }
    return lead;
  }

  /** Throws if a finite state has a slope that is NaN. */
  public static void requireNumbers(Model model, double[] state, double[] slopes) {
    for (int i = 0; i < slopes.length; i++) {
      if (Double.isNaN(slopes[i]) && isBounded(state)) {
        throw noNumber(model, "the change of " + model.variables().get(i).id(), state);
      }
    }
  }

  private static RuntimeException noNumber(Model model, String quantity, double[] state) {
    if (!model.text().isEmpty()) {
      return NotANumber.causing(
          new BadInputException(
              "",
              "The model '"
                  + model.id()
                  + "' gives NaN (not a number) for "
                  + quantity
                  + " where "
                  + Wording.abridged(
                      IntStream.range(0, state.length)
                          .mapToObj(
                              i ->
                                  model.variables().get(i).id()
                                      + " = "
                                      + Numbers.forPeople(state[i]))
                          .toList(),
                      8,
                      ", ")
                  + ".",
              "Look for a division by 0, or the root, log or power of a negative number."));
    }
    String what = "gave NaN for " + quantity + " at the state " + Arrays.toString(state);
    return new PluginException("model", model.id(), model, what, new NotANumber());
  }
}
