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
import org.rivalry.charts.figure.Marks;
import org.rivalry.charts.figure.Panel;
import org.rivalry.charts.render.Frame;
import org.rivalry.charts.render.Span;
import org.rivalry.charts.render.Viewport;
import org.rivalry.engine.Cycle;
import org.rivalry.engine.Parameter;
import org.rivalry.engine.Range;
import org.rivalry.engine.Setup;
import org.rivalry.experiment.Experiment;
import org.rivalry.explore.regimes.CycleMap;
import org.rivalry.explore.regimes.CycleMapFigure;
import org.rivalry.explore.regimes.RegimePlane;
import org.rivalry.views.ExperimentSource;
import org.rivalry.views.canvas.Handle;

/** The regimes or a simulated map over two parameters. Dragging its point edits the experiment. */
@NonNullByDefault({})
public final class RegimeView extends ChartView<RegimeWork.Diagram> {
  private static final String[] CONTENTS = {
    "Regimes", "Simulated status", "Simulated depth", "Simulated duration"
  };
  private static final String CONTENT = "content";
  private static final String AXIS = "axis";
  private static final int REACH = 9;

  private final AtomicReference<Optional<CycleMap>> lastMap =
      new AtomicReference<>(Optional.empty());

  /** The ids that were chosen for x and y: first of the regimes, then of the simulated maps. */
  private final List<String> wished = new ArrayList<>(List.of("", "", "", ""));

  private final Dragging dragging = new Dragging();
  private int content;
  private Combo contents;
  private Combo across;
  private Combo up;
  private StyledText words;
  private List<Parameter> offered = List.of();
  private Optional<RegimeWork.Diagram> shown = Optional.empty();

  @Override
  public void init(IViewSite site, IMemento saved) throws PartInitException {
    super.init(site, saved);
    if (saved != null) {
      content =
          Math.max(0, List.of(CONTENTS).indexOf(Objects.toString(saved.getString(CONTENT), "")));
      IntStream.range(0, wished.size())
          .forEach(i -> wished.set(i, Objects.toString(saved.getString(AXIS + i), "")));
    }
  }

  @Override
  public void saveState(IMemento saved) {
    saved.putString(CONTENT, CONTENTS[content]);
    IntStream.range(0, wished.size()).forEach(i -> saved.putString(AXIS + i, wished.get(i)));
  }

  @Override
  void createSide(Composite parent) {
    ControlColumn side = new ControlColumn(parent);
    contents = side.combo("&Show", this::chooseContent);
    contents.setItems(CONTENTS);
    contents.select(content);
    across = side.combo("&x", () -> chooseAxis(0, across));
    up = side.combo("&y", () -> chooseAxis(1, up));
    words = side.text();
    canvas().setHandle(dragging);
    canvas().setScreenForm(RegimeView::withoutRegimeLegend);
    canvas().addZoomListener(this::refresh);
  }

