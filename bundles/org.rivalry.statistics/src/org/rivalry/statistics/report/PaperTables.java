package org.rivalry.statistics.report;

import java.util.ArrayList;
import java.util.IntSummaryStatistics;
import java.util.List;
import org.rivalry.charts.figure.Markup;
import org.rivalry.charts.table.Rounded;
import org.rivalry.common.Table;
import org.rivalry.common.text.Wording;
import org.rivalry.data.statistics.Anova;
import org.rivalry.data.statistics.Summary;
import org.rivalry.statistics.Apa;
import org.rivalry.statistics.Level;
import org.rivalry.statistics.Measure;
import org.rivalry.statistics.inference.Allocation;
import org.rivalry.statistics.inference.CrossedFactors;
import org.rivalry.statistics.inference.Findings;
import org.rivalry.statistics.inference.MeasureAnova;

/** The leading measures as text for a manuscript, in APA style. They are written only as files. */
record PaperTables(Findings findings) {
  /** A row for each cell, and a column for each measure. */
  Table means() {
    CrossedFactors crossing = findings.design().described();
    List<Measure> measures = findings.study().leadingMeasures();
    boolean alone = findings.design().participants().size() == 1;
    Table.Builder table =
        Table.named(
            "paper-means", alone ? "The participant's results" : "Means (SD) over participants");
    for (Allocation each : crossing.factors()) {
      table.column(each.factor().name(), Markup.literal(each.factor().label()));
    }
    table.column("participants", "n");
    measures.forEach(measure -> table.column(measure.key(), Markup.literal(measure.heading())));
    List<Integer> decimals =
        measures.stream()
            .map(measure -> Apa.decimalsFor(findings.study().all().summary(measure).mean()))
            .toList();
    crossing
        .cells()
        .forEach(
            (levels, cell) -> {
              if (!measures.isEmpty()) {
                List<Object> row = new ArrayList<>(levels);
                row.addAll(cells(measures, decimals, cell));
                table.row(row);
              }
            });
    return table.build();
  }

  Table anova() {
    Table.Builder table =
        Table.named("paper-anova", "ANOVA, with Greenhouse-Geisser's correction where ε is given")
            .column("measure", "Measure")
            .column("effect", "Effect")
            .column("df", "df")
            .column("f", "F")
            .column("p", "p")
            .column("epsilon", "ε")
            .column("eta_squared_g", "η²_{G}");
    for (Measure measure : findings.study().leadingMeasures()) {
      MeasureAnova anova = findings.anova(measure);
      for (Anova.Effect effect : anova.tested()) {
        table.row(
            measure.key(),
            Wording.capitalised(anova.noun(effect)),
            MeasureAnova.correctedFreedom(effect),
            Rounded.fixed(effect.f(), 2),
            Rounded.p(effect.correctedP()),
            anova.isCorrected(effect) ? Rounded.bounded(effect.epsilon(), 2) : "",
            Apa.etaSquared(effect.etaSquaredG()));
      }
    }
    return table.build();
  }

  private List<Object> cells(List<Measure> measures, List<Integer> decimals, Level cell) {
    List<Summary> summaries = measures.stream().map(each -> findings.summary(each, cell)).toList();
    IntSummaryStatistics sizes = summaries.stream().mapToInt(Summary::n).summaryStatistics();
    List<Object> cells = new ArrayList<>();
    cells.add(sizes.getMin() + (sizes.getMin() == sizes.getMax() ? "" : " to " + sizes.getMax()));
    for (int i = 0; i < summaries.size(); i++) {
      Summary each = summaries.get(i);
      cells.add(
          (each.n() > 0 ? Rounded.fixed(each.mean(), decimals.get(i)) : "none")
              + (each.n() > 1 ? " (" + Rounded.fixed(each.sd(), decimals.get(i)) + ")" : ""));
    }
    return cells;
  }
}
