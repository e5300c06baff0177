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
import org.rivalry.experiment.ModelLookup;
import org.rivalry.experiment.ValueType;
import org.rivalry.experiment.task.Request;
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
  private FactsPage factsPage;
  private ReadingPage readingPage;
  private CheckPage checkPage;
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
    Request request = editor.checkedRequest();
    Path folder = editor.path().resolveSibling("");
    factsPage =
        new FactsPage(
            draft,
            new ValueType.Context(
                request.experiment().setup(),
                new ModelLookup(request.environment().format().catalogue()).from(folder)));
    readingPage = new ReadingPage(draft);
    mappingPage = new MappingPage(draft);
    checkPage = new CheckPage(draft, mappingPage, folder);
    List.of(filesPage, factsPage, readingPage, mappingPage, checkPage).forEach(this::addPage);
  }

  /** The mapping stands in the way only where the files give no trials without it. */
  @Override
  public IWizardPage getNextPage(IWizardPage page) {
    if (page == filesPage) {
      return draft.needsNoFacts() ? checkPage : factsPage;
    }
    if (page == factsPage && readingPage.hasChoice()) {
      return readingPage;
    }
    if (page == mappingPage) {
      return draft.isUsable() ? checkPage : null;
    }
    return page == checkPage ? null : draft.isUsable() ? checkPage : mappingPage;
  }

  @Override
  public IWizardPage getPreviousPage(IWizardPage page) {
    if (page == filesPage || page == factsPage) {
      return page == filesPage ? null : filesPage;
    }
    if (page != readingPage && readingPage.hasChoice()) {
      return readingPage;
    }
    return draft.needsNoFacts() ? filesPage : factsPage;
  }

  @Override
  public IWizardPage getStartingPage() {
    if (isNew()) {
      return filesPage;
    }
    DataOptions options = entries.get(index).options();
    return options.strict() ? checkPage : factsPage;
  }

  /** Not before the owner has seen the reading, unless the files describe themselves. */
  @Override
  public boolean canFinish() {
    IWizardPage page = getContainer().getCurrentPage();
    return draft.needsNoFacts() || draft.isUsable() && (page == checkPage || page == mappingPage);
  }

  @Override
  public boolean performFinish() {
    return Failures.attempt(
        getShell(),
        () -> {
          DataSource drafted = draft.source();
          // A confirmed reading is stored spelt out, so that it is never guessed again.
          DataSource chosen =
              draft.needsNoFacts() || !draft.outcome().imported().confirmed()
                  ? drafted
                  : Waiting.on(
                          "Checking the reading", progress -> draft.speltOut(drafted, progress))
                      .map(drafted::with)
                      .orElse(drafted);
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
