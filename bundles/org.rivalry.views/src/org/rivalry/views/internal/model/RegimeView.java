package org.rivalry.views.internal.model;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IMemento;
import org.eclipse.ui.IViewSite;
import org.eclipse.ui.PartInitException;
import org.rivalry.charts.figure.Figure;
import org.rivalry.charts.figure.Layer;
import org.rivalry.charts.figure.Marks;
import org.rivalry.charts.render.Frame;
import org.rivalry.charts.render.Span;
import org.rivalry.charts.render.Viewport;
import org.rivalry.common.BadInputException;
import org.rivalry.engine.Cycle;
import org.rivalry.engine.ImageNames;
import org.rivalry.engine.Parameter;
import org.rivalry.engine.Phase;
import org.rivalry.engine.Range;
import org.rivalry.engine.Schedule;
import org.rivalry.engine.Setup;
import org.rivalry.engine.Target;
import org.rivalry.engine.minimal.MinimalEquations;
import org.rivalry.experiment.Experiment;
import org.rivalry.explore.regimes.BifurcationDiagram;
import org.rivalry.explore.regimes.BifurcationParameter;
import org.rivalry.explore.regimes.CycleMap;
import org.rivalry.explore.regimes.CycleMapFigure;
import org.rivalry.explore.regimes.HeldPhase;
import org.rivalry.explore.regimes.RegimePlane;
import org.rivalry.views.ExperimentSource;
import org.rivalry.views.canvas.Handle;

/**
 * The regimes or a simulated map over two parameters, or the equilibria along one, which stand in
 * for the regimes of a model that has no closed form. Dragging its mark edits the experiment.
 */
@NonNullByDefault({})
public final class RegimeView extends ChartView<RegimeDiagram> {
  private static final String[] CONTENTS = {
    "Regimes", "Equilibria", "Simulated status", "Simulated depth", "Simulated duration"
  };
  private static final int EQUILIBRIA = 1;
  private static final int FIRST_MAP = 2;

  /** The place among the preferred axes of the equilibria's parameter. */
  private static final int ALONG = 4;

  private static final String CONTENT = "content";
  private static final String AXIS = "axis";
  private static final int GRAB_PIXELS = 9;

  private final AtomicReference<Optional<CycleMap>> lastMap =
      new AtomicReference<>(Optional.empty());

  /** The ids that were chosen for x and y: of the regimes, then of the simulated maps. */
  private final List<String> preferredAxes = new ArrayList<>(List.of("", "", "", "", ""));

  private final Memo<List<Object>, BifurcationDiagram> continuations =
      new Memo<>(Pinned.MAX_PINS + 2);
  private final Dragging dragging = new Dragging();
  private int content;
  private HeldPhase phase;
  private Combo contents;
  private Combo xAxis;
  private Combo yAxis;
  private StyledText legend;
  private List<Parameter> offered = List.of();
  private Optional<RegimeDiagram> shown = Optional.empty();

  @Override
  public void init(IViewSite site, IMemento saved) throws PartInitException {
    super.init(site, saved);
    if (saved != null) {
      content =
          Math.max(0, List.of(CONTENTS).indexOf(Objects.toString(saved.getString(CONTENT), "")));
      IntStream.range(0, preferredAxes.size())
          .forEach(i -> preferredAxes.set(i, Objects.toString(saved.getString(AXIS + i), "")));
    }
  }

  @Override
  public void saveState(IMemento saved) {
    saved.putString(CONTENT, CONTENTS[content]);
    IntStream.range(0, preferredAxes.size())
        .forEach(i -> saved.putString(AXIS + i, preferredAxes.get(i)));
  }

  @Override
  void createSide(Composite parent) {
    ControlColumn side = new ControlColumn(parent);
    contents = side.combo("&Show", this::chooseContent);
    contents.setItems(CONTENTS);
    contents.select(content);
    xAxis = side.combo("&x axis", () -> chooseAxis(0, xAxis));
    yAxis = side.combo("&y axis", () -> chooseAxis(1, yAxis));
    legend = side.text();
    canvas().setHandle(dragging);
    canvas().setScreenForm(RegimeView::withoutRegimeLegend);
    canvas().addZoomListener(this::refresh);
  }

