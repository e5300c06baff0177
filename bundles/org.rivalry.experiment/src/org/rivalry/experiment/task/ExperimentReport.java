package org.rivalry.experiment.task;

import org.rivalry.charts.figure.Markup;
import org.rivalry.charts.report.Report;
import org.rivalry.charts.table.ShownColumn;
import org.rivalry.common.Column;
import org.rivalry.common.Numbers;
import org.rivalry.common.Table;
import org.rivalry.common.text.Wording;
import org.rivalry.engine.Decibels;
import org.rivalry.engine.Parameter;
import org.rivalry.engine.Setup;
import org.rivalry.engine.Simulation;
import org.rivalry.equations.ModelTexts;
import org.rivalry.experiment.Experiment;

/** Says in a report and on a terminal which experiment was run. */
public final class ExperimentReport {
  private static final String HEADING = "Model and parameters";

  private ExperimentReport() {}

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

  /**
   * @param collapsed whether it is a detail of the result before it, and not a section of its own
   */
  static Report parameters(Experiment experiment, String introduction, boolean collapsed) {
    Setup setup = experiment.setup();
    Table.Builder table =
        Table.named("parameters", "Parameters")
            .column("parameter", "Parameter", Column.Kind.MARKUP)
            .column("name", "Name", Column.Kind.HIDDEN)
            .column("value", "Value", Column.Kind.PRECISE)
            .column("unit", "Unit")
            .column("note", "Note");
    for (Parameter each : setup.statedParameters()) {
      table.row(
          ShownColumn.cellOf(each),
          each.name(),
          setup.get(each.id()),
          each.unit(),
          note(experiment, each));
    }
    String source = ModelTexts.referenceOf(setup.model());
    Report.Builder report = Report.titled("Experiment");
    return (collapsed ? report.details(HEADING) : report.section(HEADING))
        .paragraph(
            Markup.literal(
                introduction + (source.isEmpty() ? "" : " Source of the model: " + source)))
        .table(table.build())
        .build();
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
          experiment.isNoisy() && !setup.isNoisy()
              ? "Solved exactly where there is no noise."
              : "Solved exactly.";
    };
  }

  private static String trials(Simulation simulation) {
    return Wording.count(simulation.trials(), "noisy trial")
        + " from seed "
        + simulation.seed().orElse(0)
        + ".";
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