  @Override
  protected Computation<RegimeWork.Diagram> computation(Experiment current) {
    Optional<CycleMapFigure.Quantity> quantity =
        content == 0
            ? Optional.empty()
            : Optional.of(CycleMapFigure.Quantity.values()[content - 1]);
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
            bench(), current, bench().pins(), quantity, List.copyOf(wishes()), fixed, lastMap)
        ::run;
  }

  @Override
  protected void show(RegimeWork.Diagram diagram) {
    shown = Optional.of(diagram);
    canvas().show(diagram.figure());
    RegimeWords.write(diagram, words);
    setNote(summary(diagram.cycle()) + " Drag the ring to edit the experiment.");
    Setup setup = diagram.plane().setup();
    if (!setup.adjustableParameters().equals(offered)) {
      offered = setup.adjustableParameters();
      String[] names =
          offered.stream()
              .map(
                  each ->
                      each.id().equals(setup.model().roles().targetDrive())
                          ? "Target drive"
                          : each.name())
              .toArray(String[]::new);
      across.setItems(names);
      up.setItems(names);
    }
    select(across, diagram.plane().x());
    select(up, diagram.plane().y());
  }

  @Override
  protected void showMessage(String text) {
    shown = Optional.empty();
    words.setText("");
    super.showMessage(text);
  }

  private void select(Combo combo, RegimePlane.Span axis) {
    if (combo.getSelectionIndex() != offered.indexOf(axis.parameter())) {
      combo.select(offered.indexOf(axis.parameter()));
    }
  }

  private List<String> wishes() {
    return content == 0 ? wished.subList(0, 2) : wished.subList(2, 4);
  }

  private void chooseContent() {
    content = contents.getSelectionIndex();
    canvas().setViewport(Viewport.WHOLE);
    refresh();
  }

  /** Choosing the other axis's parameter swaps the two. */
  private void chooseAxis(int axis, Combo combo) {
    shown.ifPresent(
        diagram -> {
          List<String> before =
              List.of(diagram.plane().x().parameter().id(), diagram.plane().y().parameter().id());
          String chosen = offered.get(combo.getSelectionIndex()).id();
          wishes().set(axis, chosen);
          wishes().set(1 - axis, before.get(chosen.equals(before.get(1 - axis)) ? axis : 1 - axis));
          canvas().setViewport(Viewport.WHOLE);
          refresh();
        });
  }

  /** The words at the side name the regimes, and the diagram needs the height. */
  private static Figure withoutRegimeLegend(Figure figure) {
    Panel panel = figure.panels().get(0);
    return figure.withPanels(
        List.of(
            panel.withOnly(
                panel.layers().stream()
                    .map(layer -> layer.marks() instanceof Marks.Polygon ? layer.unlisted() : layer)
                    .toList())));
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
    private boolean changed;

    @Override
    public boolean isAt(Frame frame, double pixelX, double pixelY) {
      if (shown.isEmpty() || source().flatMap(ExperimentSource::experiment).isEmpty()) {
        return false;
      }
      RegimePlane now = shown.get().plane();
      Cycle cycle = shown.get().cycle();
      double offX = pixelX - frame.pixelX(now.setup().get(now.x().parameter().id()));
      double offY = pixelY - frame.pixelY(now.setup().get(now.y().parameter().id()));
      byRing = Math.hypot(offX, offY) <= REACH;
      boolean alongX =
          now.isDrive(now.x())
              && Math.abs(offY) <= REACH
              && pixelX >= frame.pixelX(cycle.suppressionThreshold()) - REACH
              && pixelX <= frame.pixelX(cycle.breakthroughThreshold()) + REACH;
      boolean alongY =
          now.isDrive(now.y())
              && Math.abs(offX) <= REACH
              && pixelY <= frame.pixelY(cycle.suppressionThreshold()) + REACH
              && pixelY >= frame.pixelY(cycle.breakthroughThreshold()) - REACH;
      return byRing || alongX || alongY;
    }

    @Override
    public void grab() {
      plane = shown.map(RegimeWork.Diagram::plane);
      edited = source();
      edited.ifPresent(ExperimentSource::beginGesture);
    }

    @Override
    public void moveTo(Frame frame, double x, double y) {
      plane.ifPresent(
          held -> {
            Map<String, Double> values = new LinkedHashMap<>();
            if (byRing || !held.isDrive(held.x())) {
              values.put(
                  held.x().parameter().id(),
                  PlaneAxes.rounded(held.x().parameter(), x, frame.x().length()));
            }
            if (byRing || !held.isDrive(held.y())) {
              values.put(
                  held.y().parameter().id(),
                  PlaneAxes.rounded(held.y().parameter(), y, frame.y().length()));
            }
            edited.ifPresent(source -> source.setParameters(values));
            changed = true;
          });
    }

    @Override
    public void release() {
      edited.ifPresent(ExperimentSource::endGesture);
      edited = Optional.empty();
      plane = Optional.empty();
      refresh();
      if (changed) {
        changed = false;
        // Not now: the release may be part of a change of focus or of the view's closing.
        canvas()
            .getDisplay()
            .asyncExec(
                () -> {
                  if (!canvas().isDisposed() && canvas().isFocusControl()) {
                    activateEditor();
                  }
                });
      }
    }
  }
}
