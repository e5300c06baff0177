package org.rivalry.paper;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.rivalry.analytic.Theory;
import org.rivalry.charts.figure.Figure;
import org.rivalry.charts.report.Report;
import org.rivalry.common.Column;
import org.rivalry.common.Numbers;
import org.rivalry.common.Table;
import org.rivalry.explore.theory.TheoryCheck;
import org.rivalry.explore.theory.TheoryFigure;

/** The part of the report that is not the paper's: the refined theory under its conditions. */
final class RefinedTheorySection {
  private RefinedTheorySection() {}

  static Report of(Reproduction paper) {
    Table.Builder errors =
        Table.named("refined-theory", "The largest error of the duration over the 30 rates")
            .column("paradigm", "Paradigm")
            .column("a", "a")
            .column("paper_error_percent", "The paper's theory", Column.Kind.NUMBER, "%")
            .column("refined_error_percent", "Refined theory", Column.Kind.NUMBER, "%");
    for (RateSeries series :
        Stream.concat(paper.inhibition().stream(), Stream.of(paper.tbr())).toList()) {
      List<TheoryCheck> checks = checks(series);
      errors.row(
          series.setup().paradigm().id(),
          series.setup().get("a"),
          worst(checks.stream()),
          worst(checks.stream().map(TheoryCheck::asRefined)));
    }
    Table table = errors.build();
    Figure figure =
        TheoryFigure.of(checks(paper.tcfs()), Double.NaN)
            .named("refined-theory", "Beyond the paper: both theories against simulation");
    return Report.titled("")
        .details("Beyond the paper: a refined theory")
        .paragraph(
            "Nothing in this section is a result or a claim of the paper. The refined theory keeps three things that the paper's drops: the winner's transient, the adaptation left from the last period, and the time that a switch takes. It needs no simulation and no fitted delay. Under the paper's conditions its durations are within "
                + largest(table, "refined_error_percent")
                + "% of the settled cycle's, against "
                + largest(table, "paper_error_percent")
                + "% for the paper's theory.")
        .figure(figure)
        .table(table)
        .build();
  }

  private static List<TheoryCheck> checks(RateSeries series) {
    return series.points().stream()
        .map(
            point ->
                new TheoryCheck(
                    point.gamma(),
                    point.theory(),
                    Theory.refined(series.setup().withRate(point.gamma())),
                    point.settled(),
                    false))
        .toList();
  }

  private static double worst(Stream<TheoryCheck> checks) {
    return checks.mapToDouble(each -> Math.abs(each.errorPercent())).max().orElseThrow();
  }

  private static String largest(Table table, String column) {
    return Numbers.forPeople(Arrays.stream(table.numbers(column)).max().orElseThrow(), 2);
  }
}