  @Override
  protected Computation<RegimeDiagram> computation(Experiment whole) {
    if (content >= FIRST_MAP && whole.setup().yields() == Schedule.Yield.PRESENTATIONS) {
      throw new BadInputException(
          "",
          "These maps are of a cycle, and this paradigm gives presentations.",
          "For a map of survival, vary two parameters on the Sweep page.");
    }
    // A simulated map is of the whole paradigm.
    phase = content < FIRST_MAP ? HeldPhase.of(whole) : new HeldPhase("", whole);
    Experiment current = phase.experiment();
    List<Experiment> pins =
        viewState().pins().stream()
            .map(pin -> content < FIRST_MAP ? HeldPhase.of(pin).experiment() : pin)
            .toList();
    if (content == EQUILIBRIA || content == 0 && !MinimalEquations.describe(current.setup())) {
      BifurcationParameter along = EquilibriaWork.axis(current, preferredAxes.get(ALONG));
      Optional<Range> zoom =
          shownAxis()
              .filter(before -> before.parameter().equals(along.parameter()))
              .flatMap(before -> canvas().chosenX())
              .map(RegimeView::range);
      return new EquilibriaWork(
              viewState(), current, pins, EquilibriaWork.zoomed(along, zoom), continuations)
          ::run;
    }
    Optional<CycleMapFigure.Quantity> quantity =
        content == 0
            ? Optional.empty()
            : Optional.of(CycleMapFigure.Quantity.values()[content - FIRST_MAP]);
    List<Optional<Range>> fixed =
        List.of(
            dragging
                .plane
                .map(plane -> plane.x().range())
                .or(() -> canvas().chosenX().map(RegimeView::range)),
            dragging
                .plane
                .map(plane -> plane.y().range())
                .or(() -> canvas().chosenY().map(RegimeView::range)));
    return new RegimeWork(
            viewState(), current, pins, quantity, List.copyOf(preferredPlane()), fixed, lastMap)
        ::run;
  }

  @Override
  protected void show(RegimeDiagram diagram) {
    shown = Optional.of(diagram);
    canvas().show(diagram.figure());
    RegimeLegend.write(diagram, legend);
    yAxis.setEnabled(diagram instanceof RegimeDiagram.Plane);
    if (diagram instanceof RegimeDiagram.Plane map) {
      Setup setup = map.plane().setup();
      offer(setup.adjustableParameters(), setup);
      select(xAxis, map.plane().x().parameter());
      select(yAxis, map.plane().y().parameter());
      setNote(phase.prefaced(summary(diagram.cycle(), setup)) + " Drag the ring to change values.");
    } else if (diagram instanceof RegimeDiagram.Equilibria equilibria) {
      Setup setup = equilibria.setup();
      BifurcationParameter along = equilibria.found().along();
      offer(
          BifurcationParameter.choices(setup).stream()
              .map(BifurcationParameter::parameter)
              .toList(),
          setup);
      select(xAxis, along.parameter());
      yAxis.deselectAll();
      setNote(
          phase.prefaced(summary(diagram.cycle(), setup))
              + (along.range().contains(along.valueIn(setup))
                  ? " Drag the dotted line to change the value."
                  : ""));
    }
  }

  private void offer(List<Parameter> parameters, Setup setup) {
    if (!parameters.equals(offered)) {
      offered = parameters;
      String drive = setup.model().roles().targetDrive();
      ImageNames images = ImageNames.of(setup.paradigm());
      String[] names =
          offered.stream()
              .map(each -> each.id().equals(drive) ? images.worded("Target drive") : each.name())
              .toArray(String[]::new);
      xAxis.setItems(names);
      yAxis.setItems(names);
    }
  }

  private Optional<RegimePlane> shownPlane() {
    return shown.flatMap(
        each ->
            each instanceof RegimeDiagram.Plane map ? Optional.of(map.plane()) : Optional.empty());
  }

  private Optional<BifurcationParameter> shownAxis() {
    return shown.flatMap(
        each ->
            each instanceof RegimeDiagram.Equilibria equilibria
                ? Optional.of(equilibria.found().along())
                : Optional.empty());
  }

  @Override
  protected void showMessage(String text) {
    shown = Optional.empty();
    legend.setText("");
    super.showMessage(text);
  }

  private void select(Combo combo, Parameter parameter) {
    if (combo.getSelectionIndex() != offered.indexOf(parameter)) {
      combo.select(offered.indexOf(parameter));
    }
  }

  private List<String> preferredPlane() {
    return content == 0 ? preferredAxes.subList(0, 2) : preferredAxes.subList(2, 4);
  }

  private void chooseContent() {
    content = contents.getSelectionIndex();
    canvas().setViewport(Viewport.WHOLE);
    refresh();
  }

