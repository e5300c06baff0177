package org.rivalry.extensions;

import java.util.Locale;
import org.rivalry.charts.analysis.Analysis;
import org.rivalry.charts.analysis.ExperimentInput;
import org.rivalry.charts.report.Report;
import org.rivalry.common.Progress;
import org.rivalry.engine.Setup;
import org.rivalry.engine.Simulation;
import org.rivalry.explore.levelt.Levelt;
import org.rivalry.explore.levelt.LeveltReport;
import org.rivalry.explore.regimes.RegimesTask;
import org.rivalry.explore.simulate.Simulated;
import org.rivalry.explore.simulate.SimulationReport;

/** The analyses that come with the product. */
public enum StandardAnalysis implements Analysis {
  SIMULATION("Trial and Cycle"),
  REGIMES("Regimes"),
  LEVELT("Levelt's Propositions");

  private final String title;

  StandardAnalysis(String title) {
    this.title = title;
  }

  @Override
  public String id() {
    return name().toLowerCase(Locale.ROOT);
  }

  @Override
  public String title() {
    return title;
  }

  @Override
  public Report run(ExperimentInput experiment, Progress progress) {
    Setup setup = experiment.setup();
    Simulation simulation = experiment.simulation();
    return switch (this) {
      case SIMULATION -> SimulationReport.of(Simulated.of(setup, simulation, progress));
      case REGIMES -> RegimesTask.report(setup, simulation, progress);
      case LEVELT -> LeveltReport.of(Levelt.of(setup, simulation, progress));
    };
  }
}
