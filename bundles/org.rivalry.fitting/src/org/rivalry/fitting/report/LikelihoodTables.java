package org.rivalry.fitting.report;

import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.rivalry.charts.figure.Markup;
import org.rivalry.common.Column;
import org.rivalry.common.Column.Kind;
import org.rivalry.common.Table;
import org.rivalry.common.text.Term;
import org.rivalry.data.statistics.Cells;
import org.rivalry.engine.Parameter;
import org.rivalry.engine.Setup;
import org.rivalry.fitting.Fit;
import org.rivalry.fitting.FitColumns;
import org.rivalry.fitting.FreeParameter;
import org.rivalry.fitting.likelihood.Feature;
import org.rivalry.fitting.likelihood.Goodness;
import org.rivalry.fitting.likelihood.GroupFit;
import org.rivalry.fitting.likelihood.LikelihoodResult;
import org.rivalry.fitting.likelihood.Residual;

/** A fit by likelihood as tables. One that does not apply has no rows. */
record LikelihoodTables(LikelihoodResult result) {

  private static final List<Column> SPREAD =
      List.of(
          new Column("sd", "SD", Kind.ESTIMATE, ""),
          new Column("sd_low", "95% CI", Kind.LOWER, ""),
          new Column("sd_high", "95% CI", Kind.UPPER, ""),
          FitColumns.UNIT);
  private static final List<Column> TEST =
      List.of(
          new Column("chi_square", "χ²", Kind.NUMBER, ""),
          new Column("df", "df", Kind.COUNT, ""),
          new Column("p", "p", Kind.P, ""));

  /** A row for each estimate of each fit, with the columns that a summed loss gives. */
  Table parameters() {
    Table.Builder table = FitColumns.estimates("Negative log-likelihood");
    for (GroupFit fit : result.all()) {
      for (int i = 0; i < fit.layout().size(); i++) {
        FreeParameter free = fit.parameter(i);
        table.row(
            Cells.of(
                fit.name(),
                cell(fit, i),
                fit.estimate(i),
                free.bounds().min(),
                free.bounds().max(),
                free.parameter().unit(),
                -fit.logLikelihood()));
      }
    }
    return table.build();
  }

  /** The mean and the SD of several participants. */
  Table group() {
    Table.Builder table =
        Table.named("fit-group", "Mean and SD between participants")
            .columns(List.of(FitColumns.PARAMETER))
            .column("mean", "Mean", Kind.ESTIMATE)
            .interval("ci_low", "ci_high", "95% CI")
            .columns(SPREAD);
    result
        .group()
        .filter(group -> group.participants() > 1)
        .ifPresent(
            group -> {
              for (int i = 0; i < group.layout().size(); i++) {
                table.row(
                    Cells.of(
                        cell(group, i),
                        group.estimate(i),
                        group.spread(group.layout().parameter(i)),
                        group.parameter(i).parameter().unit()));
              }
            });
    return table.build();
  }

  /** A row for each separate fit, with a column for each value. */
  Table separate() {
    Table.Builder table =
        Table.named("fit-values", "Separate fits").columns(List.of(FitColumns.SAMPLE));
    for (GroupFit group : result.group().stream().toList()) {
      for (int i = 0; i < group.layout().size(); i++) {
        Parameter parameter = group.parameter(i).parameter();
        String level = group.layout().level(i);
        table.column(
            group.layout().name(i),
            parameter.symbol() + (level.isEmpty() ? "" : ", " + Markup.literal(level)),
            Kind.NUMBER,
            parameter.unit());
      }
    }
    table.columns(TEST);
    for (GroupFit part : result.parts()) {
      table.row(
          Cells.of(
              part.name(),
              IntStream.range(0, part.layout().size())
                  .mapToObj(i -> part.estimate(i).value())
                  .toList(),
              cells(part.goodness())));
    }
    return table.build();
  }