  /** Choosing the other axis's parameter swaps the two. */
  private void chooseAxis(int axis, Combo combo) {
    if (combo.getSelectionIndex() < 0) {
      return;
    }
    String chosen = offered.get(combo.getSelectionIndex()).id();
    shownPlane()
        .ifPresentOrElse(
            plane -> {
              List<String> before = List.of(plane.x().parameter().id(), plane.y().parameter().id());
              preferredPlane().set(axis, chosen);
              preferredPlane()
                  .set(1 - axis, before.get(chosen.equals(before.get(1 - axis)) ? axis : 1 - axis));
            },
            () -> preferredAxes.set(ALONG, chosen));
    canvas().setViewport(Viewport.WHOLE);
    refresh();
  }

  /** The legend at the side names the regimes, and the diagram needs the height. */
  private static Figure withoutRegimeLegend(Figure figure) {
    return figure.withPanels(
        figure.panels().stream()
            .map(
                panel -> panel.withOnly(panel.layers().stream().map(RegimeView::unlisted).toList()))
            .toList());
  }

  private static Layer unlisted(Layer layer) {
    boolean shades = layer.marks() instanceof Marks.Polygon || layer.marks() instanceof Marks.Spans;
    return shades ? layer.unlisted() : layer;
  }

  private static Range range(Span span) {
    return new Range(span.from(), span.to());
  }

  /** The ring moves along both axes, and the cycle along the one that is not the target's drive. */
  private final class Dragging implements Handle {
    /** The plane at the start of a drag, whose axes stand still until its end. */
    private Optional<RegimePlane> plane = Optional.empty();

    private Optional<ExperimentSource> edited = Optional.empty();
    private boolean byRing;

    @Override
    public boolean isAt(Frame frame, double pixelX, double pixelY) {
      if (shown.isEmpty() || source().flatMap(ExperimentSource::experiment).isEmpty()) {
        return false;
      }
      if (shown.get() instanceof RegimeDiagram.Equilibria equilibria) {
        double own = equilibria.found().along().valueIn(equilibria.setup());
        return Math.abs(pixelX - frame.pixelX(own)) <= GRAB_PIXELS;
      }
      RegimePlane now = shownPlane().orElseThrow();
      Cycle cycle = shown.get().cycle();
      double offX = pixelX - frame.pixelX(now.setup().get(now.x().parameter().id()));
      double offY = pixelY - frame.pixelY(now.setup().get(now.y().parameter().id()));
      byRing = Math.hypot(offX, offY) <= GRAB_PIXELS;
      boolean alongX =
          now.isDrive(now.x())
              && Math.abs(offY) <= GRAB_PIXELS
              && pixelX >= frame.pixelX(cycle.suppressionThreshold()) - GRAB_PIXELS
              && pixelX <= frame.pixelX(cycle.breakthroughThreshold()) + GRAB_PIXELS;
      boolean alongY =
          now.isDrive(now.y())
              && Math.abs(offX) <= GRAB_PIXELS
              && pixelY <= frame.pixelY(cycle.suppressionThreshold()) + GRAB_PIXELS
              && pixelY >= frame.pixelY(cycle.breakthroughThreshold()) - GRAB_PIXELS;
      return byRing || alongX || alongY;
    }

    @Override
    public void grab() {
      plane = shownPlane();
      edited = source();
      edited.ifPresent(ExperimentSource::beginGesture);
    }

    @Override
    public void moveTo(Frame frame, double x, double y) {
      Map<String, Double> values = new LinkedHashMap<>();
      shownAxis()
          .ifPresent(
              along -> {
                double value =
                    PlaneAxes.rounded(
                        along.parameter(), along.range().clamp(x), frame.x().length());
                along.moved().forEach(id -> values.put(id, value));
              });
      plane.ifPresent(
          start -> {
            if (byRing || !start.isDrive(start.x())) {
              values.put(
                  start.x().parameter().id(),
                  PlaneAxes.rounded(start.x().parameter(), x, frame.x().length()));
            }
            if (byRing || !start.isDrive(start.y())) {
              values.put(
                  start.y().parameter().id(),
                  PlaneAxes.rounded(start.y().parameter(), y, frame.y().length()));
            }
          });
      // What the held phase sets does not follow the experiment's value.
      edited
          .flatMap(ExperimentSource::experiment)
          .filter(any -> !phase.name().isEmpty())
          .map(Experiment::setup)
          .ifPresent(
              setup -> {
                Phase held = setup.schedule().phase(phase.name());
                values.keySet().removeAll(held.set().keySet());
                if (!held.target().equals(new Target.Steady(setup.fullContrast()))) {
                  values.remove(setup.model().roles().targetDrive());
                }
              });
      if (!values.isEmpty()) {
        edited.ifPresent(source -> source.setParameters(values));
      }
    }

    @Override
    public void release() {
      edited.ifPresent(ExperimentSource::endGesture);
      edited = Optional.empty();
      plane = Optional.empty();
      refresh();
    }
  }
}
