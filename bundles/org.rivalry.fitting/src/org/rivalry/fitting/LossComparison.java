package org.rivalry.fitting;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.rivalry.common.Numbers;
import org.rivalry.common.Table;

/** Models on the same targets, by their loss and their number of free parameters. */
public record LossComparison(FitResult result) {
  /** Losses this close, relative to their size, are the same. */
  private static final double SAME = 1e-3;

  public Table table() {
    Table.Builder table =
        Table.named("fit-comparison", "Models compared")
            .column("model", "Model")
            .column("free_parameters", "Free")
            .column("loss", result.fit().loss().label())
            .column("best_share", "Best in resamples")
            .column("summed_loss", "Loss of the separate fits")
            .column("values", "Values");
    for (ModelFit model : result.models()) {
      double[] values = model.group().values();
      table.row(
          model.label(),
          model.space().size(),
          result.shown(model.group().loss()),
          bestShare(model),
          result.shown(model.partsLoss()),
          IntStream.range(0, values.length)
              .mapToObj(i -> model.space().ids().get(i) + " = " + Numbers.forPeople(values[i]))
              .collect(Collectors.joining(", ")));
    }
    return table.build();
  }

  /** Which model is ahead, and at what price. */
  public String verdict() {
    List<ModelFit> fitted = result.models().stream().filter(each -> each.group().exists()).toList();
    double least = fitted.stream().mapToDouble(each -> each.group().loss()).min().orElse(0);
    List<ModelFit> best = fitted.stream().filter(each -> ties(each.group().loss(), least)).toList();
    if (best.isEmpty()) {
      return "None of the models could be fitted.";
    }
    if (best.size() > 1) {
      return best.stream().map(ModelFit::label).collect(Collectors.joining(" and "))
          + " have the same loss, "
          + result.lossText(least)
          + ", so these targets cannot choose between them.";
    }
    ModelFit winner = best.get(0);
    boolean simpler = fitted.stream().anyMatch(each -> each.space().size() < winner.space().size());
    double share = bestShare(winner);
    return winner.label()
        + " has the least loss, "
        + result.lossText(least)
        + (Double.isNaN(share)
            ? ""
            : ", as it has in " + Math.round(100 * share) + "% of the resamples")
        + (simpler
            ? ". It has more free parameters than another, which alone tends to lower a loss."
            : ", and no other has fewer free parameters.");
  }

  /** The share of the resamples in which a model has the least loss; ties are split. */
  private double bestShare(ModelFit model) {
    List<Solution> own = model.group().resamples();
    double wins = 0;
    for (int i = 0; i < own.size(); i++) {
      int resample = i;
      double[] losses =
          result.models().stream()
              .map(ModelFit::group)
              .filter(Fitted::exists)
              .mapToDouble(each -> each.resamples().get(resample).loss())
              .sorted()
              .toArray();
      if (ties(own.get(i).loss(), losses[0])) {
        wins += 1.0 / Arrays.stream(losses).filter(each -> ties(each, losses[0])).count();
      }
    }
    return wins / own.size();
  }

  private boolean ties(double loss, double least) {
    return loss <= (1 + SAME) * least + result.fit().loss().of(1e-4);
  }
}
