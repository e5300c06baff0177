package org.rivalry.workbench.editor;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.IResourceChangeListener;
import org.eclipse.core.resources.IResourceDelta;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.text.IDocument;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.IFileEditorInput;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.ide.IGotoMarker;
import org.eclipse.ui.part.FileEditorInput;
import org.eclipse.ui.part.MultiPageEditorPart;
import org.rivalry.common.BadInputException;
import org.rivalry.common.toml.Problem;
import org.rivalry.experiment.task.Request;
import org.rivalry.experiment.toml.TextEdit;
import org.rivalry.extensions.Installed;
import org.rivalry.views.ExperimentSource;
import org.rivalry.views.canvas.FigureContext;
import org.rivalry.views.work.Failures;
import org.rivalry.workbench.data.DataView;
import org.rivalry.workbench.document.EditorPage;
import org.rivalry.workbench.document.ExperimentDocument;
import org.rivalry.workbench.document.ExperimentPart;
import org.rivalry.workbench.editor.form.DataPage;
import org.rivalry.workbench.editor.form.FitPage;
import org.rivalry.workbench.editor.form.ParametersPage;
import org.rivalry.workbench.editor.form.PlanPage;
import org.rivalry.workbench.editor.form.SimulationPage;
import org.rivalry.workbench.editor.form.SweepPage;
import org.rivalry.workbench.editor.source.ProblemMarkers;
import org.rivalry.workbench.editor.source.SourcePage;
import org.rivalry.workbench.editor.source.SourcePainter;
import org.rivalry.workbench.models.DefinitionEditor;
import org.rivalry.workbench.projects.FigureFiles;
import org.rivalry.workbench.projects.FileNames;
import org.rivalry.workbench.projects.Opening;
import org.rivalry.workbench.projects.ProjectWatch;
import org.rivalry.workbench.projects.Projects;
import org.rivalry.workbench.ui.Banner;
import org.rivalry.workbench.ui.Palette;

