package org.rivalry.fitting.report;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.rivalry.charts.figure.Markup;
import org.rivalry.charts.report.Report;
import org.rivalry.charts.style.LevelStyles;
import org.rivalry.charts.text.TextReport;
import org.rivalry.common.Table;
import org.rivalry.fitting.FitTables;
import org.rivalry.fitting.FittedValues;
import org.rivalry.fitting.likelihood.GroupFit;
import org.rivalry.fitting.likelihood.LikelihoodResult;

/**
 * A fit by likelihood: whether the model describes the data, the values, what to doubt, and the
 * evidence.
 */
final class LikelihoodOutcome implements FitOutcome {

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
  public List<String> warnings() {
    return Stream.concat(words.misfit().stream(), words.doubts().stream()).toList();
  }

  @Override
  public Report report() {
    return Report.titled("Fit").section("Fit").include(body()).build();
  }

  @Override
  public void describe(Writer out) throws IOException {
    Report.Builder report = Report.titled("Fit");
    words.misfit().ifPresent(report::paragraph);
    report.paragraph(String.join("\n", words.findings()));
    if (result.group().isPresent()) {
      shown().forEach(table -> report.table(FitTables.forPeople(table)));
      report.table(FitTables.forPeople(tables.residuals(List.of(result.group().get()))));
    }
    TextReport.write(report.paragraph(String.join("\n", words.notes())).build(), true, out);
  }

  @Override
  public Table table() {
    return tables.parameters();
  }

  @Override
  public Map<String, Object> json() {
    return new LikelihoodJson(result).of(words.notes(), warnings());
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

  private List<Table> shown() {
    return Stream.of(
            tables.differences(),
            tables.explanations(),
            tables.comparison(),
            tables.group(),
            tables.separate())
        .filter(table -> !table.rows().isEmpty())
        .toList();
  }

  private Report body() {
    Report.Builder report = Report.titled("Fit");
    words.misfit().map(Markup::literal).ifPresent(report::warning);
    words.findings().stream().map(Markup::literal).forEach(report::paragraph);
    words.doubts().stream().map(Markup::literal).forEach(report::warning);
    result
        .group()
        .ifPresent(
            group -> {
              shown().forEach(report::table);
              LikelihoodFigures figures = new LikelihoodFigures(result, group, styles);
              report.figure(figures.summaries());
              figures.details().forEach(report::figure);
            });
    report.paragraph(Markup.literal(String.join(" ", words.notes())));
    result.group().map(tables::observers).ifPresent(report::attachment);
    return report
        .attachment(tables.parameters())
        .attachment(tables.residuals(result.all()))
        .build();
  }
}
