package org.rivalry.workbench.data;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.dnd.DND;
import org.eclipse.swt.dnd.DropTarget;
import org.eclipse.swt.dnd.FileTransfer;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.DirectoryDialog;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.rivalry.common.Table;
import org.rivalry.data.source.FileReport;
import org.rivalry.data.source.Note;
import org.rivalry.views.table.ResultTable;
import org.rivalry.views.work.KeyLabels;
import org.rivalry.workbench.ui.Labels;

/** The wizard's first page: which files, and what became of each. */
@NonNullByDefault({})
final class FilesPage extends DraftPage {
  private final ProjectData project;
  private org.eclipse.swt.widgets.List paths;
  private ResultTable files;
  private Button copy;
  private Button remove;
  private final boolean copyAtFirst;

  FilesPage(ImportDraft draft, ProjectData project, boolean copyAtFirst) {
    super("Files", draft);
    this.project = project;
    this.copyAtFirst = copyAtFirst;
  }

  boolean wantsCopy() {
    return copy.isEnabled() && copy.getSelection();
  }

  @Override
  void createContent(Composite parent) {
    Composite top = new Composite(parent, SWT.NONE);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(top);
    GridLayoutFactory.fillDefaults().numColumns(3).applyTo(top);
    paths = new org.eclipse.swt.widgets.List(top, SWT.BORDER | SWT.MULTI | SWT.V_SCROLL);
    GridDataFactory.fillDefaults().span(2, 3).grab(true, false).hint(100, 60).applyTo(paths);
    paths.addListener(SWT.Selection, event -> remove.setEnabled(paths.getSelectionCount() > 0));
    acceptDrops(paths);
    button(top, "Add &Files…", this::addFiles);
    button(top, "Add F&older…", this::addFolder);
    remove =
        button(
            top,
            "&Remove",
            () ->
                draft.setPaths(
                    draft.source().paths().stream()
                        .filter(path -> !List.of(paths.getSelection()).contains(path))
                        .toList()));
    new Label(top, SWT.NONE).setText("Na&me");
    Text name = new Text(top, SWT.BORDER);
    Labels.name(name, "Name");
    name.setMessage("optional, for headings");
    name.setText(draft.source().name());
    name.addListener(SWT.Modify, event -> draft.setName(name.getText()));
    GridDataFactory.fillDefaults().grab(true, false).applyTo(name);
    copy = new Button(parent, SWT.CHECK);
    copy.setText("&Copy the files into the project's data folder");
    copy.setToolTipText(
        "Otherwise the experiment refers to them where they are. The originals are never changed.");
    copy.setSelection(copyAtFirst);
    files = new ResultTable(parent);
    GridDataFactory.fillDefaults().grab(true, true).hint(100, 100).applyTo(files);
    draft.addListener(this::showPaths);
    showPaths();
  }

  @Override
  Optional<String> ownHeading() {
    return Optional.of("Press Next to say what the lab ran. The reading is checked against that.")
        .filter(any -> !draft.isBusy() && !draft.needsNoFacts());
  }

  /** Which page comes next depends on what the files are. */
  @Override
  public boolean canFlipToNextPage() {
    return super.canFlipToNextPage() && !draft.isBusy();
  }

  @Override
  void show(ImportSummary outcome) {
    Table.Builder table =
        Table.named("files", "Files")
            .column("file", "File")
            .column("format", "Format")
            .column("rows", "Rows")
            .column("rows_left_out", "Left out")
            .column("error", "Problem");
    for (FileReport file : outcome.imported().files()) {
      table.row(
          draft.shortName(file.name()),
          file.format(),
          file.rows(),
          file.rowsLeftOut(),
          file.failure()
              .map(
                  fault ->
                      file.preview().rivals().isEmpty()
                          ? fault.problem()
                          : "It can be read in more than one way.")
              .orElse(file.format().isEmpty() ? whySkipped(file) : ""));
    }
    files.show(table.build());
  }

  private static String whySkipped(FileReport file) {
    return file.notes().stream()
        .filter(note -> note.kind() == Note.Kind.LEFT_OUT)
        .map(note -> KeyLabels.spell(note.message()))
        .findFirst()
        .orElse("");
  }

  private void showPaths() {
    String[] items = draft.source().paths().toArray(String[]::new);
    if (!Arrays.equals(items, paths.getItems())) {
      paths.setItems(items);
    }
    remove.setEnabled(paths.getSelectionCount() > 0);
    copy.setEnabled(!project.outside(draft.source()).isEmpty());
  }

  private void addFiles() {
    FileDialog dialog = new FileDialog(getShell(), SWT.OPEN | SWT.MULTI);
    dialog.setText("Add Files");
    if (dialog.openDialog().isPresent()) {
      draft.add(
          Stream.of(dialog.getFileNames()).map(Path.of(dialog.getFilterPath())::resolve).toList());
    }
  }

  private void addFolder() {
    DirectoryDialog dialog = new DirectoryDialog(getShell());
    dialog.setText("Add Folder");
    // Among GTK's recent folders, where it would start, a typed path cannot be opened.
    dialog.setFilterPath(System.getProperty("user.home"));
    dialog.openDialog().ifPresent(folder -> add(folder));
  }

  private void add(String... names) {
    draft.add(Stream.of(names).map(Path::of).toList());
  }

  private void acceptDrops(Control control) {
    // Never a move, after which the file manager would delete the originals.
    DropTarget target = new DropTarget(control, DND.DROP_COPY | DND.DROP_DEFAULT);
    target.setTransfer(FileTransfer.getInstance());
    target.addListener(DND.DragEnter, event -> event.detail = DND.DROP_COPY);
    target.addListener(DND.DragOperationChanged, event -> event.detail = DND.DROP_COPY);
    target.addListener(
        DND.Drop,
        event -> {
          if (event.data instanceof String[] names) {
            add(names);
          }
        });
  }
}
