package org.rivalry.fitting.report;

import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.rivalry.charts.figure.Figure;
import org.rivalry.charts.figure.Markup;
import org.rivalry.charts.report.Report;
import org.rivalry.common.Numbers;
import org.rivalry.data.statistics.Estimate;
import org.rivalry.fitting.FitResult;
import org.rivalry.fitting.FitTables;
import org.rivalry.fitting.Fitted;
import org.rivalry.fitting.FreeParameter;
import org.rivalry.fitting.LossComparison;
import org.rivalry.fitting.ModelFit;

/** A fit's section of a report: the values and what they are worth, then the evidence. */
final class FitReport {
  private FitReport() {}

  public static Report of(FitResult result) {
    return Report.titled("Fit").section("Fit").include(body(result)).build();
  }

  /** One free parameter with its value, such as "m = 1.99 (95%: 1.7 to 2.3)". */
  private static String value(FreeParameter unknown, Estimate found) {
    return (unknown.id()
                + " = "
                + Numbers.forPeople(found.value())
                + " "
                + unknown.parameter().unit())
            .strip()
        + (Double.isNaN(found.low())
            ? ""
            : " (95%: "
                + Numbers.forPeople(found.low())
                + " to "
                + Numbers.forPeople(found.high())
                + ")");
  }

  /** Two panels to a row, at a journal page's width. */
  static Figure sized(Figure figure) {
    int count = figure.panels().size();
    return count == 1
        ? figure
        : figure.inColumns(2).withSize(680, 290 * ((count + 1) / 2)).lettered();
  }

  private static Report body(FitResult result) {
    Report.Builder report = Report.titled("Fit");
    ModelFit own = result.own();
    FitTables tables = new FitTables(result);
    if (own.group().exists()) {
      report.paragraph(
          IntStream.range(0, own.space().size())
              .mapToObj(i -> value(own.space().unknowns().get(i), own.group().estimates().get(i)))
              .collect(Collectors.joining("; ", "", ".")));
    }
    report.paragraph(result.summary());
    result.warnings().forEach(warning -> report.warning(Markup.literal(warning)));
    if (result.models().size() > 1) {
      LossComparison comparison = new LossComparison(result);
      report.paragraph(Markup.literal(comparison.verdict())).table(comparison.table());
    }
    report.paragraph(Markup.literal(String.join(" ", result.notes()))).table(tables.parameters());
    if (own.group().exists()) {
      addFigures(result, report);
    }
    report.table(tables.residuals(own.all())).attachment(tables.profiles());
    if (result.landscape().surface().length > 0) {
      report.attachment(tables.surface());
    }
    if (!own.group().resamples().isEmpty()) {
      report.attachment(tables.resamples());
    }
    return report.build();
  }

  private static void addFigures(FitResult result, Report.Builder report) {
    GoalFigures goals = new GoalFigures(result);
    ParameterFigures parameters = new ParameterFigures(result);
    report.figure(goals.dataAndModel()).figure(goals.residuals());
    if (result.own().parts().stream().anyMatch(Fitted::exists)) {
      report.figure(parameters.parts()).figure(goals.partsAgainstModel());
    }
    if (result.landscape().surface().length > 0) {
      report.figure(parameters.surface());
    }
    if (!result.landscape().profiles().isEmpty()) {
      report.figure(parameters.profiles());
    }
  }
}
