package org.rivalry.explore.sensitivity;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.rivalry.charts.table.Rounded;
import org.rivalry.charts.table.ShownColumn;
import org.rivalry.common.BadInputException;
import org.rivalry.common.Column;
import org.rivalry.common.Numbers;
import org.rivalry.common.Progress;
import org.rivalry.common.Table;
import org.rivalry.common.plugin.NotANumber;
import org.rivalry.common.text.Term;
import org.rivalry.common.work.Workers;
import org.rivalry.data.statistics.Summary;
import org.rivalry.engine.Parameter;
import org.rivalry.engine.Range;
import org.rivalry.engine.Schedule;
import org.rivalry.engine.Setup;
import org.rivalry.engine.Simulation;
import org.rivalry.engine.Status;
import org.rivalry.explore.trials.Outcome;

/**
 * The outcome with each parameter in turn lowered and raised by one percentage.
 *
 * @param base the outcome at the setup's own values
 * @param rows the parameter that moves the first outcome most comes first
 * @param repeats with noise, the base again from other seeds
 */
public record Sensitivity(
    Setup setup, double percent, Outcome base, List<Row> rows, List<Outcome> repeats) {
  public static final double DEFAULT_PERCENT = 5;

  static final Range PERCENTS = new Range(0.01, 90);

  /** With fewer noisy trials, chance would hide all but the strongest parameters. */
  private static final int FEWEST_TRIALS = 20;

  private static final int REPEATS = 8;

  /** Relative. Such parameters move the exact solver's cycle by about 1e-15. */
  private static final double ROUNDING = 1e-12;

  /** A parameter at another value. One that is not allowed has no cycle, and a value of NaN. */
  public record Perturbation(double value, Outcome outcome) {}

  /** One parameter on either side of its value. */
  public record Row(Parameter parameter, Perturbation lower, Perturbation higher) {
    /** The outcome's change in percent for one percent of the parameter. */
    public double elasticity(Response outcome) {
      double high = outcome.of(higher.outcome);
      double low = outcome.of(lower.outcome);
      return difference(high, low) == 0
          ? 0
          : high == 0 || low == 0
              ? Double.NaN
              : StrictMath.log(high / low) / StrictMath.log(higher.value / lower.value);
    }
  }

  public Sensitivity {
    rows = List.copyOf(rows);
    repeats = List.copyOf(repeats);
  }

  /**
   * A parameter that is zero, or that the paradigm sets, is not varied. With noise, every run has
   * the same seed.
   *
   * @throws BadInputException if there is no cycle to start from
   */
  public static Sensitivity of(
      Setup setup, Simulation simulation, double percent, int threads, Progress progress) {

    Simulation runs = simulation.withTrials(Math.max(FEWEST_TRIALS, simulation.trials()));
    List<Parameter> varied =
        setup.adjustableParameters().stream().filter(each -> setup.get(each.id()) != 0).toList();
    int repeated = setup.isNoisy() ? REPEATS : 0;
    double first = 1.0 / (1 + 2 * varied.size() + repeated);
    double last = 1 - repeated * first;
    progress.starting("Varying each parameter");
    Outcome base = Outcome.of(setup, runs, threads, progress.part(0, first));
    Response main = Response.under(setup, base).get(0);
    if (Double.isNaN(main.of(base))) {
      boolean presented = setup.yields() == Schedule.Yield.PRESENTATIONS;
      throw new BadInputException(
          "",
          presented
              ? "No presentation has a percept whose change could be measured."
              : "There is no cycle whose change could be measured. "
                  + base.cycle().status().meaning(),
          presented
              ? "Lengthen the trial, or add noise."
              : "Choose values at which the percept alternates.");
    }
    Workers workers = new Workers(threads, progress);
    List<Row> rows =
        workers
            .part(first, last)
            .map(
                varied.size(),
                (i, cancelling) ->
                    new Row(
                        varied.get(i),
                        perturbed(setup, runs, varied.get(i), -percent, cancelling),
                        perturbed(setup, runs, varied.get(i), percent, cancelling)));
    List<Outcome> repeats =
        workers
            .part(last, 1)
            .map(repeated, (i, cancelling) -> Outcome.of(setup, runs.branch(i), 1, cancelling));
    rows.sort(
        Comparator.comparingDouble(
            row ->
                -Stream.of(row.lower, row.higher)
                    .mapToDouble(each -> Math.abs(main.of(each.outcome) - main.of(base)))
                    .filter(Double::isFinite)
                    .max()
                    .orElse(Double.MAX_VALUE)));
    return new Sensitivity(setup, percent, base, rows, repeats);
  }

  private static Perturbation perturbed(
      Setup setup, Simulation simulation, Parameter parameter, double percent, Progress progress) {
    progress.stopIfCancelled();
    double value =
        Numbers.tidy(
            setup.get(parameter.id()) + Math.abs(setup.get(parameter.id())) * percent / 100);
    return parameter.allowed().contains(value)
        ? new Perturbation(
            value,
            NotANumber.attempt(
                    () -> Outcome.of(setup.with(parameter.id(), value), simulation, 1, progress))
                .orElse(Outcome.none(Status.INVALID)))
        : new Perturbation(Double.NaN, Outcome.none(Status.UNSETTLED));
  }

  public List<Response> outcomes() {
    return Response.under(setup, base);
  }

  public double change(Perturbation perturbed, Response outcome) {
    return difference(outcome.of(perturbed.outcome), outcome.of(base));
  }

  /** Two standard errors of the difference between two runs; zero without noise. */
  public double noiseMargin(Response outcome) {
    return repeats.isEmpty()
        ? 0
        : 2
            * Math.sqrt(2)
            * Summary.of(
                    Stream.concat(Stream.of(base), repeats.stream())
                        .mapToDouble(outcome::of)
                        .toArray())
                .sd();
  }

  /** Where the changes start from, and what was left out, with symbols in markup. */
  public String summary() {
    List<String> zero =
        setup.freeParameters().stream()
            .filter(each -> setup.get(each.id()) == 0)
            .map(Parameter::symbol)
            .toList();
    List<String> lost =
        rows.stream()
            .flatMap(
                row ->
                    Stream.of(row.lower, row.higher)
                        .filter(each -> Double.isNaN(change(each, outcomes().get(0))))
                        .map(
                            each ->
                                (each == row.lower ? "lower " : "higher ")
                                    + row.parameter.symbol()
                                    + " ("
                                    + status(each)
                                    + ")"))
            .toList();
    return outcomes().stream()
            .map(
                each ->
                    each.title(setup).toLowerCase(Locale.ROOT)
                        + " "
                        + Rounded.quantity(each.of(base), each.unit()))
            .collect(Collectors.joining(", ", "Changes are from: ", "."))
        + (lost.isEmpty() ? "" : " No cycle at " + String.join(", ", lost) + ".")
        + (zero.isEmpty() ? "" : " At zero, so not varied: " + String.join(", ", zero) + ".")
        + (setup.isNoisy()
            ? outcomes().stream()
                .map(each -> (Numbers.forPeople(noiseMargin(each), 1) + " " + each.unit()).strip())
                .collect(
                    Collectors.joining(
                        " or ",
                        " With noise, up to about ",
                        " may be chance; more trials shrink that."))
            : "");
  }

  /** A row for each parameter and outcome. */
  public Table table() {
    String by = Numbers.forPeople(percent) + "% ";
    Table.Builder table =
        Table.named("sensitivity", "Change in each outcome")
            .column("parameter", "Parameter", Column.Kind.MARKUP)
            .column("outcome", "Outcome")
            .column("unit", "Unit")
            .column("base", "Base", Column.Kind.HIDDEN)
            .column("lower_change", by + "lower", Column.Kind.NUMBER)
            .column("higher_change", by + "higher", Column.Kind.NUMBER)
            .column("elasticity", "Elasticity", Column.Kind.NUMBER)
            .column("chance", "Two standard errors", Column.Kind.HIDDEN)
            .column("lower_value", "Lower value", Column.Kind.HIDDEN)
            .column("higher_value", "Higher value", Column.Kind.HIDDEN)
            .column("lower_status", "Status if lower", Column.Kind.HIDDEN)
            .column("higher_status", "Status if higher", Column.Kind.HIDDEN);
    for (Response outcome : outcomes()) {
      for (Row row : rows) {
        table.row(
            ShownColumn.cellOf(row.parameter),
            new Term(outcome.id(), outcome.title(setup)),
            outcome.unit(),
            outcome.of(base),
            change(row.lower, outcome),
            change(row.higher, outcome),
            row.elasticity(outcome),
            noiseMargin(outcome),
            row.lower.value,
            row.higher.value,
            status(row.lower),
            status(row.higher));
      }
    }
    return table.build();
  }

  /** Zero where it is only rounding, as for a parameter that the cycle does not depend on. */
  private static double difference(double value, double from) {
    return Math.abs(value - from) < ROUNDING * Math.abs(from) ? 0 : value - from;
  }

  private static String status(Perturbation perturbed) {
    return Double.isNaN(perturbed.value) ? "not-allowed" : perturbed.outcome.cycle().status().id();
  }
}
