package org.rivalry.explore.regimes;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.rivalry.analytic.minimal.Regime;
import org.rivalry.analytic.minimal.Stationary;
import org.rivalry.charts.figure.Markup;
import org.rivalry.charts.report.Report;
import org.rivalry.charts.table.Rounded;
import org.rivalry.common.Numbers;
import org.rivalry.common.Table;
import org.rivalry.common.text.Wording;
import org.rivalry.engine.Cycle;
import org.rivalry.engine.Setup;
import org.rivalry.engine.Status;
import org.rivalry.engine.minimal.MinimalEquations;
import org.rivalry.explore.axes.ModelAxes;

/** The minimal model's closed-form regimes, and any model's bifurcation diagram. */
final class RegimesReport {
  private final RegimesTask.Result result;
  private final BifurcationDiagram diagram;
  private final Setup setup;
  private final Cycle cycle;

  private final Report.Builder report = Report.titled("Regimes").section("Regimes");

  private RegimesReport(RegimesTask.Result result) {
    this.result = result;
    diagram = result.diagram();
    setup = diagram.setup();
    cycle = result.cycle();
  }

  static Report of(RegimesTask.Result result) {
    return new RegimesReport(result).build();
  }

  private Report build() {
    if (MinimalEquations.describe(setup)) {
      addClosedForm();
      if (result.leadsWithEquilibria()) {
        report.section("Equilibria");
      } else {
        report.details("Equilibria");
      }
    }
    addDiagram();
    return report.build();
  }

  private void addClosedForm() {
    Stationary stationary = Stationary.of(setup);
    Optional<Regime> longest =
        Arrays.stream(Regime.values())
            .filter(each -> stationary.share(each, cycle) > 0)
            .max(Comparator.comparingDouble(each -> stationary.share(each, cycle)));
    report
        .answer(
            prefaced(
                longest
                    .map(
                        each ->
                            "The cycle spends "
                                + Rounded.share(stationary.share(each, cycle))
                                + " of its time in regime "
                                + each.id()
                                + ": "
                                + ModelAxes.worded(setup, each.title())
                                + ".")
                    .orElse(
                        "There is no cycle to place ("
                            + cycle.status().id()
                            + "). "
                            + cycle.status().meaning())))
        .figure(RegimeFigure.of(RegimePlane.around(setup, cycle, "a"), cycle));
    Table shares = RegimeTables.shares(setup, cycle).hiding("meaning");
    if (longest.isPresent()) {
      report.table(shares);
    } else {
      report.attachment(shares);
    }
    if (cycle.status() == Status.NOISY) {
      report.note(RegimeTables.WITH_NOISE);
    }
    report.table(RegimeTables.escapes(setup));
    if (!result.phase().name().isEmpty()) {
      report.note(
          ModelAxes.worded(
              setup,
              "0 dB is the target's input in this phase, "
                  + Numbers.forPeople(setup.fullContrast())
                  + "."));
    }
    report
        .note(
            (stationary.p().winnerTakesAll()
                    ? "The winner takes all"
                    : "Neither population can win")
                + ": the eigenvalue of the rates' difference is "
                + Rounded.number(stationary.differenceEigenvalue())
                + " per ms, and that of their sum "
                + Rounded.number(stationary.sumEigenvalue())
                + ".")
        .attachment(RegimeTables.boundaries(setup));
  }

  /** The sentence is in markup already, and the phase's name is not. */
  private String prefaced(String answer) {
    return new HeldPhase(Markup.literal(result.phase().name()), result.phase().experiment())
        .prefaced(answer);
  }

  private void addDiagram() {
    BifurcationTables tables = new BifurcationTables(diagram);
    report.answer(prefaced(answer()));
    result.omission().ifPresent(report::warning);
    if (diagram.equilibria().isTruncated()) {
      report.doubt(
          "The search for equilibria stopped at its limit of branches, so regimes and bifurcations may be missing.");
    }
    report.figure(BifurcationFigure.of(diagram, setup, cycle));
    Table intervals = tables.intervals();
    for (Table table : List.of(intervals, tables.bifurcations())) {
      if (table.rows().isEmpty()) {
        report.attachment(table);
      } else {
        report.table(table);
      }
    }
    if (diagram.continued()) {
      report.attachment(tables.durations());
    } else {
      report.table(tables.durations());
    }
    report.attachment(tables.branches()).note(Markup.literal(result.description()));
  }

  private String answer() {
    if (!setup.dynamics().isAutonomous()) {
      return "Regimes do not apply, since the equations depend on time.";
    }
    BifurcationParameter along = diagram.along();
    String range =
        "At a steady contrast, from "
            + Markup.literal(along.parameter().id())
            + " = "
            + Numbers.forPeople(along.range().min())
            + " to "
            + Numbers.forPeople(along.range().max())
            + ", ";
    if (!diagram.continued()) {
      return diagram.samples().stream()
          .map(each -> each.cycle().status().id())
          .distinct()
          .collect(Collectors.joining(", ", range + "the trials are: ", "."));
    }
    int points = diagram.equilibria().bifurcations().size();
    if (diagram.equilibria().branches().isEmpty()) {
      return range + "no equilibrium was found.";
    }
    return range
        + (points == 0
            ? "no bifurcation was found"
            : "the model has " + Wording.count(points, "bifurcation"))
        + diagram.intervals().stream()
            .map(each -> each.regime().title(setup))
            .collect(Collectors.joining(", then ", ": ", "."));
  }
}
