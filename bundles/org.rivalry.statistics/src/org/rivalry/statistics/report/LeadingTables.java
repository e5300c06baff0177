package org.rivalry.statistics.report;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.rivalry.charts.figure.Markup;
import org.rivalry.common.Column.Kind;
import org.rivalry.common.Table;
import org.rivalry.common.text.Term;
import org.rivalry.common.text.Wording;
import org.rivalry.data.statistics.Anova;
import org.rivalry.data.statistics.MeanDifference;
import org.rivalry.data.statistics.Summary;
import org.rivalry.statistics.Measure;
import org.rivalry.statistics.StudyTables;
import org.rivalry.statistics.inference.Allocation;
import org.rivalry.statistics.inference.Comparison;
import org.rivalry.statistics.inference.CrossedFactors;
import org.rivalry.statistics.inference.Findings;
import org.rivalry.statistics.inference.MeasureAnova;

/** The means and tests of the leading measures, for people: a control comes first in each. */
record LeadingTables(Findings findings) {
  /** A table, and the small print under it. */
  record Noted(Table table, String note) {
    boolean isEmpty() {
      return table.rows().isEmpty();
    }
  }

  /** Without factors, a row for each measure; with them, a row for each cell. */
  Noted means() {
    boolean alone = findings.design().participants().size() == 1;
    Table.Builder table =
        Table.named(
            "leading-means", alone ? "The participant's results" : "Means over participants");
    CrossedFactors crossing = findings.design().described();
    if (crossing.factors().isEmpty()) {
      StudyTables.withInterval(
          table.column("measure", "Measure"), "mean", alone ? "Value" : "Mean");
      for (Measure measure : findings.study().leadingMeasures()) {
        StudyTables.addSummary(
            table, List.of(measure.cell()), findings.study().all().summary(measure));
      }
    } else {
      addCells(table, crossing);
    }
    return alone
        ? new Noted(
            crossing.factors().isEmpty()
                ? table.build().hiding("participants", "sd")
                : table.build().hiding("participants"),
            "")
        : new Noted(table.build(), "Each is the arithmetic mean of the participants' own values.");
  }

  /** Has no rows if a t test says all that it would. */
  Noted anova(String name, List<Measure> measures) {
    boolean single = measures.size() == 1;
    Table.Builder table =
        Table.named(
                name, single ? "ANOVA of the " + Markup.literal(measures.get(0).noun()) : "ANOVA")
            .column("measure", "Measure", single ? Kind.HIDDEN : Kind.PLAIN)
            .column("effect", "Effect")
            .column("df1", "df1", Kind.COUNT)
            .column("df2", "df2", Kind.COUNT)
            .column("f", "F", Kind.NUMBER)
            .column("p", "p", Kind.P)
            .column("epsilon", "ε", Kind.BOUNDED)
            .column("eta_squared_g", "η²_{G}", Kind.BOUNDED);
    boolean corrected = false;
    for (Measure measure :
        findings.design().tested().needsAnova() ? measures : List.<Measure>of()) {
      MeasureAnova anova = findings.anova(measure);
      for (Anova.Effect effect : anova.tested()) {
        corrected |= anova.isCorrected(effect);
        table.row(
            shortCell(measure),
            new Term(anova.key(effect), Wording.capitalised(anova.noun(effect))),
            effect.df1() * effect.epsilon(),
            effect.df2() * effect.epsilon(),
            effect.f(),
            effect.correctedP(),
            anova.isCorrected(effect) ? effect.epsilon() : "",
            effect.etaSquaredG());
      }
    }
    return new Noted(
        table.build(),
        corrected ? "Where ε is given, df and p are Greenhouse-Geisser corrected." : "");
  }

