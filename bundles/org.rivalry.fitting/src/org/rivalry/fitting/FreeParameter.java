package org.rivalry.fitting;

import java.util.Optional;
import org.rivalry.common.BadInputException;
import org.rivalry.common.Numbers;
import org.rivalry.engine.Parameter;
import org.rivalry.engine.Range;
import org.rivalry.engine.Setup;
import org.rivalry.experiment.GivenSetup;
import org.rivalry.experiment.Quantities;

/** A parameter that a fit may move, and how far. */
public record FreeParameter(Parameter parameter, Range bounds) {
  /**
   * Between some bounds.
   *
   * @throws BadInputException if the model lacks it or it cannot be free
   */
  public static FreeParameter of(Setup setup, String id, Range bounds) {
    Parameter parameter = notTheRate(setup, id);
    Optional<String> cause = GivenSetup.overriding(setup, id);
    if (cause.isPresent()) {
      throw new BadInputException(
          "",
          cause.get() + ", so " + id + " cannot be fitted.",
          "Free another parameter or choose another paradigm.");
    }
    return new FreeParameter(
        parameter, new Range(parameter.checked(bounds.min()), parameter.checked(bounds.max())));
  }

  /** The bounds of a parameter that is given none: its usual span, and its present value. */
  public static Range usualBounds(Setup setup, String id) {
    Range usual = setup.parameter(id).usual();
    return new Range(Math.min(usual.min(), setup.get(id)), Math.max(usual.max(), setup.get(id)));
  }

  /** Reads {@code LOW:HIGH}, or throws {@link BadInputException}. */
  public static Range bounds(Parameter parameter, String text) {
    String[] ends = text.split(":", -1);
    if (ends.length != 2) {
      throw new BadInputException(
          "", "'" + text + "' is not a pair of bounds.", "Write LOW:HIGH, as in m=0.1:4.");
    }
    Range range =
        new Range(Quantities.value(parameter, ends[0]), Quantities.value(parameter, ends[1]));
    if (range.min() >= range.max()) {
      throw new BadInputException(
          "",
          parameter.id() + " cannot go from " + ends[0].strip() + " to " + ends[1].strip() + ".",
          "Give the lower bound first, and two different values.");
    }
    return range;
  }

  static Parameter notTheRate(Setup setup, String id) {
    if (id.equals(setup.model().roles().rate())) {
      throw new BadInputException(
          "",
          id + " cannot be fitted: the targets or the data give the rates.",
          "Free another parameter.");
    }
    return setup.parameter(id);
  }

  static String text(Range bounds) {
    return Numbers.forFile(bounds.min()) + ":" + Numbers.forFile(bounds.max());
  }

  public String id() {
    return parameter.id();
  }
}
