package org.rivalry.views.internal.model;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.action.IToolBarManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.widgets.WidgetFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.rivalry.charts.figure.Markup;
import org.rivalry.common.BadInputException;
import org.rivalry.common.Column;
import org.rivalry.common.Progress;
import org.rivalry.common.Table;
import org.rivalry.engine.Cycle;
import org.rivalry.engine.Schedule;
import org.rivalry.experiment.Experiment;
import org.rivalry.explore.regimes.HeldPhase;
import org.rivalry.explore.regimes.RegimeTables;
import org.rivalry.explore.simulate.Simulated;
import org.rivalry.explore.theory.TheoryCheck;
import org.rivalry.explore.trials.Percepts;
import org.rivalry.views.ExperimentView;
import org.rivalry.views.table.ResultTable;

/** The active experiment's numbers, in one of several tables. */
@NonNullByDefault({})
public final class ResultsView extends ExperimentView<ResultsView.Listing> {
  /** The summary's columns, the most asked for first. */
  private static final List<String> SUMMARY =
      List.of(
          "depth_db",
          "dominance_ms",
          "suppression_ms",
          "status",
          "breakthrough_threshold",
          "suppression_threshold",
          "depth",
          "multiplier");

  private enum Kind {
    SUMMARY("Summary"),
    SWITCHES("Switches or presentations"),
    SPREAD("Variability of durations"),
    RATES("Theory and simulation by rate"),
    REGIMES("Time in each regime"),
    BOUNDARIES("Boundaries of the regimes");

    private final String title;

    Kind(String title) {
      this.title = title;
    }
  }

  record Listing(Table table, String note) {}

  private SharedViewState viewState;
  private Combo kinds;
  private ResultTable table;

  @Override
  protected Control createContent(Composite parent) {
    viewState = SharedViewState.of(getSite());
    Composite content = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults()
        .numColumns(2)
        .spacing(5, 3)
        .extendedMargins(0, 0, 3, 0)
        .applyTo(content);
    WidgetFactory.label(SWT.NONE)
        .text("&Show")
        .layoutData(GridDataFactory.swtDefaults().indent(6, 0).create())
        .create(content);
    kinds = new Combo(content, SWT.READ_ONLY);
    Stream.of(Kind.values()).forEach(kind -> kinds.add(kind.title));
    kinds.select(0);
    kinds.setData("name", "Show");
    kinds.addListener(SWT.Selection, event -> refresh());
    table = new ResultTable(content);
    GridDataFactory.fillDefaults().span(2, 1).grab(true, true).hint(1, 1).applyTo(table);
    IToolBarManager toolbar = getViewSite().getActionBars().getToolBarManager();
    viewState.pinActions(table, this::experiment, this::refresh).forEach(toolbar::add);
    toolbar.add(new Separator());
    table.actions().forEach(toolbar::add);
    return content;
  }

  @Override
  public void setFocus() {
    table.setFocus();
  }

  @Override
  protected Computation<Listing> computation(Experiment current) {
    Kind kind = Kind.values()[kinds.getSelectionIndex()];
    List<Experiment> pins = viewState.pins();
    return (progress, drafts) -> {
      Simulated simulated = viewState.simulated(current, progress);
      HeldPhase held =
          kind == Kind.REGIMES || kind == Kind.BOUNDARIES
              ? HeldPhase.of(current)
              : new HeldPhase("", current);
      Table listed =
          switch (kind) {
            case SUMMARY ->
                simulated.hasPresentations()
                    ? percepts(current, pins, progress)
                    : summary(current, pins, progress);
            case SWITCHES -> simulated.eventTable();
            case SPREAD ->
                simulated
                    .pool()
                    .orElseThrow(
                        () ->
                            new BadInputException(
                                "",
                                "Without noise the durations do not vary.",
                                "Raise the noise on the Parameters page."))
                    .table();
            case RATES -> TheoryCheck.table(viewState.overRates(current, progress));
            case REGIMES ->
                RegimeTables.shares(
                    held.experiment().setup(), viewState.cycle(held.experiment(), progress));
            case BOUNDARIES -> RegimeTables.boundaries(held.experiment().setup());
          };
      return new Listing(
          listed, held.name().isEmpty() ? ChartView.note(simulated, List.of()) : held.prefaced(""));
    };
  }

  @Override
  protected void show(Listing listing) {
    table.show(listing.table());
    setNote(listing.note());
  }

  @Override
  protected void showMessage(String text) {
    table.show(Table.named("results", "").build());
    setNote(text);
  }

  private Table percepts(Experiment current, List<Experiment> pins, Progress progress) {
    Table.Builder table =
        Table.named("summary", "Summary")
            .column("parameters", "Parameters")
            .columns(Percepts.columns(current.setup()));
    for (Experiment each : Stream.concat(Stream.of(current), pins.stream()).toList()) {
      List<Object> row = new ArrayList<>(viewState.simulated(each, progress).percepts().cells());
      row.add(0, each == current ? "Current" : Markup.plain(Pinned.label(each, current)));
      table.row(row);
    }
    return table.build();
  }

  private Table summary(Experiment current, List<Experiment> pins, Progress progress) {
    Table.Builder summary =
        Table.named("summary", "Summary")
            .column("parameters", "Parameters")
            .column("method", "Method");
    SUMMARY.forEach(
        key ->
            summary.columns(
                Cycle.COLUMNS.stream().filter(column -> column.key().equals(key)).toList()));
    addRows(summary, "Current", current, progress);
    pins.forEach(pin -> addRows(summary, Markup.plain(Pinned.label(pin, current)), pin, progress));
    return summary.build();
  }

  private void addRows(
      Table.Builder summary, String name, Experiment experiment, Progress progress) {
    Simulated simulated = viewState.simulated(experiment, progress);
    TheoryCheck theory = TheoryCheck.of(experiment, simulated.cycle(), progress.silent());
    summary.row(row(name, simulated.heading(), simulated.cycleTable()));
    if (simulated.pool().isEmpty() && experiment.setup().yields() == Schedule.Yield.PERIODS) {
      summary.row(row(name, "Trial means", simulated.meansTable()));
    }
    summary.row(row(name, theory.heading(), theory.theoryTable()));
  }

  private static List<Object> row(String name, String method, Table source) {
    List<String> keys = source.columns().stream().map(Column::key).toList();
    List<Object> row = new ArrayList<>(List.of(name, method));
    SUMMARY.forEach(
        key -> row.add(keys.contains(key) ? source.rows().get(0).get(keys.indexOf(key)) : ""));
    return row;
  }
}
