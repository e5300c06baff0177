package org.rivalry.explore.regimes;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.rivalry.charts.figure.Markup;
import org.rivalry.common.Column;
import org.rivalry.common.Table;
import org.rivalry.common.text.Term;
import org.rivalry.engine.equilibria.Bifurcation;
import org.rivalry.engine.equilibria.Branch;
import org.rivalry.explore.axes.CycleColumns;
import org.rivalry.explore.axes.ModelAxes;

/** The numbers of a diagram of equilibria. */
record BifurcationTables(BifurcationDiagram diagram) {
  Table intervals() {
    Table.Builder table =
        Table.named("stretches", "Regimes along " + name())
            .column("from", "From", Column.Kind.PRECISE)
            .column("to", "To", Column.Kind.PRECISE)
            .column("stable", "Regime")
            .column("simulated", "Trials");
    for (BifurcationDiagram.Interval interval : diagram.intervals()) {
      table.row(
          interval.range().min(),
          interval.range().max(),
          new Term(interval.regime().id(), interval.regime().title(diagram.setup())),
          diagram.samples().stream()
              .filter(sample -> interval.range().contains(sample.value()))
              .map(sample -> sample.cycle().status().id())
              .distinct()
              .collect(Collectors.joining(", ")));
    }
    return table.build();
  }

  Table bifurcations() {
    Table.Builder table =
        Table.named("bifurcations", "Bifurcations along " + name())
            .column("kind", "Kind")
            .column("value", name(), Column.Kind.PRECISE)
            .column("lead", ModelAxes.worded(diagram.setup(), "Target's lead"), Column.Kind.NUMBER)
            .column("period_ms", "Period at onset", Column.Kind.NUMBER, "ms");
    for (Bifurcation each : diagram.equilibria().bifurcations()) {
      table.row(
          new Term(each.kind().id(), each.kind().title()),
          each.point().value(),
          lead(each.point()),
          each.periodMs());
    }
    return table.build();
  }

  Table durations() {
    Table.Builder table =
        Table.named("steady-durations", "Durations at a steady contrast")
            .column("value", name(), Column.Kind.PRECISE)
            .columns(CycleColumns.inModelUnits(diagram.setup()).subList(0, 3));
    for (BifurcationDiagram.Sample each : diagram.samples()) {
      table.row(
          each.value(),
          each.cycle().status().id(),
          each.cycle().dominanceMs(),
          each.cycle().suppressionMs());
    }
    return table.build();
  }

  Table branches() {
    Table.Builder table =
        Table.named("equilibria", "Equilibria along " + name())
            .column("branch", "Branch", Column.Kind.COUNT)
            .column("value", name(), Column.Kind.PRECISE)
            .column("unstable_directions", "Unstable directions", Column.Kind.COUNT)
            .column("lead", ModelAxes.worded(diagram.setup(), "Target's lead"), Column.Kind.NUMBER);
    diagram
        .setup()
        .model()
        .variables()
        .forEach(each -> table.column("state_" + each.id(), each.symbol()));
    List<Branch> branches = diagram.equilibria().branches();
    for (int i = 0; i < branches.size(); i++) {
      for (Branch.Point point : branches.get(i).points()) {
        List<Object> row =
            new ArrayList<>(List.of(i + 1, point.value(), point.unstable(), lead(point)));
        Arrays.stream(point.state()).forEach(row::add);
        table.row(row);
      }
    }
    return table.build();
  }

  /** Without the rounding error of a fused state. */
  static double lead(Branch.Point point) {
    return SteadyRegime.sign(point) == 0 ? 0 : point.lead();
  }

  private String name() {
    return Markup.literal(diagram.along().parameter().id());
  }
}
