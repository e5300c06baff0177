package org.rivalry.analysis.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.rivalry.common.Numbers;
import org.rivalry.common.Progress;
import org.rivalry.common.Table;
import org.rivalry.engine.Cycle;
import org.rivalry.engine.Decibels;
import org.rivalry.engine.Setup;
import org.rivalry.engine.Simulation;
import org.rivalry.engine.Status;
import org.rivalry.engine.Switch;
import org.rivalry.engine.Trial;
import org.rivalry.engine.solving.TrialMeans;

/** A trial, and the cycle that its parameters settle into. */
public record Simulated(Trial trial, Cycle cycle) {
  public static Simulated of(Setup setup, Simulation simulation, Progress progress) {
    return new Simulated(
        simulation.trial(setup, progress.part(0, 0.5)),
        simulation.cycle(setup, progress.part(0.5, 1)));
  }

  public Setup setup() {
    return trial.setup();
  }

  public Table switchTable() {
    Table.Builder table =
        Table.named("switches", "Switches")
            .column("time_ms", "Time (ms)")
            .column("kind", "Switch")
            .column("stimulus", "Target drive")
            .column("contrast_db", "Contrast (dB)")
            .column("period_ms", "Period before (ms)");
    double fullContrast = setup().fullContrast();
    double startMs = 0;
    for (Switch each : trial.switches()) {
      table.row(
          each.timeMs(),
          each.kind().id(),
          each.stimulus(),
          Decibels.contrast(each.stimulus(), fullContrast),
          each.timeMs() - startMs);
      startMs = each.timeMs();
    }
    return table.build();
  }

  public Table cycleTable() {
    return Table.named("cycle", "Settled cycle").columns(Cycle.COLUMNS).row(cycle.cells()).build();
  }

  /**
   * The trial's means by the paper's rules, which differ from the cycle where that settles slowly.
   */
  public Table meansTable() {
    TrialMeans means = TrialMeans.of(trial);
    return Table.named("trial-means", "Means over the trial, by the paper's rules")
        .columns(Cycle.COLUMNS.subList(1, Cycle.COLUMNS.size() - 1))
        .row(
            means.dominanceMs(),
            means.suppressionMs(),
            means.breakthroughThreshold(),
            means.suppressionThreshold(),
            means.depth(),
            Decibels.of(means.depth()))
        .build();
  }

  /** What a reader should know before trusting the numbers, a sentence each. */
  public List<String> remarks() {
    List<String> remarks = new ArrayList<>();
    if (cycle.status() != Status.PERIODIC) {
      remarks.add(cycle.status().meaning());
    }
    stop(trial).ifPresent(remarks::add);
    if (cycle.multiplier() > 0.9) {
      remarks.add(
          "The cycle settles slowly: a disturbance takes about "
              + Numbers.forPeople(Math.log(0.5) / Math.log(cycle.multiplier()), 2)
              + " cycles to halve.");
    }
    if (trial.switches().stream().anyMatch(each -> each.stimulus() > setup().fullContrast())) {
      remarks.add("The target's contrast rises above full contrast, which a display cannot show.");
    }
    return remarks;
  }

  /** Why a trial stopped early, if it did. */
  public static Optional<String> stop(Trial trial) {
    String at = "The trial stops at " + Numbers.forPeople(trial.endMs() / 1000, 3) + " s, ";
    return switch (trial.ending()) {
      case COMPLETED -> Optional.empty();
      case FUSED -> Optional.of(at + "where the two rates have fused.");
      case DIVERGED -> Optional.of(at + "where activity has grown past all bounds.");
      case CUT_SHORT -> Optional.of(at + "at the solver's limit of switches or of work.");
    };
  }
}
