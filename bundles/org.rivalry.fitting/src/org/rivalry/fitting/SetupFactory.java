package org.rivalry.fitting;

import java.util.List;
import java.util.Map;
import org.rivalry.common.BadInputException;
import org.rivalry.data.Exclusions;
import org.rivalry.engine.Paradigm;
import org.rivalry.engine.Roles;
import org.rivalry.engine.Setup;
import org.rivalry.engine.StandardParadigm;
import org.rivalry.experiment.Experiment;

/**
 * Turns an experiment into the setups that suit the targets.
 *
 * @param paradigm the experiment's own, or plain rivalry for targets that have no rate
 * @param hasTarget whether the goals tell the target's periods from the mask's
 */
record SetupFactory(Experiment experiment, Paradigm paradigm, boolean hasTarget) {
  /**
   * @param rates those of the targets, with zero for none
   * @throws BadInputException if the experiment's paradigm cannot give such targets
   */
  static SetupFactory of(Experiment experiment, List<Double> rates, boolean hasTarget) {
    Setup setup = experiment.setup();
    boolean ramps = setup.constraintOn(setup.model().roles().rate()).isEmpty();
    if (!ramps && rates.stream().anyMatch(rate -> rate > 0)) {
      throw new BadInputException(
          "",
          "The targets have contrast rates, and the paradigm '"
              + setup.paradigm().id()
              + "' has none.",
          "Choose a tracking paradigm, such as tcfs.");
    }
    if (!ramps || !rates.contains(0.0)) {
      return new SetupFactory(experiment, setup.paradigm(), hasTarget);
    }
    if (hasTarget || rates.size() > 1 || setup.paradigm().endsAtBreakthrough()) {
      throw new BadInputException(
          "",
          (rates.size() > 1 ? "Some" : "The")
              + " targets or trials have no contrast rate, which the paradigm '"
              + setup.paradigm().id()
              + "' needs.",
          "Give it (--rate or --column rate=NAME for data) or, if the contrast never changed, choose the paradigm cfs or rivalry.");
    }
    return new SetupFactory(experiment, StandardParadigm.RIVALRY, false);
  }

  /** The rules that typed targets are taken to have been made with: the paper's, for tracking. */
  Exclusions assumedRules() {
    return experiment
                .withParadigm(paradigm)
                .setup()
                .constraintOn(experiment.setup().model().roles().rate())
                .isEmpty()
            && !paradigm.endsAtBreakthrough()
        ? Exclusions.PAPER
        : Exclusions.NONE;
  }

  Space own(Fit fit) {
    Experiment shown = experiment.withParadigm(paradigm);
    return space(shown, fit.unknowns(shown.setup()));
  }

  /** Another model starts from its defaults; the experiment's own, from the experiment's values. */
  Space other(Contender contender) {
    Experiment shown =
        contender.model().id().equals(experiment.setup().model().id())
            ? experiment.withParadigm(paradigm)
            : Experiment.of(contender.model(), paradigm);
    for (Map.Entry<String, Double> held : contender.held().entrySet()) {
      shown = shown.withParameter(held.getKey(), held.getValue());
    }
    Setup setup = shown.setup();
    return space(
        shown,
        contender.free().stream()
            .map(
                id ->
                    FreeParameter.of(
                        setup,
                        id,
                        contender.bounds().getOrDefault(id, FreeParameter.usualBounds(setup, id))))
            .toList());
  }

  /** Two images that are not told apart are equally strong, unless the user has said otherwise. */
  private Space space(Experiment shown, List<FreeParameter> unknowns) {
    Setup setup = shown.setup();
    Roles roles = setup.model().roles();
    boolean plain = !hasTarget && paradigm.id().equals(StandardParadigm.RIVALRY.id());
    boolean chosen =
        unknowns.stream().anyMatch(each -> each.id().equals(roles.targetDrive()))
            || shown.given().containsKey(roles.targetDrive())
                && setup.fullContrast() != setup.get(roles.maskDrive());
    return new Space(setup, unknowns, plain && !chosen);
  }
}
