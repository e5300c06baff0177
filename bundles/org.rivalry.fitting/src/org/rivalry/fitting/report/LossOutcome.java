package org.rivalry.fitting.report;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.rivalry.charts.figure.Markup;
import org.rivalry.charts.report.Report;
import org.rivalry.charts.table.Rounded;
import org.rivalry.common.Table;
import org.rivalry.common.text.Message;
import org.rivalry.engine.Parameter;
import org.rivalry.engine.Setup;
import org.rivalry.fitting.FitColumns;
import org.rivalry.fitting.FitResult;
import org.rivalry.fitting.FitTables;
import org.rivalry.fitting.Fitted;
import org.rivalry.fitting.FittedValues;
import org.rivalry.fitting.LossComparison;
import org.rivalry.statistics.Apa;

/** A fit that minimised summed errors. */
record LossOutcome(FitResult result) implements FitOutcome {
  @Override
  public String answer() {
    return result.models().size() > 1 ? new LossComparison(result).verdict() : estimates();
  }

  @Override
  public void addTo(Report.Builder report) {
    FitTables tables = new FitTables(result);
    Fitted group = result.own().group();
    Table estimates = FitColumns.ofGroup(table(), group.estimates().size());
    boolean compared = result.models().size() > 1;
    result.bias().ifPresent(report::warning);
    result.warnings().stream()
        .filter(each -> !result.bias().equals(Optional.of(each)))
        .forEach(each -> report.doubt(Message.of(each).mapped(Markup::literal)));
    if (group.exists()) {
      report.figure(new GoalFigures(result).dataAndModel());
    }
    if (compared) {
      report.table(new LossComparison(result).table()).details("Estimates");
      report.paragraph(Markup.literal(estimates()));
    }
    if (group.exists()) {
      report.table(estimates).note(group.sample().basis());
      addEvidence(report);
    } else {
      report.attachment(table()).attachment(tables.residuals(result.own().all()));
    }
    Setup setup = result.own().space().base();
    report.details("Method");
    report.paragraph(
        Markup.literal(
            setup.model().title()
                + ". "
                + setup.paradigm().title()
                + ". "
                + String.join(" ", result.notes())));
    report.attachment(tables.profiles());
    if (result.landscape().surface().length > 0) {
      report.attachment(tables.surface());
    }
    if (!group.resamples().isEmpty()) {
      report.attachment(tables.resamples());
    }
  }

  @Override
  public Table table() {
    return new FitTables(result).parameters();
  }

  @Override
  public Map<String, Object> json() {
    return new FitTables(result).json();
  }

  @Override
  public List<FittedValues> values() {
    return result.own().group().exists() ? result.own().values() : List.of();
  }

  /** Values that are not identifiable are no answer, so the sentence says that in their place. */
  private String estimates() {
    Fitted group = result.own().group();
    if (!group.exists()) {
      return "No fit was found.";
    }
    List<Integer> lost = group.unidentifiable();
    List<String> found =
        IntStream.range(0, group.estimates().size())
            .filter(i -> !lost.contains(i))
            .mapToObj(
                i ->
                    FitColumns.noun(parameter(i))
                        + " = "
                        + Rounded.quantity(group.values()[i], parameter(i).unit()))
            .toList();
    return "The best fit has "
        + (found.isEmpty() ? "" : Apa.series(found) + ", with ")
        + result.summary()
        + (lost.isEmpty()
            ? "."
            : ", but "
                + LikelihoodWords.notIdentifiable(
                    lost.stream().map(i -> FitColumns.noun(parameter(i))).toList()));
  }

  private Parameter parameter(int index) {
    return result.own().space().unknowns().get(index).parameter();
  }

  private void addEvidence(Report.Builder report) {
    GoalFigures goals = new GoalFigures(result);
    ParameterFigures parameters = new ParameterFigures(result);
    if (result.own().parts().stream().anyMatch(Fitted::exists)) {
      report.details("Separate fits").figure(parameters.parts()).figure(goals.partsAgainstModel());
      report.table(table().hiding("lower_bound", "upper_bound"));
    } else {
      report.attachment(table());
    }
    report.details("Residuals").figure(goals.residuals());
    report.table(new FitTables(result).residuals(result.own().all()));
    if (!result.landscape().profiles().isEmpty()) {
      report.details("Identifiability").figure(parameters.profiles());
    }
    if (result.landscape().surface().length > 0) {
      report.figure(parameters.surface());
    }
  }
}
