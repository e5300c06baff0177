package org.rivalry.views.internal.model;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.rivalry.charts.figure.Figure;
import org.rivalry.charts.figure.Panel;
import org.rivalry.common.Progress;
import org.rivalry.common.plugin.NotANumber;
import org.rivalry.engine.Cycle;
import org.rivalry.engine.Parameter;
import org.rivalry.engine.Range;
import org.rivalry.engine.Setup;
import org.rivalry.engine.Simulation;
import org.rivalry.engine.Status;
import org.rivalry.engine.minimal.MinimalEquations;
import org.rivalry.experiment.Experiment;
import org.rivalry.explore.regimes.CycleMap;
import org.rivalry.explore.regimes.CycleMapFigure;
import org.rivalry.explore.regimes.RegimeFigure;
import org.rivalry.explore.regimes.RegimePlane;

/**
 * Computes the closed-form regimes or a simulated map.
 *
 * @param quantity what is simulated; empty for the analytic regimes
 * @param fixed for x and for y, the range that a zoom or a drag holds it to
 * @param lastMap the map to go on with, if it is still the right one
 */
record RegimeWork(
    SharedViewState viewState,
    Experiment current,
    List<Experiment> pins,
    Optional<CycleMapFigure.Quantity> quantity,
    List<String> preferred,
    List<Optional<Range>> fixed,
    AtomicReference<Optional<CycleMap>> lastMap) {
  private static final int MAP_SIDE = 200;

  /** For cells that are simulated step by step, which takes a hundred times as long. */
  private static final int SLOW_MAP_SIDE = 49;

  RegimeDiagram run(Progress progress, Consumer<RegimeDiagram> drafts) {
    Setup setup = current.setup();
    List<Parameter> axes = PlaneAxes.choose(setup, preferred, quantity.isPresent());
    Progress silent = progress.silent();
    Cycle cycle = viewState.cycle(current, silent);
    RegimePlane plane =
        plane(
            setup,
            cycle,
            span(axes.get(0), fixed.get(0), silent),
            span(axes.get(1), fixed.get(1), silent));
    if (quantity.isEmpty()) {
      return new RegimeDiagram.Plane(
          pinned(RegimeFigure.of(plane, cycle), plane, silent), plane, cycle, false);
    }
    CycleMap map =
        lastMap
            .get()
            .filter(last -> last.isOf(setup, current.simulation(), plane.x(), plane.y()))
            .orElseGet(
                () -> new CycleMap(setup, current.simulation(), plane.x(), plane.y(), side(plane)));
    lastMap.set(Optional.of(map));
    Supplier<RegimeDiagram> diagram =
        () ->
            new RegimeDiagram.Plane(
                pinned(CycleMapFigure.of(map, quantity.get(), plane, cycle), plane, silent),
                plane,
                cycle,
                true);
    map.fill(progress, () -> drafts.accept(diagram.get()));
    return diagram.get();
  }

  private int side(RegimePlane plane) {
    Setup corner =
        plane
            .setup()
            .with(plane.x().parameter().id(), plane.x().range().max())
            .with(plane.y().parameter().id(), plane.y().range().max());
    return NotANumber.attempt(
                () ->
                    current.simulation().methodFor(corner) == Simulation.Method.EXACT
                        && !corner.isNoisy())
            .orElse(false)
        ? MAP_SIDE
        : SLOW_MAP_SIDE;
  }

  private RegimePlane.Span span(
      Parameter parameter, Optional<Range> fixedRange, Progress progress) {
    boolean drive = parameter.id().equals(current.setup().model().roles().targetDrive());
    DoubleStream values =
        Stream.concat(Stream.of(current), pins.stream())
            .filter(this::hasSameModel)
            .flatMapToDouble(
                each -> {
                  Cycle cycle =
                      drive ? viewState.cycle(each, progress) : Cycle.none(Status.NO_SWITCH);
                  return DoubleStream.of(
                          each.setup().get(parameter.id()),
                          cycle.suppressionThreshold(),
                          cycle.breakthroughThreshold())
                      .map(value -> drive ? value + shift(each) : value);
                });
    return new RegimePlane.Span(
        parameter,
        fixedRange
            .map(range -> PlaneAxes.allowed(parameter, range.min(), range.max()))
            .orElseGet(() -> PlaneAxes.around(current.setup(), parameter, values)));
  }

  private Figure pinned(Figure figure, RegimePlane plane, Progress progress) {
    return ChartView.withPins(
        figure,
        current,
        pins,
        pin -> {
          Cycle cycle = viewState.cycle(pin, progress);
          RegimePlane then =
              plane(
                  pin.setup(),
                  cycle,
                  shiftedFor(pin, plane, plane.x()),
                  shiftedFor(pin, plane, plane.y()));
          Panel panel = RegimeFigure.axes(hasSameModel(pin) ? then : plane);
          if (hasSameModel(pin)) {
            boolean analytic = quantity.isEmpty() && MinimalEquations.describe(pin.setup());
            panel =
                panel
                    .with(analytic ? RegimeFigure.boundaries(then) : List.of())
                    .with(RegimeFigure.operatingPoint(then, cycle));
          }
          return figure.withPanels(List.of(panel));
        });
  }

  /** How far {@link Pinned} moves a pin along the drive, so that its contrast reads true. */
  private double shift(Experiment pin) {
    return current.setup().fullContrast() - pin.setup().fullContrast();
  }

  private RegimePlane.Span shiftedFor(Experiment pin, RegimePlane plane, RegimePlane.Span span) {
    Range range = span.range();
    return plane.isDrive(span)
        ? new RegimePlane.Span(
            span.parameter(),
            PlaneAxes.allowed(span.parameter(), range.min() - shift(pin), range.max() - shift(pin)))
        : span;
  }

  private boolean hasSameModel(Experiment other) {
    return other.setup().model().equals(current.setup().model());
  }

  private static RegimePlane plane(
      Setup setup, Cycle cycle, RegimePlane.Span x, RegimePlane.Span y) {
    return MinimalEquations.describe(setup)
        ? RegimePlane.of(setup, cycle, x, y)
        : new RegimePlane(setup, x, y, setup.fullContrast());
  }
}
