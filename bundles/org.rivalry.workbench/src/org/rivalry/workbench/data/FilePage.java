package org.rivalry.workbench.data;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.rivalry.common.text.Message;
import org.rivalry.data.source.FileReport;
import org.rivalry.data.source.Imported;
import org.rivalry.data.source.Note;
import org.rivalry.views.work.KeyLabels;
import org.rivalry.workbench.ui.Labels;
import org.rivalry.workbench.ui.Palette;

/** A page that shows one of the files at a time, with the warnings and guesses about it. */
@NonNullByDefault({})
abstract class FilePage extends DraftPage {
  private static final int FILES_OFFERED = 500;

  private Combo fileChoice;
  private StyledText notes;
  private List<FileReport> offered = List.of();

  FilePage(String title, ImportDraft draft) {
    super(title, draft);
  }

  abstract void showFile(FileReport file);

  final void createChoice(Composite parent) {
    new Label(parent, SWT.NONE).setText("&Preview of");
    fileChoice = new Combo(parent, SWT.READ_ONLY);
    Labels.name(fileChoice, "Preview of");
    GridDataFactory.fillDefaults().hint(380, SWT.DEFAULT).applyTo(fileChoice);
    fileChoice.addListener(SWT.Selection, event -> showChosen());
  }

  final void createNotes(Composite parent) {
    notes =
        new StyledText(
            pane(parent, "Warnings and guesses"),
            SWT.READ_ONLY | SWT.WRAP | SWT.V_SCROLL | SWT.BORDER);
    notes.setMargins(6, 4, 6, 4);
    notes.setLineSpacing(1);
    notes.setCaret(null);
    notes.addListener(SWT.Traverse, event -> event.doit = true);
    fill(notes);
  }

  static void fill(Control control) {
    GridDataFactory.fillDefaults().grab(true, true).hint(1, 1).applyTo(control);
  }

  @Override
  void show(ImportSummary outcome) {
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
      fileChoice.select(
          outcome.fault().isEmpty() ? Math.max(0, List.of(names).indexOf(chosen)) : 0);
    }
    showChosen();
  }

  private void showChosen() {
    notes.setText("");
    if (offered.isEmpty()) {
      return;
    }
    FileReport file = offered.get(fileChoice.getSelectionIndex());
    showFile(file);
    Palette palette = Palette.of(notes);
    file.failure()
        .ifPresent(
            fault ->
                addNote(
                    draft.shortName(KeyLabels.spell(Message.describe(fault))), palette.error()));
    draft.outcome().analysed().stream()
        .flatMap(analysed -> analysed.study().warnings().stream())
        .forEach(warning -> addNote(warning, palette.warning()));
    draft
        .outcome()
        .imported()
        .notes()
        .forEach(
            (note, files) -> {
              if (note.kind() == Note.Kind.WARNING) {
                addNote(
                    Message.of(
                        files.contains(file.name())
                            ? ""
                            : draft.shortName(Imported.abridge(files)) + ": ",
                        note.message()),
                    palette.warning());
              }
            });
    file.notes().stream()
        .filter(note -> note.kind() != Note.Kind.WARNING)
        .forEachOrdered(
            note ->
                addNote(
                    Message.of(
                        note.kind() == Note.Kind.LEFT_OUT ? "Left out: " : "", note.message()),
                    palette.text()));
  }

  private void addNote(CharSequence text, Color color) {
    int start = notes.getCharCount();
    notes.append("• " + KeyLabels.spell(text) + "\n");
    notes.setStyleRange(new StyleRange(start, notes.getCharCount() - start, color, null));
  }
}
