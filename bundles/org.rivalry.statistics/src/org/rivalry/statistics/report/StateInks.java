package org.rivalry.statistics.report;

import java.util.List;
import java.util.Locale;
import org.rivalry.charts.figure.Ink;
import org.rivalry.charts.figure.Markup;
import org.rivalry.data.States;

/** The colour and name of each state, the same in every figure of a study. */
record StateInks(List<String> states) {
  Ink of(String state) {
    if (States.isOfTarget(state)) {
      return state.equals(States.DOMINANCE) ? Ink.DOMINANCE : Ink.SUPPRESSION;
    }
    return States.isClear(state) ? Ink.series(states.indexOf(state)) : Ink.NEUTRAL;
  }

  static String name(String state) {
    return Markup.literal(state.substring(0, 1).toUpperCase(Locale.ROOT) + state.substring(1));
  }
}
