package org.rivalry.fitting;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.rivalry.charts.table.Rounded;
import org.rivalry.common.Column.Kind;
import org.rivalry.common.Numbers;
import org.rivalry.common.Table;
import org.rivalry.common.text.Term;
import org.rivalry.engine.Parameter;

/** Models on the same targets, by their loss and their number of free parameters. */
public record LossComparison(FitResult result) {
  /** Losses this close, relative to their size, are the same. */
  private static final double SAME = 1e-3;

  public Table table() {
    Table.Builder table =
        Table.named("fit-comparison", "Model comparison")
            .column("model", "Model", Kind.MARKUP)
            .column("free_parameters", "Free parameters", Kind.COUNT)
            .column("loss", result.fit().loss().label(), Kind.NUMBER)
            .column("best_share", "Best in resamples", Kind.SHARE)
            .column("summed_loss", "Loss of separate fits", Kind.NUMBER)
            .column("values", "Estimates", Kind.MARKUP);
    for (ModelFit model : result.models()) {
      table.row(
          FitColumns.cell(model.space()),
          model.space().size(),
          result.shown(model.group().loss()),
          bestShare(model),
          result.shown(model.partsLoss()),
          new Term(
              estimates(model, Parameter::id, Numbers::forPeople),
              estimates(model, Parameter::symbol, Rounded::number)));
    }
    return table.build();
  }

  private static String estimates(
      ModelFit model, Function<Parameter, String> name, DoubleFunction<String> number) {
    double[] values = model.group().values();
    return IntStream.range(0, values.length)
        .mapToObj(
            i ->
                name.apply(model.space().unknowns().get(i).parameter())
                    + " = "
                    + number.apply(values[i]))
        .collect(Collectors.joining(", "));
  }

  /** Which model has the lowest loss, and whether it needs more parameters for that. */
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
          + ", so these data do not distinguish them.";
    }
    ModelFit winner = best.get(0);
    boolean simpler = fitted.stream().anyMatch(each -> each.space().size() < winner.space().size());
    double share = bestShare(winner);
    return winner.label()
        + " has the lowest loss, "
        + result.lossText(least)
        + (Double.isNaN(share)
            ? ""
            : ", as it has in " + Math.round(100 * share) + "% of the resamples")
        + (simpler
            ? ", but it has more free parameters than another, which alone tends to lower a loss."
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
