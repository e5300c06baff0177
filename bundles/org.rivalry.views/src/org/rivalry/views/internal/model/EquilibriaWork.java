package org.rivalry.views.internal.model;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.rivalry.charts.figure.Figure;
import org.rivalry.common.Progress;
import org.rivalry.common.work.Workers;
import org.rivalry.engine.Cycle;
import org.rivalry.engine.Range;
import org.rivalry.engine.Setup;
import org.rivalry.engine.Status;
import org.rivalry.experiment.Experiment;
import org.rivalry.explore.regimes.BifurcationDiagram;
import org.rivalry.explore.regimes.BifurcationFigure;
import org.rivalry.explore.regimes.BifurcationParameter;
import org.rivalry.explore.regimes.RegimesTask;

/**
 * Computes the equilibria along a parameter, and then the durations, which take longer.
 *
 * @param cache earlier diagrams, which a change of the axis's own parameter or of the rate leaves
 *     valid
 */
record EquilibriaWork(
    SharedViewState viewState,
    Experiment current,
    List<Experiment> pins,
    BifurcationParameter along,
    Memo<List<Object>, BifurcationDiagram> cache) {

  /** The preferred parameter if the model has it, or else the file's. */
  static BifurcationParameter axis(Experiment experiment, String preferred) {
    BifurcationParameter inFile =
        BifurcationParameter.parse(experiment.get(RegimesTask.ALONG), experiment.setup());
    return BifurcationParameter.choices(experiment.setup()).stream()
        .filter(each -> each.parameter().id().equals(preferred))
        .filter(each -> !each.parameter().equals(inFile.parameter()))
        .findFirst()
        .orElse(inFile);
  }

  static BifurcationParameter zoomed(BifurcationParameter along, Optional<Range> zoom) {
    return zoom.map(range -> PlaneAxes.allowed(along.parameter(), range.min(), range.max()))
        .filter(BifurcationParameter::isWideEnough)
        .map(along::over)
        .orElse(along);
  }

  RegimeDiagram run(Progress progress, Consumer<RegimeDiagram> drafts) {
    Cycle cycle = viewState.cycle(current, progress.silent());
    Setup setup = current.setup();
    BifurcationDiagram diagram =
        diagram(
            current,
            progress,
            draft ->
                drafts.accept(
                    new RegimeDiagram.Equilibria(
                        BifurcationFigure.of(draft, setup, cycle), draft, setup, cycle)));
    Figure own = BifurcationFigure.of(diagram, setup, cycle);
    Figure figure =
        ChartView.withPins(
            own,
            current,
            pins,
            pin ->
                pin.setup().model().equals(setup.model())
                    ? BifurcationFigure.of(
                        diagram(pin, progress.silent(), draft -> {}),
                        pin.setup(),
                        Cycle.none(Status.NO_SWITCH))
                    : own.withPanels(
                        own.panels().stream().map(p -> p.withOnly(List.of())).toList()));
    return new RegimeDiagram.Equilibria(figure, diagram, setup, cycle);
  }

  private BifurcationDiagram diagram(
      Experiment experiment, Progress progress, Consumer<BifurcationDiagram> drafts) {
    Setup setup = experiment.setup();
    int maxVariables = experiment.values().get(RegimesTask.MAX_VARIABLES);
    return cache.get(
        List.of(
            along,
            maxVariables,
            along.steady(setup, along.range().min()),
            along.steady(setup, along.range().max()),
            experiment.simulation()),
        progress,
        () -> {
          BifurcationDiagram equilibria =
              BifurcationDiagram.of(setup, along, maxVariables, progress.silent());
          drafts.accept(equilibria);
          return equilibria.simulated(
              experiment.simulation(), new Workers(Workers.allCores(), progress));
        });
  }
}
