package org.rivalry.workbench.data;

import java.nio.file.Path;
import java.util.List;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.window.Window;
import org.eclipse.jface.wizard.IWizardPage;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.swt.graphics.Point;
import org.rivalry.common.BadInputException;
import org.rivalry.data.source.DataOptions;
import org.rivalry.data.source.DataSource;
import org.rivalry.experiment.DataKeys;
import org.rivalry.views.work.Failures;
import org.rivalry.views.work.Waiting;
import org.rivalry.workbench.document.ExperimentPart;
import org.rivalry.workbench.projects.ProjectWatch;

/** Makes or changes an entry of an experiment's {@code [[data]]}, as one step of undo. */
@NonNullByDefault({})
public final class ImportWizard extends Wizard {
  private static final int WIDTH = 1200;
  private static final int HEIGHT = 730;

  private final ExperimentPart editor;
  private final ProjectData project;
  private final List<DataSource> entries;
  private final int index;
  private final List<Path> files;
  private ImportDraft draft;
  private FilesPage filesPage;
  private ReadingPage readingPage;
  private MappingPage mappingPage;

  private ImportWizard(ExperimentPart editor, int index, List<Path> files) {
    this.editor = editor;
    this.files = files;
    entries = editor.checkedRequest().experiment().data();
    this.index = Math.min(index, entries.size());
    project = new ProjectData(editor.path());
    setWindowTitle("Import Data into " + editor.getTitle());
  }

  /** Throws {@link BadInputException} if the experiment has errors. */
  public static void add(ExperimentPart editor, List<Path> files) {
    new ImportWizard(editor, Integer.MAX_VALUE, files).open();
  }

  /** Throws {@link BadInputException} if the experiment has errors. */
  public static void change(ExperimentPart editor, int entry) {
    new ImportWizard(editor, entry, List.of()).open();
  }

  @Override
  public void addPages() {
    draft =
        new ImportDraft(
            getShell(),
            editor.document().data(),
            isNew() ? new DataSource("", List.of(), DataOptions.NONE) : entries.get(index));
    draft.add(files);
    filesPage = new FilesPage(draft, project, isNew());
    addPage(filesPage);
    readingPage = new ReadingPage(draft);
    addPage(readingPage);
    mappingPage = new MappingPage(draft, readingPage);
    addPage(mappingPage);
  }

  @Override
  public IWizardPage getNextPage(IWizardPage page) {
    return page == filesPage && !readingPage.hasChoice() ? mappingPage : super.getNextPage(page);
  }

  @Override
  public IWizardPage getPreviousPage(IWizardPage page) {
    return page == mappingPage && !readingPage.hasChoice()
        ? filesPage
        : super.getPreviousPage(page);
  }

  @Override
  public IWizardPage getStartingPage() {
    return isNew() ? filesPage : mappingPage;
  }

  @Override
  public boolean canFinish() {
    return draft.isUsable();
  }

  @Override
  public boolean performFinish() {
    return Failures.attempt(
        getShell(),
        () -> {
          DataSource chosen = draft.source();
          DataSource source =
              filesPage.wantsCopy()
                  ? Waiting.on("Copying the files", progress -> project.copied(chosen, progress))
                  : project.relative(chosen);
          editor
              .document()
              .apply(
                  isNew()
                      ? DataKeys.changes(index, source)
                      : DataKeys.changes(index, entries.get(index), source));
          ProjectWatch.scanSoon();
        });
  }

  private boolean isNew() {
    return index == entries.size();
  }

  private void open() {
    WizardDialog dialog =
        new WizardDialog(editor.getSite().getShell(), this) {
          @Override
          protected Point getInitialSize() {
            return new Point(WIDTH, HEIGHT);
          }

          @Override
          protected void updateSize(IWizardPage page) {
            // The pages stretch and shrink with the dialog, which keeps the size that the user gave
            // it.
          }
        };
    dialog.setHelpAvailable(false);
    if (dialog.open() == Window.OK) {
      editor.getSite().getPage().activate(editor);
      editor.showPage(DataView.EDITOR_PAGE);
    }
  }
}
