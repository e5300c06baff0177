package org.rivalry.fitting.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.rivalry.charts.figure.Markup;
import org.rivalry.common.Column;
import org.rivalry.common.Table;
import org.rivalry.common.text.Term;
import org.rivalry.data.statistics.Estimate;
import org.rivalry.engine.Parameter;
import org.rivalry.engine.Roles;
import org.rivalry.engine.Setup;
import org.rivalry.fitting.FreeParameter;
import org.rivalry.fitting.likelihood.Feature;
import org.rivalry.fitting.likelihood.Goodness;
import org.rivalry.fitting.likelihood.GroupFit;
import org.rivalry.fitting.likelihood.LikelihoodResult;
import org.rivalry.fitting.likelihood.Residual;

/** A fit by likelihood as tables. One that does not apply has no rows. */
record LikelihoodTables(LikelihoodResult result) {

  private static final Column SAMPLE = new Column("sample", "Fitted to");
  private static final Column PARAMETER = new Column("parameter", "Parameter");
  private static final Column UNIT = new Column("unit", "Unit");
  private static final List<Column> INTERVAL =
      List.of(new Column("ci_low", "95% from"), new Column("ci_high", "to"));
  private static final List<Column> SPREAD =
      List.of(
          new Column("sd", "SD between people"),
          new Column("sd_low", "95% from"),
          new Column("sd_high", "to"));
  private static final List<Column> TEST =
      List.of(new Column("chi_square", "χ²"), new Column("df", "df"), new Column("p", "p of fit"));

  /** A row for each value of each fit, with the columns that a summed loss gives. */
  Table parameters() {
    Table.Builder table =
        Table.named("fit-parameters", "Best values")
            .columns(List.of(SAMPLE, PARAMETER))
            .column("value", "Value")
            .columns(INTERVAL)
            .column("lower_bound", "Lower bound")
            .column("upper_bound", "Upper bound")
            .columns(List.of(UNIT))
            .column("loss", "Loss (− log likelihood)");
    for (GroupFit fit : result.all()) {
      for (int i = 0; i < fit.layout().size(); i++) {
        FreeParameter free = fit.parameter(i);
        table.row(
            row(
                fit.name(),
                fit.layout().name(i),
                fit.estimate(i),
                free.bounds().min(),
                free.bounds().max(),
                free.parameter().unit(),
                -fit.logLikelihood()));
      }
    }
    return table.build();
  }

  /** The mean and the spread of several participants. */
  Table group() {
    Table.Builder table =
        Table.named("fit-group", "The group")
            .columns(List.of(PARAMETER))
            .column("mean", "Mean")
            .columns(INTERVAL)
            .columns(SPREAD)
            .columns(List.of(UNIT));
    result
        .group()
        .filter(group -> group.participants() > 1)
        .ifPresent(
            group -> {
              for (int i = 0; i < group.layout().size(); i++) {
                table.row(
                    row(
                        term(group.parameter(i), group.layout().name(i)),
                        group.estimate(i),
                        group.spread(group.layout().parameter(i)),
                        group.parameter(i).parameter().unit()));
              }
            });
    return table.build();
  }

  /** A row for each separate fit, with a column for each value. */
  Table separate() {
    Table.Builder table = Table.named("fit-values", "The separate fits").columns(List.of(SAMPLE));
    result
        .group()
        .map(GroupFit::layout)
        .ifPresent(
            layout ->
                IntStream.range(0, layout.size())
                    .mapToObj(layout::name)
                    .forEach(name -> table.column(name, Markup.literal(name))));
    table.columns(TEST);
    for (GroupFit part : result.parts()) {
      table.row(
          row(
              part.name(),
              IntStream.range(0, part.layout().size())
                  .mapToObj(i -> part.estimate(i).value())
                  .toList(),
              part.goodness()));
    }
    return table.build();
  }