  /** All that a plan needs to simulate each participant at each level: the fixed values too. */
  Table observers(GroupFit group) {
    Setup base = group.space().base();
    String targetDrive = base.model().roles().targetDrive();
    List<Parameter> parameters =
        Fit.freeable(base)
            .filter(each -> !(group.space().equalDrives() && each.id().equals(targetDrive)))
            .toList();
    Table.Builder table =
        Table.named("fit-observers", "Each participant's parameters")
            .column("participant", "Participant")
            .column("level", "Level")
            .column("model", "Model");
    // A model's parameter may have any name, those of the first columns too.
    parameters.forEach(
        each -> table.column("parameter_" + each.id(), each.symbol(), Kind.NUMBER, each.unit()));
    List<String> levels = group.layout().levels();
    for (String level : levels) {
      group
          .participantSetups(levels.indexOf(level))
          .forEach(
              (name, setup) ->
                  table.row(
                      Cells.of(
                          name,
                          level,
                          base.model().id(),
                          parameters.stream().map(each -> setup.get(each.id())).toList())));
    }
    return table.build();
  }

  Table differences() {
    return differences(result.group().stream().toList());
  }

  static Table differences(List<GroupFit> fits) {
    Table.Builder table =
        Table.named("fit-differences", "Differences between levels")
            .columns(List.of(FitColumns.PARAMETER))
            .column("level", "Level")
            .column("reference", "Reference")
            .column("difference", "Difference", Kind.ESTIMATE)
            .interval("ci_low", "ci_high", "95% CI")
            .column("p", "p", Kind.P)
            .columns(SPREAD);
    fits.stream()
        .flatMap(fit -> fit.differences().stream())
        .forEach(
            each ->
                table.row(
                    Cells.of(
                        FitColumns.cell(each.parameter().parameter(), ""),
                        each.level(),
                        each.reference(),
                        each.estimate(),
                        each.p(),
                        each.spread(),
                        each.parameter().parameter().unit())));
    return table.build();
  }

  Table explanations() {
    return ranking(
        Table.named("fit-explanations", "Alternative explanations")
            .column("differs", "Parameter that differs", Kind.MARKUP),
        result.explanations(),
        fit ->
            fit.layout().split().isEmpty()
                ? new Term("none", "None")
                : new Term(
                    String.join(",", fit.layout().split()),
                    fit.layout().split().stream()
                        .map(id -> FitColumns.cell(fit.space().base().parameter(id), "").label())
                        .collect(Collectors.joining("; "))));
  }

  Table comparison() {
    return ranking(
        Table.named("fit-comparison", "Model comparison").column("model", "Model", Kind.MARKUP),
        rankedModels(),
        fit -> FitColumns.cell(fit.space()));
  }

  /** The least AIC first; none if there is nothing to compare. */
  List<GroupFit> rankedModels() {
    return result.models().size() < 2
        ? List.of()
        : result.models().stream().sorted(Comparator.comparingDouble(GroupFit::aic)).toList();
  }

  Table residuals(List<GroupFit> fits) {
    Table.Builder table =
        FitColumns.dataAndModel(
                Table.named("fit-residuals", "Data and model")
                    .columns(List.of(FitColumns.SAMPLE))
                    .column("statistic", "Statistic")
                    .column("level", "Level"))
            .column("z", "Residual z", Kind.NUMBER);
    for (GroupFit fit : fits) {
      for (Residual each : fit.residuals()) {
        Feature feature = each.feature();
        table.row(
            Cells.of(
                fit.name(),
                new Term(feature.id(), feature.label()),
                each.level(),
                each.stimulus().rateDbPerS(),
                each.stimulus().contrastDb(),
                each.observed(),
                each.model(),
                feature.unit(),
                each.z()));
      }
    }
    return FitColumns.withoutUnused(table.build());
  }

  private static Table ranking(
      Table.Builder table, List<GroupFit> ranked, Function<GroupFit, Object> name) {
    table
        .column("free_parameters", "k", Kind.COUNT)
        .column("log_likelihood", "Log-likelihood", Kind.NUMBER)
        .column("aic", "AIC", Kind.NUMBER)
        .column("delta_aic", "ΔAIC", Kind.NUMBER)
        .columns(TEST);
    ranked.forEach(
        fit ->
            table.row(
                Cells.of(
                    name.apply(fit),
                    fit.freeCount(),
                    fit.logLikelihood(),
                    fit.aic(),
                    fit.aic() - ranked.get(0).aic(),
                    cells(fit.goodness()))));
    return table.build();
  }

  private static Term cell(GroupFit fit, int index) {
    return FitColumns.cell(fit.parameter(index).parameter(), fit.layout().level(index));
  }

  private static List<Object> cells(Goodness goodness) {
    return List.of(goodness.chiSquare(), goodness.df(), goodness.p());
  }
}
