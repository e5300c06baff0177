package org.rivalry.statistics;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import org.rivalry.charts.figure.Markup;
import org.rivalry.common.Column;
import org.rivalry.common.Table;
import org.rivalry.common.text.Term;
import org.rivalry.data.ReportedTrial;
import org.rivalry.data.source.Margin;
import org.rivalry.data.statistics.Cells;
import org.rivalry.data.statistics.Estimate;
import org.rivalry.data.statistics.Summary;

/** A study's results as tidy tables: one observation to a row. */
public record StudyTables(Study study) {
  /** The factor and level of the rows that are about all trials. */
  public static final String ALL = "all";

  /** A row for each participant in each combination of levels, as an ANOVA takes it. */
  public Table participants() {
    Table.Builder table =
        Table.named("participants", "Each participant in each condition")
            .column(ReportedTrial.PARTICIPANT, "Participant");
    study.crossed().forEach(name -> table.column(name, Markup.literal(Factor.labelOf(name))));
    table.column("trials", "Trials", Column.Kind.COUNT);
    study
        .states()
        .forEach(
            state ->
                table.column(
                    state + "_n", "Periods of " + Markup.literal(state), Column.Kind.COUNT));
    study
        .measures()
        .forEach(
            measure ->
                table.column(measure.key(), Markup.literal(measure.label()), Column.Kind.NUMBER));
    study
        .cells()
        .forEach(
            (key, tally) -> {
              List<Object> row = new ArrayList<>(key);
              row.add(tally.trials());
              study.states().forEach(state -> row.add(tally.durations(state).length));
              study.measures().forEach(measure -> row.add(measure.of(tally)));
              table.row(row);
            });
    return table.build();
  }

  /** A row for each participant, level and measure: what the group's means are made of. */
  public Table participantLevels() {
    Table.Builder table =
        byLevel("participant-levels", "Each participant at each level")
            .column(ReportedTrial.PARTICIPANT, "Participant")
            .column("measure", "Measure")
            .column("value", "Value", Column.Kind.NUMBER);
    forEachLevel(
        (factor, level) ->
            level
                .participants()
                .forEach(
                    (participant, tally) ->
                        study
                            .measures()
                            .forEach(
                                measure ->
                                    table.row(
                                        factor,
                                        level.name(),
                                        participant,
                                        measure.cell(),
                                        measure.of(tally)))));
    return table.build();
  }

  public Table group() {
    Table.Builder table =
        withInterval(
            byLevel("group", "Group means of every measure").column("measure", "Measure"),
            "mean",
            "Mean");
    forEachLevel(
        (factor, level) ->
            study
                .measures()
                .forEach(
                    measure ->
                        addSummary(
                            table,
                            List.of(factor, level.name(), measure.cell()),
                            level.summary(measure))));
    return table.build();
  }

  public Table depthByReport() {
    Table.Builder table =
        withInterval(
            byLevel("depth-by-report", "Depth over successive reports").column("report", "Report"),
            "depth_db",
            "Depth (dB)");
    forEachLevel(
        (factor, level) -> {
          List<Summary> depths = level.depthByReport();
          for (int i = 0; i < depths.size(); i++) {
            addSummary(table, List.of(factor, level.name(), i + 1), depths.get(i));
          }
        });
    return table.build();
  }

  public Table durations() {
    Table.Builder table =
        byLevel("durations", "Pooled durations")
            .column("state", "State")
            .column("n", "n", Column.Kind.COUNT)
            .column("mean_s", "Mean", Column.Kind.NUMBER, "s")
            .column("median_s", "Median", Column.Kind.NUMBER, "s")
            .column("sd_s", "SD", Column.Kind.NUMBER, "s")
            .column("cv", "CV", Column.Kind.NUMBER);
    forEachLevel(
        (factor, level) -> {
          for (Durations each : study.pooled().all()) {
            boolean clear = each == study.pooled().clear();
            double[] values =
                clear ? level.pooled().clearDurations() : level.pooled().durations(each.state());
            Summary summary = Summary.of(values);
            table.row(
                factor,
                level.name(),
                each.cell(),
                summary.n(),
                summary.mean(),
                Summary.median(values),
                summary.sd(),
                summary.cv());
          }
        });
    return table.build();
  }

  /** The two tests of whether two states last equally long; no row if there are not two. */
  public Table tests() {
    Table.Builder table =
        Table.named("tests", "Tests of equal durations")
            .column("first", "First")
            .column("second", "Second")
            .column("ks_statistic", "KS D", Column.Kind.BOUNDED)
            .column("ks_p", "KS p", Column.Kind.P)
            .column("participants", "n", Column.Kind.COUNT)
            .column("unit", "Unit")
            .column("difference", "Difference", Column.Kind.ESTIMATE)
            .interval("ci90_low", "ci90_high", "90% CI")
            .column("difference_p", "p of a difference", Column.Kind.P)
            .column("smallest_margin", "Smallest margin", Column.Kind.NUMBER)
            .column("margin", "Margin")
            .column("equivalence_p", "p of equivalence", Column.Kind.P)
            .column("equivalent", "Equivalent");
    study
        .equivalence()
        .ifPresent(
            test ->
                table.row(
                    test.first(),
                    test.second(),
                    study.pooled().ks().statistic(),
                    study.pooled().ks().p(),
                    test.test().differences().n(),
                    test.isRelative() ? "percent" : "s",
                    test.difference().value(),
                    test.difference().low(),
                    test.difference().high(),
                    test.test().p(),
                    test.smallestMargin(),
                    test.margin().map(Margin::amount).orElse(Double.NaN),
                    test.p(),
                    Double.isNaN(test.p()) ? "" : test.isShown()));
    return table.build();
  }

  void forEachLevel(BiConsumer<Term, Level> action) {
    action.accept(Factor.cellOf(ALL), study.all());
    study
        .factors()
        .forEach(
            factor ->
                factor
                    .levels()
                    .forEach(level -> action.accept(Factor.cellOf(factor.name()), level)));
  }

  static Table.Builder byLevel(String name, String title) {
    return Table.named(name, title).column("factor", "Factor").column("level", "Level");
  }

  /** Adds the columns that {@link #addSummary} fills. */
  public static Table.Builder withInterval(Table.Builder table, String key, String label) {
    return table
        .column("participants", "n", Column.Kind.COUNT)
        .column(key, label, Column.Kind.ESTIMATE)
        .column("sd", "SD", Column.Kind.NUMBER)
        .interval("ci_low", "ci_high", "95% CI");
  }

  /** Adds a row, unless no participant has a value. */
  public static void addSummary(Table.Builder table, List<Object> start, Summary summary) {
    if (summary.n() > 0) {
      Estimate mean = summary.interval(Estimate.LEVEL);
      double sd = summary.isConstant() ? 0.0 : summary.sd();
      table.row(Cells.of(start, summary.n(), mean.value(), sd, mean.low(), mean.high()));
    }
  }
}
