package org.rivalry.workbench.data;

import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.rivalry.common.Table;
import org.rivalry.data.Period;
import org.rivalry.data.ReportedTrial;
import org.rivalry.data.source.DataOptions;
import org.rivalry.data.source.FileReport;
import org.rivalry.views.table.ResultTable;

/**
 * The page behind “Change”: the columns, states and units, over a file as it stands and as it is
 * read.
 */
@NonNullByDefault({})
final class MappingPage extends FilePage {
  private static final int PERIODS_SHOWN = 200;

  private MappingForm form;
  private ResultTable content;
  private ResultTable periods;

  MappingPage(ImportDraft draft) {
    super("Change the reading", draft);
  }

  @Override
  void createContent(Composite parent) {
    form = new MappingForm(parent, draft);
    Composite chooser = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(3).applyTo(chooser);
    createChoice(chooser);
    button(
            chooser,
            "Read &Afresh",
            () -> draft.read(DataOptions.NONE.withFacts(draft.source().options().facts())))
        .setToolTipText("Forget every choice on this page, and choose again by what the lab ran");
    SashForm panes = new SashForm(parent, SWT.HORIZONTAL);
    GridDataFactory.fillDefaults().grab(true, true).hint(100, 200).applyTo(panes);
    content = new ResultTable(pane(panes, "In the file"));
    periods = new ResultTable(pane(panes, "As it is read"));
    createNotes(panes);
    fill(content);
    fill(periods);
    panes.setSashWidth(12);
    panes.setWeights(37, 37, 26);
  }

  @Override
  void show(ImportSummary outcome) {
    form.follow();
    super.show(outcome);
  }

  @Override
  void showFile(FileReport file) {
    form.show(file.preview());
    content.show(firstRows(file));
    periods.show(periodsOf(file));
  }

  private Table periodsOf(FileReport file) {
    List<ReportedTrial> trials =
        draft.outcome().imported().trialsOf(file).stream().limit(PERIODS_SHOWN).toList();
    boolean contrasts =
        trials.stream()
            .flatMap(trial -> trial.periods().stream())
            .anyMatch(period -> !Double.isNaN(period.endContrast()));
    Table.Builder table =
        Table.named("periods", "Periods")
            .column("participant", "Who")
            .column("trial", "Trial")
            .column("state", "State")
            .column("onset_s", "From (s)")
            .column("duration_s", "For (s)");
    if (contrasts) {
      table.column("contrast_db", "To (dB)");
    }
    table.column("condition", "Condition");
    trials.stream()
        .flatMap(trial -> trial.periods().stream().map(period -> row(trial, period, contrasts)))
        .limit(PERIODS_SHOWN)
        .forEachOrdered(table::row);
    return table.build();
  }

  private static List<Object> row(ReportedTrial trial, Period period, boolean contrasts) {
    List<Object> cells =
        new ArrayList<>(
            List.of(
                trial.participant(),
                trial.name(),
                period.state() + (period.cut() ? " (cut)" : ""),
                period.onsetS(),
                period.durationS()));
    if (contrasts) {
      cells.add(period.endContrastDb());
    }
    cells.add(String.join(", ", new TreeMap<>(trial.labels()).values()));
    return cells;
  }
}
