package org.rivalry.extensions.run;

import java.util.List;
import org.rivalry.charts.report.Report;
import org.rivalry.common.Numbers;
import org.rivalry.common.Progress;
import org.rivalry.common.Table;
import org.rivalry.common.text.Wording;
import org.rivalry.engine.Cycle;
import org.rivalry.engine.Decibels;
import org.rivalry.engine.Parameter;
import org.rivalry.engine.Setup;
import org.rivalry.engine.Simulation;
import org.rivalry.engine.Status;
import org.rivalry.engine.minimal.MinimalEquations;
import org.rivalry.experiment.Experiment;
import org.rivalry.explore.regimes.RegimeFigure;
import org.rivalry.explore.regimes.RegimePlane;
import org.rivalry.explore.regimes.RegimeTables;
import org.rivalry.explore.simulate.HysteresisFigure;
import org.rivalry.explore.simulate.Simulated;
import org.rivalry.explore.simulate.Trace;
import org.rivalry.explore.simulate.TrialFigure;
import org.rivalry.explore.theory.TheoryCheck;
import org.rivalry.explore.theory.TheoryFigure;
import org.rivalry.explore.trials.Pool;

/** The sections of a report that describe one set of parameters. */
public final class ModelReports {
  /** Enough to see the cycle settle, and few enough to tell the switches apart. */
  private static final int SWITCHES_DRAWN = 10;

  private ModelReports() {}

  /** The model, the paradigm and the parameters. */
  public static Report setup(Experiment experiment) {
    return parameters(experiment, describe(experiment));
  }

  /** For work that sets its own rates and trials, so that the experiment's would mislead. */
  static Report basis(Experiment experiment, String use) {
    return parameters(experiment, experiment.setup().model().title() + ". " + use);
  }

  private static Report parameters(Experiment experiment, String introduction) {
    Setup setup = experiment.setup();
    Table.Builder table =
        Table.named("parameters", "Parameters")
            .column("parameter", "Parameter")
            .column("name", "Name")
            .column("value", "Value")
            .column("unit", "Unit")
            .column("note", "Note");
    for (Parameter each : setup.model().parameters()) {
      table.row(each.id(), each.name(), setup.get(each.id()), each.unit(), note(experiment, each));
    }
    return Report.titled("Experiment")
        .section("Experiment")
        .paragraph(introduction)
        .table(table.build())
        .build();
  }

  /** The model, the paradigm and the solver in a line. */
  public static String describe(Experiment experiment) {
    Setup setup = experiment.setup();
    Simulation simulation = experiment.simulation();
    return setup.model().title()
        + ". "
        + setup.paradigm().title()
        + (setup.rate() > 0
            ? " at " + Numbers.forPeople(Decibels.perSecond(setup.rate())) + " dB/s"
            : "")
        + (simulation.contrastLimits() ? ", with contrast limits. " : ". ")
        + solving(experiment)
        + (experiment.isNoisy() ? " " + trials(simulation) : "");
  }

  private static String solving(Experiment experiment) {
    Setup setup = experiment.setup();
    Simulation simulation = experiment.simulation();
    String steps = " steps of " + Numbers.forPeople(simulation.stepMsFor(setup)) + " ms.";
    return switch (simulation.methodFor(setup)) {
      case LEAP -> "Solved by leaps.";
      case EULER -> (setup.hasNoisyEquations() ? "Euler-Maruyama" : "Euler") + steps;
      case ADAPTIVE -> "Solved with adaptive steps.";
      case EXACT ->
          experiment.isNoisy() ? "Solved exactly where there is no noise." : "Solved exactly.";
    };
  }

  private static String trials(Simulation simulation) {
    return Wording.count(simulation.trials(), "noisy trial")
        + " from seed "
        + simulation.seed().orElse(0)
        + ".";
  }

  public static Report simulation(Simulated simulated) {
    Report.Builder report = Report.titled("Simulation").section("Simulation");
    simulated.remarks().forEach(report::warning);
    report.table(simulated.cycleTable());
    simulated
        .pool()
        .ifPresent(
            pool ->
                report
                    .table(pool.table())
                    .paragraph(
                        (simulated.cycle().status() == Status.NOISY ? Pool.RULES + " " : "")
                            + "What follows in this section is the first trial."));
    report.figure(TrialFigure.of(Trace.toSwitch(simulated.trial(), SWITCHES_DRAWN)));
    if (MinimalEquations.describe(simulated.setup())
        && simulated.setup().rate() > 0
        && simulated.trial().switches().size() > 2) {
      report.figure(HysteresisFigure.of(Trace.lastCycle(simulated.trial())));
    }
    if (!simulated.setup().paradigm().endsAtBreakthrough()) {
      report.table(simulated.meansTable());
    }
    return report.attachment(simulated.switchTable()).build();
  }

  /** Computes the theory over the rates as well, where the paradigm has one. */
  public static Report theory(Experiment experiment, TheoryCheck check, Progress progress) {
    Report.Builder report = Report.titled("Theory").section("Theory").paragraph(check.verdict());
    check.theory().caveats().forEach(report::warning);
    if (check.theory().applies()) {
      List<TheoryCheck> checks =
          TheoryCheck.overRates(
              experiment.setup(), experiment.simulation(), experiment.delay(), progress);
      report
          .table(check.theoryTable())
          .figure(TheoryFigure.of(checks, check.gamma()))
          .attachment(TheoryCheck.table(checks));
    } else {
      report.attachment(check.theoryTable());
    }
    return report.build();
  }

  public static Report regimes(Setup setup, Cycle cycle) {
    Report.Builder report = Report.titled("Regimes").section("Regimes");
    if (!MinimalEquations.describe(setup)) {
      return report.paragraph("This model has no closed-form regimes.").build();
    }
    if (cycle.status() == Status.NOISY) {
      report.paragraph(RegimeTables.WITH_NOISE);
    }
    return report
        .figure(RegimeFigure.of(RegimePlane.around(setup, cycle, "a"), cycle))
        .table(RegimeTables.shares(setup, cycle))
        .attachment(RegimeTables.boundaries(setup))
        .build();
  }

  private static String note(Experiment experiment, Parameter parameter) {
    Setup setup = experiment.setup();
    return setup
        .constraintOn(parameter.id())
        .map(constraint -> "the paradigm sets " + constraint.equation())
        .orElse(
            setup.get(parameter.id()) == parameter.defaultValue()
                ? ""
                : "changed from " + Numbers.forFile(parameter.defaultValue()));
  }
}