  /** All that a plan needs to simulate each participant at each level: the held values too. */
  Table observers(GroupFit group) {
    Setup base = group.space().base();
    Roles roles = base.model().roles();
    List<Parameter> parameters =
        base.adjustableParameters().stream()
            .filter(
                each ->
                    !each.id().equals(roles.rate())
                        && !(group.space().equalDrives() && each.id().equals(roles.targetDrive())))
            .toList();
    Table.Builder table =
        Table.named("fit-observers", "Each participant's values")
            .column("participant", "Participant")
            .column("level", "Level")
            .column("model", "Model");
    // A model's parameter may have any name, those of the first columns too.
    parameters.forEach(each -> table.column("parameter_" + each.id(), Markup.literal(each.id())));
    List<String> levels = group.layout().levels();
    for (String level : levels) {
      group
          .participantSetups(levels.indexOf(level))
          .forEach(
              (name, setup) ->
                  table.row(
                      row(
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
            .columns(List.of(PARAMETER))
            .column("level", "Level")
            .column("reference", "Against")
            .column("difference", "Difference")
            .columns(INTERVAL)
            .column("p", "p")
            .columns(SPREAD)
            .columns(List.of(UNIT));
    fits.stream()
        .flatMap(fit -> fit.differences().stream())
        .forEach(
            each ->
                table.row(
                    row(
                        term(each.parameter(), each.parameter().id()),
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
        Table.named("fit-explanations", "Rival explanations").column("differs", "What differs"),
        result.explanations(),
        fit ->
            fit.layout().split().isEmpty()
                ? new Term("none", "nothing")
                : new Term(String.join(",", fit.layout().split()), LikelihoodWords.split(fit)));
  }

  Table comparison() {
    return ranking(
        Table.named("fit-comparison", "Models by AIC").column("model", "Model"),
        rankedModels(),
        fit -> fit.space().label());
  }

  /** The least AIC first; none if there is nothing to compare. */
  List<GroupFit> rankedModels() {
    return result.models().size() < 2
        ? List.of()
        : result.models().stream().sorted(Comparator.comparingDouble(GroupFit::aic)).toList();
  }

  Table residuals(List<GroupFit> fits) {
    Table.Builder table =
        Table.named("fit-residuals", "Data and model")
            .columns(List.of(SAMPLE))
            .column("statistic", "Summary")
            .column("level", "Level")
            .column("rate_db_per_s", "Rate (dB/s)")
            .column("contrast_db", "Contrast (dB)")
            .column("target", "Data")
            .column("target_low", "95% from")
            .column("target_high", "to")
            .column("model", "Model")
            .columns(List.of(UNIT))
            .column("z", "Miss (SE)");
    for (GroupFit fit : fits) {
      for (Residual each : fit.residuals()) {
        Feature feature = each.feature();
        table.row(
            row(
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
    return table.build();
  }

  private static Table ranking(
      Table.Builder table, List<GroupFit> ranked, Function<GroupFit, Object> name) {
    table
        .column("free_parameters", "Fitted numbers")
        .column("log_likelihood", "Log likelihood")
        .column("aic", "AIC")
        .column("delta_aic", "Above the best")
        .columns(TEST);
    ranked.forEach(
        fit ->
            table.row(
                row(
                    name.apply(fit),
                    fit.freeCount(),
                    fit.logLikelihood(),
                    fit.aic(),
                    fit.aic() - ranked.get(0).aic(),
                    fit.goodness())));
    return table.build();
  }

  private static Term term(FreeParameter free, String id) {
    return new Term(id, LikelihoodWords.noun(free, id));
  }

  /** An estimate, a test and a list each fill several cells. */
  private static List<Object> row(Object... parts) {
    List<Object> cells = new ArrayList<>();
    for (Object part : parts) {
      if (part instanceof Estimate estimate) {
        cells.addAll(List.of(estimate.value(), estimate.low(), estimate.high()));
      } else if (part instanceof Goodness goodness) {
        cells.addAll(List.of(goodness.chiSquare(), goodness.df(), goodness.p()));
      } else if (part instanceof List<?> list) {
        list.forEach(each -> cells.add(Objects.requireNonNull(each)));
      } else {
        cells.add(part);
      }
    }
    return cells;
  }
}
