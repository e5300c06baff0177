package org.rivalry.statistics;

import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.rivalry.common.Column;
import org.rivalry.common.Table;
import org.rivalry.data.statistics.Cells;
import org.rivalry.data.statistics.CensoredSample;
import org.rivalry.data.statistics.DurationFit;
import org.rivalry.data.statistics.Estimate;
import org.rivalry.data.statistics.GammaFit;
import org.rivalry.data.statistics.KaplanMeier;
import org.rivalry.data.statistics.LognormalFit;
import org.rivalry.data.statistics.Summary;

/** The distributions of pooled durations, without the time-outs and with them. */
public record DistributionTables(Study study) {
  public Table fits() {
    String without = study.timedOut().isEmpty() ? "" : ", without time-outs";
    Table.Builder table =
        withFit(Table.named("fits", "Maximum-likelihood fits to the pooled durations" + without));
    Stream.concat(study.pooled().all().stream(), study.normalized().stream())
        .filter(Durations::isFitted)
        .forEach(each -> addFits(table, List.of(each.cell()), each.gamma(), each.lognormal()));
    return table.build();
  }

  public Table censoredFits() {
    Table.Builder table =
        withFit(
            StudyTables.byLevel(
                "censored-fits", "Fits that allow for time-outs, to pooled trials"));
    forEachSample(
        (start, times) -> {
          CensoredSample sample = times.sample();
          addFits(table, start, sample.gamma(), sample.lognormal());
        });
    return table.build();
  }

  public Table timeouts() {
    Table.Builder table =
        StudyTables.byLevel("timeouts", "Time-outs, over pooled trials")
            .column("state", "State")
            .column("trials", "Trials")
            .column("timeouts", "Time-outs")
            .column("share", "Share", Column.Kind.SHARE)
            .column("mean_s", "Mean without", Column.Kind.NUMBER, "s")
            .column("mean_at_limit_s", "Mean at the limit", Column.Kind.NUMBER, "s")
            .column("km_median_s", "Kaplan-Meier median", Column.Kind.ESTIMATE, "s")
            .interval("ci_low", "ci_high", "95% CI");
    forEachSample(
        (start, times) -> {
          table.row(
              Cells.of(
                  start,
                  times.trials(),
                  times.timeouts(),
                  times.timeoutShare(),
                  Summary.of(times.ended()).mean(),
                  times.meanAtLimit(),
                  times.curve().median()));
        });
    return table.build();
  }

  public Table survival() {
    Table.Builder table =
        StudyTables.byLevel("survival", "Kaplan-Meier curves")
            .column("state", "State")
            .column("time_s", "Time (s)")
            .column("at_risk", "At risk")
            .column("reports", "Reports")
            .column("timeouts", "Time-outs")
            .column("survival", "Survival", Column.Kind.ESTIMATE)
            .interval("ci_low", "ci_high", "95% CI");
    forEachSample(
        (start, times) -> {
          for (KaplanMeier.Step step : times.curve().steps()) {
            table.row(
                Cells.of(
                    start,
                    step.time(),
                    step.atRisk(),
                    step.ended(),
                    step.censored(),
                    step.survival()));
          }
        });
    return table.build();
  }

  /** Gives the factor, level and state, and the durations there. */
  private void forEachSample(BiConsumer<List<Object>, CensoredDurations> action) {
    for (String state : study.timedOut()) {
      new StudyTables(study)
          .forEachLevel(
              (factor, level) -> {
                CensoredDurations times = level.pooled().censored(state);
                if (times.trials() > 0) {
                  action.accept(List.of(factor, level.name(), state), times);
                }
              });
    }
  }

  private static Table.Builder withFit(Table.Builder table) {
    return table
        .column("state", "State")
        .column("distribution", "Distribution")
        .column("parameter", "Parameter")
        .column("estimate", "Estimate", Column.Kind.ESTIMATE)
        .interval("ci_low", "ci_high", "95% CI")
        .column("log_likelihood", "Log-likelihood", Column.Kind.PRECISE)
        .column("aic", "AIC", Column.Kind.PRECISE);
  }

  private static void addFits(
      Table.Builder table, List<Object> start, GammaFit gamma, LognormalFit lognormal) {
    addFit(table, Cells.of(start, "gamma", "shape"), gamma.shape(), gamma);
    addFit(table, Cells.of(start, "gamma", "scale"), gamma.scale(), gamma);
    addFit(table, Cells.of(start, "lognormal", "mu"), lognormal.mu(), lognormal);
    addFit(table, Cells.of(start, "lognormal", "sigma"), lognormal.sigma(), lognormal);
  }

  private static void addFit(
      Table.Builder table, List<Object> start, Estimate parameter, DurationFit fit) {
    if (Double.isFinite(fit.nll())) {
      table.row(Cells.of(start, parameter, -fit.nll(), fit.aic()));
    }
  }
}
