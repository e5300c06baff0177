package org.rivalry.workbench.data;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.TreeMap;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.rivalry.common.Table;
import org.rivalry.data.Period;
import org.rivalry.data.ReportedTrial;
import org.rivalry.data.source.FileReport;
import org.rivalry.data.source.Note;
import org.rivalry.views.table.ResultTable;
import org.rivalry.views.work.KeyLabels;
import org.rivalry.workbench.ui.Fonts;
import org.rivalry.workbench.ui.Labels;
import org.rivalry.workbench.ui.Palette;

/** The wizard's second page: the mapping, over a file as it stands and as it is read. */
@NonNullByDefault({})
final class MappingPage extends DraftPage {
  private static final int PERIODS_SHOWN = 200;
  private static final int FILES_OFFERED = 500;

  private final ReadingPage readings;
  private Button choose;
  private MappingForm form;
  private Combo fileChoice;
  private ResultTable content;
  private ResultTable periods;
  private StyledText notes;
  private List<FileReport> offered = List.of();

  MappingPage(ImportDraft draft, ReadingPage readings) {
    super("How to read them", draft);
    this.readings = readings;
  }

  @Override
  void createContent(Composite parent) {
    form = new MappingForm(parent, draft);
    Composite chooser = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(3).applyTo(chooser);
    new Label(chooser, SWT.NONE).setText("&Preview of");
    fileChoice = new Combo(chooser, SWT.READ_ONLY);
    Labels.name(fileChoice, "Preview of");
    GridDataFactory.fillDefaults().hint(420, SWT.DEFAULT).applyTo(fileChoice);
    fileChoice.addListener(SWT.Selection, event -> showFile());
    choose = new Button(chooser, SWT.PUSH);
    choose.setText("C&hoose a Reading…");
    choose.setVisible(false);
    choose.addListener(SWT.Selection, event -> getContainer().showPage(readings));
    SashForm panes = new SashForm(parent, SWT.HORIZONTAL);
    GridDataFactory.fillDefaults().grab(true, true).hint(100, 200).applyTo(panes);
    content = new ResultTable(pane(panes, "In the file"));
    periods = new ResultTable(pane(panes, "As it is read"));
    notes =
        new StyledText(
            pane(panes, "Warnings and guesses"),
            SWT.READ_ONLY | SWT.WRAP | SWT.V_SCROLL | SWT.BORDER);
    notes.setMargins(6, 4, 6, 4);
    notes.setLineSpacing(1);
    notes.setCaret(null);
    notes.addListener(SWT.Traverse, event -> event.doit = true);
    for (Control each : List.of(content, periods, notes)) {
      GridDataFactory.fillDefaults().grab(true, true).hint(1, 1).applyTo(each);
    }
    panes.setSashWidth(12);
    panes.setWeights(37, 37, 26);
  }

  @Override
  String trouble() {
    // The pane of notes has the whole of a long message.
    return draft.outcome().unsettled().isPresent()
        ? "The content does not settle how to read it. Press “Choose a Reading…”, or name the columns here."
        : draft.shortName(draft.fault());
  }

  @Override
  void show(ImportSummary outcome) {
    choose.setVisible(readings.hasChoice());
    form.follow();
    String chosen = fileChoice.getText();
    offered =
        outcome.imported().files().stream()
            .filter(file -> !file.format().isEmpty() || file.failure().isPresent())
            .sorted(Comparator.comparing(file -> file.failure().isEmpty()))
            .limit(FILES_OFFERED)
            .toList();
    String[] names =
        offered.stream().map(file -> draft.shortName(file.name())).toArray(String[]::new);
    if (!Arrays.equals(names, fileChoice.getItems())) {
      fileChoice.setItems(names);
      fileChoice.select(Math.max(0, List.of(names).indexOf(chosen)));
    }
    showFile();
  }

  private void showFile() {
    notes.setText("");
    if (offered.isEmpty()) {
      return;
    }
    FileReport file = offered.get(fileChoice.getSelectionIndex());
    form.show(file.preview());
    content.show(firstRows(file));
    periods.show(periodsOf(file));
    Palette palette = Palette.of(notes);
    file.failure()
        .map(fault -> file.preview().rivals().isEmpty() ? WindowWords.of(fault) : fault.problem())
        .ifPresent(fault -> addNote(draft.shortName(fault), palette.error()));
    draft.outcome().analysed().stream()
        .flatMap(analysed -> analysed.study().warnings().stream())
        .forEach(warning -> addNote(KeyLabels.spell(warning), palette.warning()));
    file.notes().stream()
        .sorted(Comparator.comparing(Note::kind).reversed())
        .forEachOrdered(
            note ->
                addNote(
                    (note.kind() == Note.Kind.LEFT_OUT ? "Left out: " : "")
                        + WindowWords.of(note.text()),
                    note.kind() == Note.Kind.WARNING ? palette.warning() : palette.text()));
  }

  private void addNote(String text, Color color) {
    int start = notes.getCharCount();
    notes.append("• " + text + "\n");
    notes.setStyleRange(new StyleRange(start, notes.getCharCount() - start, color, null));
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

  private static Composite pane(Composite parent, String title) {
    Composite pane = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().spacing(0, 3).applyTo(pane);
    Label label = new Label(pane, SWT.NONE);
    label.setText(title);
    label.setFont(Fonts.derived(label, SWT.BOLD, 0));
    return pane;
  }
}