  /** The t tests that could be made. */
  Noted pairs(String name, List<Measure> measures) {
    List<Comparison> pairs =
        measures.stream()
            .filter(measure -> findings.canTest())
            .flatMap(
                measure ->
                    findings.design().factors().stream()
                        .flatMap(factor -> findings.controlFirst(factor, measure).stream()))
            .filter(Comparison::isTested)
            .toList();
    List<String> contrasts = pairs.stream().map(LeadingTables::contrast).distinct().toList();
    boolean holm = pairs.stream().anyMatch(pair -> pair.factor().levels().size() > 2);
    boolean oneContrast = contrasts.size() == 1;
    boolean oneMeasure = measures.size() == 1 && !oneContrast;
    Table.Builder table =
        Table.named(
                name,
                Markup.literal(
                    oneContrast
                        ? "t tests of " + contrasts.get(0)
                        : "Pairwise t tests"
                            + (oneMeasure ? " of the " + measures.get(0).noun() : "")))
            .column("measure", "Measure", oneMeasure ? Kind.HIDDEN : Kind.PLAIN)
            .column("comparison", "Comparison", oneContrast ? Kind.HIDDEN : Kind.PLAIN)
            .column(
                "difference", "Difference", Kind.ESTIMATE, oneMeasure ? measures.get(0).unit() : "")
            .interval("ci_low", "ci_high", "95% CI")
            .column("t", "t", Kind.NUMBER)
            .column("df", "df", Kind.COUNT)
            .column("p", "p", Kind.P)
            .column("d_z", "d_{z}", Kind.NUMBER)
            .column("d", "d", Kind.NUMBER);
    for (Comparison pair : pairs) {
      MeanDifference test = pair.test();
      boolean paired = test.kind() == MeanDifference.Kind.PAIRED;
      table.row(
          shortCell(pair.measure()),
          contrast(pair),
          test.difference().value(),
          test.difference().low(),
          test.difference().high(),
          test.t(),
          test.freedom(),
          pair.holmP(),
          paired ? test.dz() : "",
          paired ? "" : test.d());
    }
    return new Noted(
        table.build(),
        Stream.of(
                pairs.stream()
                    .map(pair -> pair.test().kind())
                    .distinct()
                    .map(LeadingTables::testName)
                    .collect(Collectors.joining(" ")),
                holm ? "p is Holm-corrected over a factor's pairs; the intervals are not." : "",
                findings.study().factors().size() > 1
                    ? "Trials are pooled over the other factors."
                    : "")
            .filter(sentence -> !sentence.isEmpty())
            .collect(Collectors.joining(" ")));
  }

  private void addCells(Table.Builder table, CrossedFactors crossing) {
    List<Measure> measures = findings.study().leadingMeasures();
    for (Allocation each : crossing.factors()) {
      table.column(each.factor().name() + "_level", Markup.literal(each.factor().label()));
    }
    table.column("participants", "n", Kind.COUNT);
    for (Measure measure : measures) {
      table.column(measure.key(), Markup.literal(measure.heading()), Kind.ESTIMATE);
      table.column(measure.key() + "_sd", "SD", Kind.SD);
    }
    for (List<String> levels : measures.isEmpty() ? List.<List<String>>of() : crossing.ordered()) {
      List<Summary> summaries =
          measures.stream()
              .map(each -> findings.summary(each, crossing.cells().get(levels)))
              .toList();
      IntSummaryStatistics sizes = summaries.stream().mapToInt(Summary::n).summaryStatistics();
      List<Object> row = new ArrayList<>(levels);
      row.add(
          sizes.getMin() == sizes.getMax()
              ? sizes.getMin()
              : sizes.getMin() + " to " + sizes.getMax());
      summaries.forEach(
          each ->
              Collections.addAll(
                  row, each.mean(), each.n() > 1 && each.isConstant() ? 0.0 : each.sd()));
      table.row(row);
    }
  }

  private static Term shortCell(Measure measure) {
    return new Term(measure.key(), measure.heading());
  }

  private static String contrast(Comparison pair) {
    return pair.factor().phrase(pair.second()) + " − " + pair.factor().phrase(pair.first());
  }

  private static String testName(MeanDifference.Kind kind) {
    return switch (kind) {
      case PAIRED -> "Paired tests (d_{z}).";
      case WELCH -> "Welch's tests (d).";
      case OVERLAPPING -> "Tests for partially overlapping samples (d).";
    };
  }
}
