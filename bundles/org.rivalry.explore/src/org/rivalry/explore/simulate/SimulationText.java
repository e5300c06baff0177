package org.rivalry.explore.simulate;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.rivalry.charts.text.TextTable;
import org.rivalry.common.Numbers;
import org.rivalry.common.Table;
import org.rivalry.engine.Cycle;
import org.rivalry.engine.Decibels;
import org.rivalry.engine.Status;
import org.rivalry.engine.Switch;
import org.rivalry.engine.Trial;
import org.rivalry.engine.solving.TrialMeans;
import org.rivalry.experiment.Experiment;
import org.rivalry.experiment.task.ExperimentReport;
import org.rivalry.explore.trials.Pool;

/** A simulation for a terminal. */
final class SimulationText {
  private static final int MOST_SWITCHES_SHOWN = 12;

  private SimulationText() {}

  static void write(Experiment experiment, Simulated simulated, Writer out) throws IOException {
    out.write(ExperimentReport.describe(experiment) + "\n");
    Cycle cycle = simulated.cycle();
    CycleText text = new CycleText(experiment.setup()).column(simulated.heading(), cycle);
    if (simulated.pool().isEmpty() || simulated.simulation().trials() == 1) {
      listSwitches(simulated.trial(), out);
    }
    // The crossings on the way to fusion are no thresholds.
    if (simulated.pool().isEmpty() && cycle.status() != Status.FUSION) {
      TrialMeans means = TrialMeans.of(simulated.trial());
      text.column(
          "Mean over the trial",
          means.dominanceMs(),
          means.suppressionMs(),
          means.breakthroughThreshold(),
          means.suppressionThreshold());
    }
    text.write(experiment.setup().rate() > 0 ? "Durations and thresholds" : "Durations", out);
    Optional<Table> spread =
        simulated.pool().map(Pool::table).filter(table -> !table.rows().isEmpty());
    if (spread.isPresent()) {
      TextTable.write(spread.get(), out);
      out.write(cycle.status() == Status.NOISY ? "  " + simulated.pool().get().rules() + "\n" : "");
    }
    out.write(
        "\nStatus: "
            + cycle.status().id()
            + (Double.isFinite(cycle.multiplier())
                ? ". Each cycle scales a small disturbance by "
                    + Numbers.forPeople(cycle.multiplier(), 3)
                    + " (the multiplier)"
                : "")
            + ".\n");
    for (String remark : simulated.remarks()) {
      out.write(remark + "\n");
    }
  }

  private static void listSwitches(Trial trial, Writer out) throws IOException {
    List<Switch> switches = trial.switches();
    String during = " in " + TextTable.quantity(trial.endMs() / 1000, "s");
    if (switches.isEmpty()) {
      out.write(
          (trial.perceptSwitches().isEmpty() ? "\nNo switch" : "\nNo switch reported")
              + during
              + ".\n");
      return;
    }
    List<List<Object>> rows = new ArrayList<>();
    rows.add(List.of("Time (s)", "Switch", "Since the last (s)", "Drive", "Contrast (dB)"));
    double startMs = 0;
    for (Switch each : switches.subList(0, Math.min(MOST_SWITCHES_SHOWN, switches.size()))) {
      rows.add(
          List.of(
              TextTable.fixed(each.timeMs() / 1000, 3),
              each.kind().id(),
              TextTable.fixed((each.timeMs() - startMs) / 1000, 3),
              TextTable.fixed(each.stimulus(), 4),
              TextTable.fixed(
                  Decibels.contrast(each.stimulus(), trial.setup().fullContrast()), 2)));
      startMs = each.timeMs();
    }
    TextTable.write(
        switches.size()
            + (switches.size() == 1 ? " switch" : " switches")
            + (trial.setup().reactionTimeMs() > 0 ? " reported" : "")
            + during,
        rows,
        out);
    if (switches.size() > MOST_SWITCHES_SHOWN) {
      out.write(
          "  and " + (switches.size() - MOST_SWITCHES_SHOWN) + " more, which --format csv lists\n");
    }
  }
}
