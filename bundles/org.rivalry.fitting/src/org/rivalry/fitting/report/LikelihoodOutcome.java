package org.rivalry.fitting.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.rivalry.charts.figure.Figure;
import org.rivalry.charts.figure.Markup;
import org.rivalry.charts.report.Report;
import org.rivalry.charts.style.LevelStyles;
import org.rivalry.common.Table;
import org.rivalry.common.text.Message;
import org.rivalry.fitting.FitColumns;
import org.rivalry.fitting.FittedValues;
import org.rivalry.fitting.likelihood.GroupFit;
import org.rivalry.fitting.likelihood.LikelihoodResult;

/** A fit by likelihood. */
final class LikelihoodOutcome implements FitOutcome {

  private static final String RANKING =
      "k is the number of estimated parameters, and χ² the goodness-of-fit test.";

  private final LikelihoodResult result;
  private final LevelStyles styles;
  private final LikelihoodWords words;
  private final LikelihoodTables tables;

  LikelihoodOutcome(LikelihoodResult result, LevelStyles styles) {
    this.result = result;
    this.styles = styles;
    words = new LikelihoodWords(result);
    tables = new LikelihoodTables(result);
  }

  @Override
  public String answer() {
    return words.answer();
  }

  @Override
  public void addTo(Report.Builder report) {
    words.misfit().map(Markup::literal).ifPresent(report::warning);
    words.unidentifiable().map(Markup::literal).ifPresent(report::warning);
    words.doubts().forEach(each -> report.doubt(Message.of(each).mapped(Markup::literal)));
    result
        .group()
        .ifPresentOrElse(
            group -> addResults(report, group),
            () -> report.attachment(tables.residuals(List.of())));
    report.details("Method").paragraph(Markup.literal(String.join(" ", words.notes())));
    result.group().map(tables::observers).ifPresent(report::attachment);
    report.attachment(tables.parameters());
  }

  @Override
  public Table table() {
    return tables.parameters();
  }

  @Override
  public Map<String, Object> json() {
    return new LikelihoodJson(result)
        .of(
            words.notes(),
            Stream.of(
                    words.misfit().stream(),
                    words.unidentifiable().stream(),
                    words.doubts().stream())
                .<CharSequence>flatMap(each -> each)
                .toList());
  }

  @Override
  public List<FittedValues> values() {
    List<FittedValues> values = new ArrayList<>();
    for (GroupFit fit : result.all()) {
      List<String> levels = fit.layout().levels();
      for (int level = 0; level < levels.size(); level++) {
        if (!fit.participantSetups(level).isEmpty()) {
          values.add(
              new FittedValues(
                  fit.name() + (levels.size() > 1 ? ", " + levels.get(level) : ""),
                  fit.space(),
                  fit.setup(level),
                  OptionalDouble.empty()));
        }
      }
    }
    return values;
  }

  /** The first table is the one that the answer is about. */
  private void addResults(Report.Builder report, GroupFit group) {
    LikelihoodFigures figures = new LikelihoodFigures(result, group, styles);
    Figure lead = figures.lead();
    report.figure(lead);
    if (result.models().size() > 1) {
      report.table(tables.comparison()).note(RANKING).details("Estimates");
      words.otherModels().forEach(each -> report.paragraph(Markup.literal(each)));
    }
    report.table(FitColumns.ofGroup(table(), group.layout().size())).note(words.statistics(group));
    if (!result.explanations().isEmpty()) {
      report.details("Differences between levels");
      words.explanations().map(Markup::literal).ifPresent(report::paragraph);
      report
          .table(tables.differences())
          .note("The SD is that of the participants' own differences.")
          .table(tables.explanations())
          .note(RANKING);
    }
    if (group.participants() > 1) {
      report.details("Variation between participants").table(tables.group());
    }
    if (!result.parts().isEmpty()) {
      report.details("Separate fits");
      if (result.parts().size() > 1) {
        report.figure(figures.separate());
      }
      report.table(tables.separate()).note("χ² is the goodness-of-fit test.");
    }
    report.details("Data and model");
    Stream.of(figures.summaries())
        .filter(whole -> !whole.name().equals(lead.name()))
        .forEach(report::figure);
    figures.distributions().forEach(report::figure);
    Table residuals = tables.residuals(List.of(group));
    report.table(
        new Table("fit-group-residuals", residuals.title(), residuals.columns(), residuals.rows()));
    report.note(
        "z is the model minus the data, in standard errors."
            + (group.participants() > 1 ? " " + LikelihoodWords.GEOMETRIC : ""));
    report.attachment(tables.residuals(result.all()));
  }
}
