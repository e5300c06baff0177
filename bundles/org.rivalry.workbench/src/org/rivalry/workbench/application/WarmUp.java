package org.rivalry.workbench.application;

import org.rivalry.charts.render.Drawing;
import org.rivalry.common.Progress;
import org.rivalry.experiment.Experiment;
import org.rivalry.experiment.ExperimentFormat;
import org.rivalry.experiment.ExperimentText;
import org.rivalry.explore.simulate.Simulated;
import org.rivalry.explore.simulate.Trace;
import org.rivalry.explore.simulate.TrialFigure;
import org.rivalry.extensions.Installed;

/**
 * Reads, simulates and draws an experiment on a spare core while the platform builds the window, so
 * that the first chart finds its classes and fonts loaded.
 */
final class WarmUp {
  private static final double SHOWN_MS = 5000;

  private WarmUp() {}

  static void start() {
    Thread thread = new Thread(WarmUp::run, "Warming up");
    thread.setDaemon(true);
    thread.start();
  }

  private static void run() {
    ExperimentFormat format = Installed.load().format();
    Experiment standard = Experiment.standard(format.catalogue());
    format.read(ExperimentText.resolved(standard, format.sections()));
    Simulated simulated = Simulated.of(standard.setup(), standard.simulation(), Progress.NONE);
    new Drawing(TrialFigure.of(Trace.between(simulated.trial(), 0, SHOWN_MS))).toImage(1);
  }
}