/** The editor of a {@code .rivalry} file: form pages and a source page on one document. */
public final class ExperimentEditor extends MultiPageEditorPart
    implements ExperimentPart, IGotoMarker {
  private static final int TYPING_PAUSE_MS = 300;

  private final Runnable announce = () -> document().announce();
  private final ExperimentDocument document =
      new ExperimentDocument(Installed.load(), this::path, this::typed);
  private final List<LazyPage> pages = new ArrayList<>();
  private final ProblemMarkers markers = new ProblemMarkers();
  private final IResourceChangeListener moves = this::followMove;

  private boolean wasDirty;

  // The platform builds an editor in stages, so these cannot be set by the constructor.
  private @Nullable FileLink link;
  private @Nullable Banner banner;
  private @Nullable EditorCommands commands;

  @Override
  public ExperimentDocument document() {
    return document;
  }

  @Override
  public void showPage(String title) {
    pages.stream()
        .filter(page -> page.title().equals(title))
        .forEach(page -> setActivePage(pages.indexOf(page)));
  }

  @Override
  public Path path() {
    return link().path();
  }

  @Override
  public Request checkedRequest() {
    String name = String.valueOf(path().getFileName());
    pages.forEach(EditorPage::commitInput);
    for (LazyPage page : pages) {
      if (page.hasPendingInput()) {
        setActivePage(pages.indexOf(page));
        throw new BadInputException(
            name,
            "A field on the " + page.title() + " page cannot be read.",
            "Correct it, or press Esc in it.");
      }
    }
    return document.request();
  }

  @Override
  @NonNullByDefault({})
  public void init(IEditorSite site, IEditorInput input) throws PartInitException {
    super.init(site, input);
    link =
        new FileLink(
            Opening.pathOf(input)
                .orElseThrow(() -> new PartInitException("This is not a file on the disk.")),
            document);
    setPartName(input.getName());
    ResourcesPlugin.getWorkspace()
        .addResourceChangeListener(moves, IResourceChangeEvent.POST_CHANGE);
  }

  @Override
  @NonNullByDefault({})
  protected Composite createPageContainer(Composite parent) {
    Composite whole = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(whole);
    FigureContext.setExperiment(whole, () -> Optional.of(path()), () -> true);
    Composite tabs = new Composite(whole, SWT.NONE);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(tabs);
    // Below the pages, so that nothing moves under the pointer when it appears.
    banner = new Banner(whole);
    return tabs;
  }

  @Override
  protected void createPages() {
    CTabFolder tabs = (CTabFolder) getContainer();
    tabs.setTabPosition(SWT.TOP);
    tabs.setTabHeight(tabs.getTabHeight() + 6);
    tabs.setSelectionBackground(Palette.of(tabs).ground());
    tabs.setSelectionForeground(Palette.of(tabs).text());
    add("Parameters", place -> new ParametersPage(place, this, this::updateState));
    add("Simulation", place -> new SimulationPage(place, document, this::updateState));
    add("Sweep", place -> new SweepPage(place, document, this::updateState));
    add(DataView.EDITOR_PAGE, place -> new DataPage(place, this, this::updateState));
    add("Fit", place -> new FitPage(place, this, this::updateState));
    add("Plan", place -> new PlanPage(place, document, this::updateState));
    add("Source", place -> new SourcePage(place, document));
    createCommands();
    document.addListener(this::refresh);
    setActivePage(document.experiment().isPresent() || link().isPending() ? 0 : sourceIndex());
    link().watch(tabs);
    document.definitionFiles().watch(tabs);
  }

  private void add(String title, Function<Composite, EditorPage> builder) {
    LazyPage page = new LazyPage(getContainer(), title, builder);
    pages.add(page);
    setPageText(addPage(page.control()), title);
  }

  /** Whether the page in front shows a result of its own, in place of the live charts. */
  public boolean showsResult() {
    return getActivePage() >= 0 && pages.get(getActivePage()).hasResult();
  }

  @Override
  public void setFocus() {
    if (getActivePage() >= 0) {
      // The data files may have changed while another part or program had the focus.
      pages.get(getActivePage()).refresh();
      pages.get(getActivePage()).setFocus();
    }
  }

  private void createCommands() {
    EditorCommands all = new EditorCommands(this, getContainer());
    all.add(
        IWorkbenchCommandConstants.EDIT_UNDO,
        () -> hasPendingInput() || document.canUndo(),
        () -> {
          if (hasPendingInput()) {
            pages.forEach(EditorPage::discardInput);
          } else {
            document.undo().ifPresent(this::showEdit);
          }
        });
    all.add(
        IWorkbenchCommandConstants.EDIT_REDO,
        document::canRedo,
        () -> document.redo().ifPresent(this::showEdit));
    all.add(
        IWorkbenchCommandConstants.EDIT_FIND_AND_REPLACE,
        () -> true,
        () -> {
          setActivePage(sourceIndex());
          source().find();
        });
    commands = all;
  }

  @Override
  protected void pageChange(int index) {
    pages.forEach(EditorPage::commitInput);
    refresh();
    super.pageChange(index);
  }

  @Override
  public boolean isDirty() {
    return link().isDirty() || hasPendingInput();
  }

  @Override
  @NonNullByDefault({})
  public void doSave(IProgressMonitor monitor) {
    pages.forEach(EditorPage::commitInput);
    boolean saved = Failures.attempt(getSite().getShell(), () -> link().save(getSite().getShell()));
    if (monitor != null && (!saved || hasPendingInput())) {
      // Keeps the editor open if it was about to close.
      monitor.setCanceled(true);
    }
    ProjectWatch.scanSoon();
    refresh();
  }

  @Override
  public boolean isSaveAsAllowed() {
    return link().isLoaded();
  }

  @Override
  public void doSaveAs() {
    pages.forEach(EditorPage::commitInput);
    Shell shell = getSite().getShell();
    FileNames.askWhereToSave(shell, path(), Projects.EXTENSION)
        .ifPresent(
            target ->
                Failures.attempt(
                    shell,
                    () -> {
                      Path original = path();
                      link().saveAs(target);
                      FigureFiles.copy(original, target);
                      showInput(Opening.input(target));
                    }));
  }

  @Override
  @NonNullByDefault({})
  public void gotoMarker(IMarker marker) {
    int start = marker.getAttribute(IMarker.CHAR_START, 0);
    showInSource(start, marker.getAttribute(IMarker.CHAR_END, start) - start);
  }

  @Override
  @NonNullByDefault({})
  public <T> T getAdapter(Class<T> type) {
    if (type == IDocument.class && link().isLoaded()) {
      return type.cast(document.document());
    }
    return type == ExperimentSource.class ? type.cast(document) : super.getAdapter(type);
  }

  @Override
  public void dispose() {
    ResourcesPlugin.getWorkspace().removeResourceChangeListener(moves);

    Display.getCurrent().timerExec(-1, announce);
    markers.show(getEditorInput(), List.of());
    document.close();
    super.dispose();
  }

  private void typed() {
    updateState();
    Display.getCurrent().timerExec(TYPING_PAUSE_MS, announce);
  }

  private void refresh() {
    if (getActivePage() < 0 || getContainer().isDisposed()) {
      return;
    }
    sourceInFront().ifPresent(source -> source.setEditable(link().isLoaded()));
    pages.get(getActivePage()).refresh();
    List<Problem> problems = link().isLoaded() ? document.reading().faults() : List.of();
    Objects.requireNonNull(banner).show(link().notice().or(() -> notice(problems)));
    markers.show(getEditorInput(), problems);
    updateState();
  }

  private Optional<Banner.Notice> notice(List<Problem> problems) {
    return SourcePainter.notice(problems, first -> showInSource(first.offset(), first.length()))
        .map(notice -> DefinitionEditor.withLinkToFaultyFile(notice, this));
  }

  private void updateState() {
    if (commands != null) {
      commands.update();
    }
    if (wasDirty != isDirty()) {
      wasDirty = !wasDirty;
      firePropertyChange(PROP_DIRTY);
    }
  }

  private void showInSource(int offset, int length) {
    setActivePage(sourceIndex());
    source().select(offset, length);
  }

  /** Any thread calls this. */
  private void followMove(IResourceChangeEvent event) {
    if (getEditorInput() instanceof IFileEditorInput input) {
      @Nullable IResourceDelta change = event.getDelta().findMember(input.getFile().getFullPath());
      if (change != null && (change.getFlags() & IResourceDelta.MOVED_TO) != 0) {
        showInputSoon(ResourcesPlugin.getWorkspace().getRoot().getFile(change.getMovedToPath()));
      } else if (input.getFile().exists() && !Projects.pathOf(input.getFile()).equals(path())) {
        // A project that moves on the disk and keeps its name leaves no such trace.
        showInputSoon(input.getFile());
      }
    }
  }

  private void showInputSoon(IFile file) {
    PlatformUI.getWorkbench()
        .getDisplay()
        .asyncExec(
            () -> {
              if (file.exists() && !getContainer().isDisposed()) {
                link().movedTo(Projects.pathOf(file));

                showInput(new FileEditorInput(file));
              }
            });
  }

  private void showInput(IEditorInput input) {
    setInputWithNotify(input);
    setPartName(input.getName());
    refresh();
  }

  private boolean hasPendingInput() {
    return pages.stream().anyMatch(EditorPage::hasPendingInput);
  }

  private void showEdit(TextEdit edit) {
    sourceInFront().ifPresent(source -> source.showEdit(edit));
  }

  private Optional<SourcePage> sourceInFront() {
    return getActivePage() == sourceIndex() ? Optional.of(source()) : Optional.empty();
  }

  private SourcePage source() {
    return (SourcePage) pages.get(sourceIndex()).built();
  }

  private int sourceIndex() {
    return pages.size() - 1;
  }

  private FileLink link() {
    return Objects.requireNonNull(link);
  }
}
