package org.rivalry.workbench.data;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Label;
import org.rivalry.data.ReportedTrial;
import org.rivalry.data.source.DataSource;
import org.rivalry.data.source.FileReport;
import org.rivalry.experiment.LayoutFile;
import org.rivalry.views.table.ResultTable;
import org.rivalry.views.work.Failures;
import org.rivalry.views.work.Waiting;
import org.rivalry.workbench.projects.ProjectWatch;
import org.rivalry.workbench.ui.Labels;
import org.rivalry.workbench.ui.Palette;

/** The last page, on which the files' owner confirms the reading by eye. */
@NonNullByDefault({})
final class CheckPage extends FilePage {
  private final MappingPage mapping;
  private final Path folder;
  private Canvas timeline;
  private ResultTable participants;
  private Label verdict;
  private Button save;
  private Optional<PeriodStrip> strip = Optional.empty();

  /**
   * @param folder where a layout is saved unless the user says otherwise
   */
  CheckPage(ImportDraft draft, MappingPage mapping, Path folder) {
    super("Is this what people saw?", draft);
    this.mapping = mapping;
    this.folder = folder;
  }

  @Override
  void createContent(Composite parent) {
    Composite top = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(5).applyTo(top);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(top);
    createChoice(top);
    verdict = new Label(top, SWT.NONE);
    GridDataFactory.swtDefaults()
        .align(SWT.FILL, SWT.CENTER)
        .grab(true, false)
        .indent(10, 0)
        .hint(10, SWT.DEFAULT)
        .applyTo(verdict);
    button(top, "C&hange…", () -> getContainer().showPage(mapping))
        .setToolTipText("Name the columns, states and units yourself");
    save = button(top, "&Save Layout…", this::saveLayout);
    save.setToolTipText("Keep this reading in a file, for later files of the same kind");
    timeline = new Canvas(parent, SWT.BORDER | SWT.DOUBLE_BUFFERED | SWT.NO_FOCUS);
    Labels.name(timeline, "The first trials, with the file's events above the periods");
    GridDataFactory.fillDefaults().grab(true, true).hint(100, 200).applyTo(timeline);
    timeline.addPaintListener(
        event -> strip.ifPresent(shown -> shown.paint(event.gc, timeline.getClientArea())));
    SashForm panes = new SashForm(parent, SWT.HORIZONTAL);
    GridDataFactory.fillDefaults().grab(true, true).hint(100, 160).applyTo(panes);
    participants = new ResultTable(pane(panes, "Participants"));
    fill(participants);
    createNotes(panes);
    panes.setSashWidth(12);
  }

  @Override
  void show(ImportSummary outcome) {
    boolean read = outcome.analysed().isPresent();
    boolean confirmed = outcome.imported().confirmed();
    verdict.setText(
        !read
            ? ""
            : confirmed
                ? "The reading meets all that is known of the study."
                : "Reading not confirmed: a question is unanswered.");
    verdict.setForeground(confirmed ? null : Palette.of(verdict).warning());
    save.setEnabled(read && confirmed && !draft.needsNoFacts());
    participants.show(outcome.participants());
    strip = Optional.empty();
    super.show(outcome);
  }

  @Override
  void showFile(FileReport file) {
    List<ReportedTrial> trials = draft.outcome().imported().trialsOf(file);
    strip =
        Optional.of(trials)
            .filter(some -> !some.isEmpty())
            .map(some -> PeriodStrip.withEvents(some, file.preview().events()));
    timeline.redraw();
  }

  private void saveLayout() {
    FileDialog dialog = new FileDialog(getShell(), SWT.SAVE);
    dialog.setText("Save Layout");
    dialog.setFilterPath(folder.toString());
    dialog.setFileName("lab." + LayoutFile.EXTENSION);
    dialog.setOverwrite(true);
    DataSource source = draft.source();
    dialog
        .openDialog()
        .ifPresent(
            path ->
                Failures.attempt(
                    getShell(),
                    () -> {
                      LayoutFile.save(
                          Path.of(path),
                          Waiting.on(
                                  "Checking the layout",
                                  progress -> draft.speltOut(source, progress))
                              .orElseThrow(LayoutFile::severalReadings));
                      ProjectWatch.scanSoon();
                    }));
  }
}
