package org.rivalry.explore.regimes;

import java.util.List;
import java.util.stream.Stream;
import org.rivalry.common.BadInputException;
import org.rivalry.common.text.Spelling;
import org.rivalry.engine.Decibels;
import org.rivalry.engine.Parameter;
import org.rivalry.engine.Range;
import org.rivalry.engine.Roles;
import org.rivalry.engine.Setup;
import org.rivalry.engine.StandardParadigm;
import org.rivalry.engine.minimal.MinimalEquations;
import org.rivalry.experiment.Quantities;
import org.rivalry.explore.axes.ModelAxes;

/**
 * What equilibria are followed along: a parameter or both drives at once, and a range.
 *
 * @param parameter the model's own, or one that stands for both drives
 * @param moved the ids of the model's parameters that take the value
 */
public record BifurcationParameter(Parameter parameter, List<String> moved, Range range) {
  private static final String DRIVES = "drives";

  /** A narrower range than this share of its values is lost in rounding. */
  private static final double NARROWEST = 1e-5;

  private static final double RAMP_DB = 50;

  /** Each over its usual range: the target's drive, both drives, and the other parameters. */
  public static List<BifurcationParameter> choices(Setup setup) {
    Roles roles = setup.model().roles();
    Parameter target = setup.parameter(roles.targetDrive());
    Parameter mask = setup.parameter(roles.maskDrive());
    Range allowed =
        new Range(
            mask.allowed().clamp(target.allowed().min()),
            mask.allowed().clamp(target.allowed().max()));
    boolean taken = setup.parameters().stream().anyMatch(each -> each.id().equals(DRIVES));
    Parameter both =
        new Parameter(
            taken ? "both-" + DRIVES : DRIVES,
            "",
            "Both drives",
            "",
            "",
            target.defaultValue(),
            allowed,
            target.usual());
    Stream<BifurcationParameter> others =
        setup.freeParameters().stream()
            .filter(each -> !each.equals(target) && !each.id().equals(roles.rate()))
            .filter(
                each ->
                    setup.model().parameters().stream().anyMatch(own -> own.id().equals(each.id())))
            .map(each -> around(setup, each, each.usual(), each.id()));
    return Stream.concat(
            Stream.of(
                around(setup, target, ramped(setup, target), target.id()),
                around(setup, both, both.usual(), target.id(), mask.id())),
            others)
        .toList();
  }

  /**
   * Reads NAME or NAME=FROM:TO. No text means the target's drive, along which a ramp moves; or both
   * drives, if they are equal and steady in a model with no closed form.
   */
  public static BifurcationParameter parse(String text, Setup setup) {
    List<BifurcationParameter> choices = choices(setup);
    if (text.isBlank()) {
      boolean equal = setup.fullContrast() == setup.get(setup.model().roles().maskDrive());
      return choices.get(
          equal && !ModelAxes.hasThresholds(setup) && !MinimalEquations.describe(setup) ? 1 : 0);
    }
    String[] parts = text.split("=", 2);
    String id = parts[0].strip();
    BifurcationParameter named =
        choices.stream()
            .filter(each -> each.parameter().id().equals(id))
            .findFirst()
            .orElseThrow(() -> notAChoice(id, setup, choices));
    return parts.length == 1 ? named : named.over(parts[1]);
  }

  private static BadInputException notAChoice(
      String id, Setup setup, List<BifurcationParameter> choices) {
    List<String> ids = choices.stream().map(each -> each.parameter().id()).toList();
    if (setup.parameters().stream().noneMatch(each -> each.id().equals(id))) {
      return new BadInputException(
          "",
          "The model '" + setup.model().id() + "' has no parameter '" + id + "'.",
          Spelling.suggest(id, ids));
    }
    return new BadInputException(
        "",
        setup
            .constraintOn(id)
            .map(each -> "The paradigm sets " + each.equation() + ".")
            .orElse("Equilibria are those of a steady contrast, and do not depend on " + id + "."),
        "Choose one of " + String.join(", ", ids) + ".");
  }

  private BifurcationParameter over(String text) {
    String[] ends = text.split(":", -1);
    if (ends.length == 2) {
      double from = Quantities.value(parameter, ends[0]);
      double to = Quantities.value(parameter, ends[1]);
      Range given = new Range(Math.min(from, to), Math.max(from, to));
      if (isWideEnough(given)) {
        return over(given);
      }
    }
    throw new BadInputException(
        "",
        "'" + text + "' is not a range.",
        "Write FROM:TO with two different ends, as in 0.5:2.");
  }

  public static boolean isWideEnough(Range range) {
    return range.max() - range.min() > NARROWEST * Math.abs(range.at(0.5));
  }

  /** A ramp stays near the mask's drive, which may be a sliver of the usual range. */
  private static Range ramped(Setup setup, Parameter target) {
    Range usual = target.usual();
    double mask = setup.get(setup.model().roles().maskDrive());
    boolean wide = Decibels.of(usual.max() - usual.min()) > 5 * RAMP_DB && usual.contains(mask);
    double reach = RAMP_DB / Decibels.of(1);
    return wide && setup.rate() > 0
        ? new Range(usual.clamp(mask - reach), usual.clamp(mask + reach))
        : usual;
  }

  private static BifurcationParameter around(
      Setup setup, Parameter parameter, Range usual, String... moved) {
    double own = setup.get(moved[0]);
    double margin = usual.contains(own) ? 0 : Math.abs(own - usual.at(0.5)) / 4;
    return new BifurcationParameter(
        parameter,
        List.of(moved),
        new Range(
            parameter.allowed().clamp(own < usual.min() ? own - margin : usual.min()),
            parameter.allowed().clamp(own > usual.max() ? own + margin : usual.max())));
  }

  public BifurcationParameter over(Range other) {
    return new BifurcationParameter(parameter, moved, other);
  }

  public boolean isTargetDrive(Setup setup) {
    return parameter.id().equals(setup.model().roles().targetDrive());
  }

  /** A setup's own place on the axis; NaN if its two drives differ and the axis is both. */
  public double valueIn(Setup setup) {
    double value = setup.get(moved.get(0));
    return moved.stream().allMatch(id -> setup.get(id) == value) ? value : Double.NaN;
  }

  /** A setup at a value, with its contrast held still and an observer who is never late. */
  public Setup steady(Setup setup, double value) {
    Setup there = setup;
    for (String id : moved) {
      there = there.with(id, value);
    }
    Setup steady = Setup.of(setup.model(), StandardParadigm.CFS);
    for (Parameter each : setup.model().parameters()) {
      steady = steady.with(each.id(), there.get(each.id()));
    }
    return steady;
  }
}
