package org.rivalry.fitting;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.rivalry.common.BadInputException;
import org.rivalry.common.text.KeyRef;
import org.rivalry.common.text.Message;
import org.rivalry.data.Exclusions;
import org.rivalry.engine.Paradigm;
import org.rivalry.engine.Roles;
import org.rivalry.engine.Schedule.Yield;
import org.rivalry.engine.Setup;
import org.rivalry.engine.StandardParadigm;
import org.rivalry.experiment.Experiment;
import org.rivalry.fitting.Fit.Loss;

/**
 * Turns an experiment into the setups that suit the targets.
 *
 * @param paradigm the experiment's own; or plain rivalry for targets that have no rate, and b-CFS
 *     for single waits
 * @param hasTarget whether the goals tell the target's periods from the mask's
 */
public record SetupFactory(Experiment experiment, Paradigm paradigm, boolean hasTarget) {
  /**
   * @param rates those of the targets, with zero for none
   * @throws BadInputException if the experiment's paradigm cannot give such targets
   */
  static SetupFactory of(Experiment experiment, List<Double> rates, boolean hasTarget) {
    Setup setup = requireStandard(experiment.setup());
    boolean ramps = setup.constraintOn(setup.model().roles().rate()).isEmpty();
    if (!ramps && rates.stream().anyMatch(rate -> rate > 0)) {
      throw new BadInputException(
          "",
          "The values to fit have contrast rates, and the paradigm '"
              + setup.paradigm().id()
              + "' has none.",
          "Choose a tracking paradigm, such as tcfs.");
    }
    if (!ramps || !rates.contains(0.0)) {
      return new SetupFactory(experiment, setup.paradigm(), hasTarget);
    }
    if (hasTarget || rates.size() > 1 || setup.yields() == Yield.WAIT) {
      throw new BadInputException(
          "",
          (rates.size() > 1 ? "Some" : "The")
              + " typed values or trials have no contrast rate, which the paradigm '"
              + setup.paradigm().id()
              + "' needs.",
          Message.format(
              "For data, give it with %s or %s. If the contrast never changed, choose the paradigm cfs or rivalry.",
              KeyRef.to("data.rate"), KeyRef.to("data.columns").entry("rate").placeholder("NAME")));
    }
    return new SetupFactory(experiment, StandardParadigm.RIVALRY, false);
  }

  /** Throws {@link BadInputException} if the experiment's paradigm cannot give such trials. */
  public static SetupFactory of(Experiment experiment, Observations trials) {
    requireStandard(experiment.setup());
    if (trials.areBreakthroughs()
        && experiment.setup().paradigm().id().equals(StandardParadigm.TCFS.id())) {
      of(experiment.withParadigm(StandardParadigm.BCFS), trials);
      return new SetupFactory(experiment, StandardParadigm.BCFS, true);
    }
    if (trials.areBreakthroughs() != (experiment.setup().yields() == Yield.WAIT)) {
      throw new BadInputException(
          "",
          trials.areBreakthroughs()
              ? "Each of these trials is one wait for a breakthrough."
              : "These trials alternate, and the paradigm ends at the first breakthrough.",
          trials.areBreakthroughs() ? "Choose the paradigm bcfs." : "Choose tcfs or rivalry.");
    }
    return of(experiment, trials.rates(), trials.haveATarget());
  }

  /** A fit sets the rate and the contrast itself, which means nothing under another schedule. */
  private static Setup requireStandard(Setup setup) {
    if (!setup.hasStandardSchedule()) {
      throw new BadInputException(
          "",
          "A fit needs a steady stimulus or an even ramp, and the paradigm '"
              + setup.paradigm().id()
              + "' has another schedule.",
          "Choose tcfs, tbr, bcfs, cfs or rivalry. To compare this paradigm with data, sweep its parameters.");
    }
    return setup;
  }

  /** The experiment's values under the paradigm that is fitted. */
  public Setup setup() {
    return experiment.withParadigm(paradigm).setup();
  }

  /** What was taken for granted, in sentences. */
  public List<String> assumptions(Space space) {
    Roles roles = space.base().model().roles();
    List<String> notes = new ArrayList<>();
    if (!paradigm.id().equals(experiment.setup().paradigm().id())) {
      notes.add(
          setup().yields() == Yield.WAIT
              ? "Each trial is one wait for a breakthrough, so the paradigm is b-CFS."
              : "There is no contrast rate, so the paradigm is plain rivalry.");
    }
    if (space.equalDrives()) {
      notes.add(
          "Both images have the same drive: "
              + roles.targetDrive()
              + " = "
              + roles.maskDrive()
              + ".");
    }
    return notes;
  }

  /** The rules that typed targets are taken to have been made with: the paper's, for tracking. */
  Exclusions assumedRules() {
    Setup setup = setup();
    return setup.constraintOn(setup.model().roles().rate()).isEmpty()
            && setup.yields() == Yield.PERIODS
        ? Exclusions.PAPER
        : Exclusions.NONE;
  }

  Space own(Fit fit) {
    Experiment shown = experiment.withParadigm(paradigm);
    return space(shown, fit.unknowns(shown.setup()));
  }

  /** With some parameters free, between the fit's bounds. */
  public Space own(Fit fit, List<String> free) {
    Setup setup = setup();
    return space(
        experiment.withParadigm(paradigm),
        free.stream().map(id -> FreeParameter.of(setup, id, fit.boundsOf(id, setup))).toList());
  }

  /**
   * Another model starts from its defaults; the experiment's own, from the experiment's values.
   *
   * @param usual the free parameters of a setup, if the contender names none
   */
  public Space other(Contender contender, Function<Setup, List<String>> usual) {
    Experiment shown =
        contender.model().id().equals(experiment.setup().model().id())
                && contender.model().text().equals(experiment.setup().model().text())
            ? experiment.withParadigm(paradigm)
            : Experiment.of(contender.model(), paradigm);
    for (Map.Entry<String, Double> held : contender.held().entrySet()) {
      shown = shown.withParameter(held.getKey(), held.getValue());
    }
    Setup setup = shown.setup();
    List<String> free =
        contender.free().isEmpty()
            ? usual.apply(setup).stream().filter(id -> !contender.held().containsKey(id)).toList()
            : contender.free();
    if (free.isEmpty()) {
      throw new BadInputException(
          "",
          "'" + contender.text() + "' frees no parameter.",
          "Name them after the model, as in wilson2003:g,h.");
    }
    return space(
        shown,
        free.stream()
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
    // A new project spells out every default, which is nobody's choice. The other losses keep their
    // numbers.
    boolean justSpeltOut =
        experiment.get(FitKeys.LOSS) == Loss.LIKELIHOOD
            && setup.fullContrast() == setup.parameter(roles.targetDrive()).defaultValue();
    boolean chosen =
        unknowns.stream().anyMatch(each -> each.id().equals(roles.targetDrive()))
            || shown.given().containsKey(roles.targetDrive())
                && !justSpeltOut
                && setup.fullContrast() != setup.get(roles.maskDrive());
    return new Space(setup, unknowns, plain && !chosen);
  }
}
