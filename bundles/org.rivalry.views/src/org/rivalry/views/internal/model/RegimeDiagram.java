package org.rivalry.views.internal.model;

import org.rivalry.charts.figure.Figure;
import org.rivalry.engine.Cycle;
import org.rivalry.engine.Setup;
import org.rivalry.explore.regimes.BifurcationDiagram;
import org.rivalry.explore.regimes.RegimePlane;

/** What the Regimes view shows, with the experiment's own cycle. */
sealed interface RegimeDiagram {
  Figure figure();

  Cycle cycle();

  Setup setup();

  /** The closed-form regimes or a simulated map, over two parameters. */
  record Plane(Figure figure, RegimePlane plane, Cycle cycle, boolean simulated)
      implements RegimeDiagram {
    @Override
    public Setup setup() {
      return plane.setup();
    }
  }

  /** Any model's equilibria along one parameter. */
  record Equilibria(Figure figure, BifurcationDiagram found, Setup setup, Cycle cycle)
      implements RegimeDiagram {}
}
