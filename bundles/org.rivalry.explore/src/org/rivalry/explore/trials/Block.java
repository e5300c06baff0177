package org.rivalry.explore.trials;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.rivalry.common.BadInputException;
import org.rivalry.common.Numbers;
import org.rivalry.data.ContrastTrack;
import org.rivalry.data.Period;
import org.rivalry.data.ReportedTrial;
import org.rivalry.data.States;
import org.rivalry.engine.Decibels;
import org.rivalry.engine.Setup;
import org.rivalry.engine.Simulation;
import org.rivalry.engine.Switch;
import org.rivalry.engine.Trial;

/**
 * Trials that one simulated participant runs with the same parameters.
 *
 * @param simulation says how many trials, and their seed. Blocks with the same seed have the same
 *     noise: {@link Simulation#branch} gives each its own
 * @param labels the trials' level of each factor, such as {@link ReportedTrial#CONDITION}
 */
public record Block(
    String participant, Setup setup, Simulation simulation, Map<String, String> labels) {
  /** The participant of simulated reports, unless another is named. */
  public static final String MODEL = "model";

  public Block {
    if (participant.isBlank() || participant.chars().anyMatch(Character::isISOControl)) {
      throw new BadInputException(
          "", "A participant needs a name of one line.", "Give one such as s01.");
    }
    labels = Map.copyOf(labels);
  }

  public Block(String participant, Setup setup, Simulation simulation) {
    this(participant, setup, simulation, Map.of());
  }

  /** A trial as its observer reports it. No report ends its unfinished last period. */
  ReportedTrial reported(Trial trial, int name) {
    List<Switch> switches = trial.switches();
    double fullContrast = setup.fullContrast();
    List<Period> periods = new ArrayList<>(switches.size());
    double onsetS = 0;
    for (Switch each : switches) {
      double endS = Numbers.tidy(each.timeMs() / 1000);
      // StrictMath, since a seed promises the same digits on every machine.
      double contrast = StrictMath.pow(10, Decibels.contrast(each.stimulus(), fullContrast) / 20);
      String state = each.kind() == Switch.Kind.SUPPRESSION ? States.DOMINANCE : States.SUPPRESSION;
      periods.add(new Period(state, onsetS, endS, contrast, false));
      onsetS = endS;
    }
    return new ReportedTrial(
        participant,
        Integer.toString(name),
        labels,
        Numbers.tidy(Decibels.perSecond(setup.rate())),
        periods,
        ContrastTrack.NONE);
  }
}
