package org.rivalry.statistics.report;

import java.util.List;
import org.rivalry.charts.figure.Ink;
import org.rivalry.charts.figure.Marker;
import org.rivalry.charts.figure.Markup;
import org.rivalry.common.text.Wording;
import org.rivalry.data.States;

/** The colour and name of each state, the same in every figure of a study. */
public record StateInks(List<String> states) {
  public Ink of(String state) {
    if (States.isOfTarget(state)) {
      return state.equals(States.DOMINANCE) ? Ink.DOMINANCE : Ink.SUPPRESSION;
    }
    return States.isClear(state) ? Ink.series(states.indexOf(state)) : Ink.NEUTRAL;
  }

  /** So that two states with one mean can both be seen. */
  Marker marker(String state) {
    return Marker.values()[Math.floorMod(states.indexOf(state), Marker.values().length)];
  }

  static String name(String state) {
    return Markup.literal(Wording.capitalised(state));
  }
}
