package org.rivalry.statistics.inference;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import org.rivalry.charts.figure.Markup;
import org.rivalry.common.Column;
import org.rivalry.common.Table;
import org.rivalry.common.text.Term;
import org.rivalry.common.text.Wording;
import org.rivalry.data.statistics.Anova;
import org.rivalry.data.statistics.Cells;
import org.rivalry.data.statistics.MeanDifference;
import org.rivalry.statistics.Factor;
import org.rivalry.statistics.Measure;
import org.rivalry.statistics.StudyTables;

/** The design and the tests of every measure, as tidy tables. */
public record FindingTables(Findings findings) {
  private static final Set<String> CELL_COLUMNS =
      Set.of("measure", "participants", "mean", "sd", "ci_low", "ci_high");

  public Table design() {
    Table.Builder table =
        Table.named("design", "Factors")
            .column("factor", "Factor")
            .column("kind", "Kind")
            .column("levels", "Levels")
            .column("participants", "Participants")
            .column("in_anova", "In the ANOVA")
            .column("sentence", "Sentence");
    for (Allocation each : findings.design().factors()) {
      table.row(
          Factor.cellOf(each.factor().name()),
          each.kind().key(),
          each.levels(),
          each.levelsMet().size(),
          findings.design().tested().factors().contains(each),
          each.sentence());
    }
    return table.build();
  }

  /** A row for each combination of levels and each measure; none if there is no factor. */
  public Table cells() {
    CrossedFactors crossing = findings.design().described();
    Table.Builder table = Table.named("cells", "Cell means over participants");
    for (Allocation each : crossing.factors()) {
      String name = each.factor().name();
      table.column(
          CELL_COLUMNS.contains(name) ? name + "_level" : name,
          Markup.literal(each.factor().label()));
    }
    StudyTables.withInterval(table.column("measure", "Measure"), "mean", "Mean");
    for (Measure measure : crossing.factors().isEmpty() ? List.<Measure>of() : measures()) {
      crossing
          .cells()
          .forEach(
              (levels, cell) -> {
                StudyTables.addSummary(
                    table, Cells.of(levels, measure.cell()), findings.summary(measure, cell));
              });
    }
    return table.build();
  }

  public Table anova() {
    Table.Builder table =
        Table.named("anova", "ANOVA of every measure")
            .column("measure", "Measure")
            .column("effect", "Effect")
            .column("df1", "df1", Column.Kind.COUNT)
            .column("df2", "df2", Column.Kind.COUNT)
            .column("f", "F", Column.Kind.NUMBER)
            .column("p", "p", Column.Kind.P)
            .column("epsilon", "ε", Column.Kind.BOUNDED)
            .column("p_corrected", "p (corrected)", Column.Kind.P)
            .column("eta_squared_g", "η²_{G}", Column.Kind.BOUNDED)
            .column("participants", "n")
            .column("left_out", "Left out")
            .column("sentence", "Sentence", Column.Kind.HIDDEN);
    for (Measure measure : measures()) {
      MeasureAnova anova = findings.anova(measure);
      for (Anova.Effect effect : anova.tested()) {
        table.row(
            measure.cell(),
            new Term(anova.key(effect), Wording.capitalised(anova.noun(effect))),
            effect.df1(),
            effect.df2(),
            effect.f(),
            effect.p(),
            effect.epsilon(),
            effect.correctedP(),
            effect.etaSquaredG(),
            anova.participants(),
            String.join("; ", anova.leftOut().keySet()),
            Markup.plain(anova.sentence(effect)));
      }
    }
    return table.build();
  }

  public Table comparisons() {
    Table.Builder table =
        Table.named("comparisons", "Pairs of levels, for every measure (second minus first)")
            .column("factor", "Factor")
            .column("measure", "Measure")
            .column("first", "First")
            .column("second", "Second")
            .column("participants", "n")
            .column("difference", "Difference", Column.Kind.ESTIMATE)
            .interval("ci_low", "ci_high", "95% CI")
            .column("t", "t", Column.Kind.NUMBER)
            .column("p", "p", Column.Kind.P)
            .column("p_holm", "p (Holm)", Column.Kind.P)
            .column("d_z", "d_{z}", Column.Kind.NUMBER)
            .column("test", "Test")
            .column("df", "df", Column.Kind.COUNT)
            .column("d", "d", Column.Kind.NUMBER)
            .column("n_first", "n of first")
            .column("n_second", "n of second")
            .column("left_out", "Left out")
            .column("sentence", "Sentence", Column.Kind.HIDDEN);
    pairs().filter(Comparison::hasEnough).forEach(pair -> addPair(table, pair));
    return table.build();
  }

  /** Why each test that has no numbers has none. */
  public Table untested() {
    Table.Builder table =
        Table.named("untested", "Tests that could not be made")
            .column("measure", "Measure")
            .column("sentence", "Sentence");
    for (Measure measure : measures()) {
      MeasureAnova anova = findings.anova(measure);
      Stream.concat(
              Stream.of(anova.refusal()).filter(sentence -> !sentence.isEmpty()),
              anova.effects().stream().filter(each -> Double.isNaN(each.f())).map(anova::sentence))
          .forEach(sentence -> table.row(measure.cell(), Markup.plain(sentence)));
    }
    if (findings.canTest()) {
      pairs()
          .filter(pair -> !pair.isTested())
          .forEach(pair -> table.row(pair.measure().cell(), Markup.plain(pair.sentence())));
    }
    return table.build();
  }

  private List<Measure> measures() {
    return findings.study().measures();
  }

  private Stream<Comparison> pairs() {
    return findings.design().factors().stream()
        .flatMap(
            factor ->
                measures().stream().flatMap(each -> findings.comparisons(factor, each).stream()));
  }

  private static void addPair(Table.Builder table, Comparison pair) {
    MeanDifference test = pair.test();
    table.row(
        Cells.of(
            Factor.cellOf(pair.factor().name()),
            pair.measure().cell(),
            pair.first(),
            pair.second(),
            test.participants(),
            test.difference(),
            test.t(),
            test.p(),
            pair.holmP(),
            test.dz(),
            test.kind().name().toLowerCase(Locale.ROOT),
            test.freedom(),
            test.d(),
            test.first().n(),
            test.second().n(),
            String.join("; ", pair.leftOut()),
            Markup.plain(pair.sentence())));
  }
}
