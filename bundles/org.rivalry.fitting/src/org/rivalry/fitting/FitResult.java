package org.rivalry.fitting;

import java.util.List;
import java.util.Optional;
import org.rivalry.charts.table.Rounded;
import org.rivalry.common.text.Wording;

/**
 * All that a fit found.
 *
 * @param models the experiment's own, then those that it is compared with
 * @param notes how it was done, in sentences
 * @param warnings of every model and part, each once
 * @param bias the one of them that says that the estimates are biased, if they are
 * @param landscape of the experiment's own model, for the group
 * @param between that model's values between the stimuli, to draw a curve through; may be empty
 */
public record FitResult(
    Fit fit,
    long seed,
    List<ModelFit> models,
    List<String> notes,
    List<CharSequence> warnings,
    Optional<CharSequence> bias,
    Landscape landscape,
    List<Goal> between) {
  /** An error below this is the solver's own. */
  static final double PERFECT_S = 1e-6;

  public ModelFit own() {
    return models.get(0);
  }

  /** The group's loss, within a sentence. */
  public String summary() {
    Fitted group = own().group();
    return "a summed "
        + fit.loss().id()
        + " error of "
        + lossText(group.loss())
        + " over "
        + Wording.count(group.sample().goals().size(), "statistic");
  }

  /** A loss, or zero for what is left of a perfect fit. */
  double shown(double loss) {
    return loss < fit.loss().of(PERFECT_S) ? 0 : loss;
  }

  String lossText(double loss) {
    return Rounded.quantity(shown(loss), fit.loss().unit());
  }
}
