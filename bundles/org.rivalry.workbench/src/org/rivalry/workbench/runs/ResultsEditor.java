package org.rivalry.workbench.runs;

import java.io.IOException;
import java.nio.file.Path;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.Optional;
import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.IResourceChangeListener;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.IFileEditorInput;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.part.EditorPart;
import org.rivalry.charts.report.Report;
import org.rivalry.charts.results.ResultsFolder;
import org.rivalry.charts.results.SavedReport;
import org.rivalry.common.BadInputException;
import org.rivalry.views.canvas.FigureContext;
import org.rivalry.views.work.Failures;
import org.rivalry.views.work.LatestWork;
import org.rivalry.workbench.projects.Opening;
import org.rivalry.workbench.ui.Fonts;
import org.rivalry.workbench.ui.Labels;
import org.rivalry.workbench.ui.Palette;

/** Shows a results folder as its report, figures and tables. Its input is the folder's manifest. */
public final class ResultsEditor extends EditorPart {
  private static final DateTimeFormatter WHEN =
      DateTimeFormatter.ofPattern("d MMMM yyyy, HH:mm", Locale.ENGLISH)
          .withZone(ZoneId.systemDefault());

  private final IResourceChangeListener removal = this::closeIfGone;
  private Runnable focus = () -> {};

  public Path folder() {
    return Opening.pathOf(getEditorInput()).orElseThrow().getParent();
  }

  @Override
  @NonNullByDefault({})
  public void init(IEditorSite site, IEditorInput input) {
    setSite(site);
    setInput(input);
    setPartName(String.valueOf(folder().getFileName()));
    ResourcesPlugin.getWorkspace()
        .addResourceChangeListener(removal, IResourceChangeEvent.POST_CHANGE);
  }

  @Override
  @NonNullByDefault({})
  public void createPartControl(Composite parent) {
    Composite whole = new Composite(parent, SWT.NONE);
    whole.setBackground(Palette.of(whole).ground());
    whole.setBackgroundMode(SWT.INHERIT_DEFAULT);
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(whole);
    focus = whole::setFocus;
    try {
      ResultsFolder results = ResultsFolder.open(folder());
      FigureContext.setResults(whole, results);
      createHeader(whole, results);
      GridDataFactory.fillDefaults().applyTo(new Label(whole, SWT.SEPARATOR | SWT.HORIZONTAL));
      createBody(whole, results);
    } catch (IOException | BadInputException e) {
      whole.setLayout(new FillLayout());
      new ResultPane(whole).showFault(Failures.inOneLine(e));
    }
  }

  private void createHeader(Composite parent, ResultsFolder results) {
    Composite header = new Composite(parent, SWT.NONE);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(header);
    GridLayoutFactory.fillDefaults().numColumns(5).margins(12, 8).spacing(8, 0).applyTo(header);
    Label title = new Label(header, SWT.NONE);
    title.setFont(Fonts.derived(title, SWT.BOLD, 2));
    title.setText(Labels.literal(results.title()));
    GridDataFactory.fillDefaults()
        .align(SWT.FILL, SWT.CENTER)
        .grab(true, false)
        .hint(100, SWT.DEFAULT)
        .applyTo(title);
    Label when = new Label(header, SWT.NONE);
    when.setText(WHEN.format(results.created()));
    when.setForeground(Palette.of(when).muted());
    button(
        header,
        "Open in Browser",
        "Open report.html in your browser",
        () -> Opening.inSystem(results.report()));
    button(
        header,
        "Show Files",
        "Show the files in your file manager",
        () -> Opening.inSystem(results.folder()));
    results
        .experiment()
        .ifPresent(
            file ->
                button(
                    header,
                    "Settings Used",
                    "Open the experiment as it was run",
                    () -> Opening.inEditor(getSite().getPage(), file)));
  }

  private static void button(Composite parent, String text, String tip, Failures.Attempt action) {
    Button button = new Button(parent, SWT.PUSH);
    button.setText(text);
    button.setToolTipText(tip);
    button.addListener(SWT.Selection, event -> Failures.attempt(button.getShell(), action));
  }

  private void createBody(Composite parent, ResultsFolder results) {
    SashForm halves = new SashForm(parent, SWT.HORIZONTAL);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(halves);
    Tree contents = new Tree(halves, SWT.SINGLE);
    ResultPane pane = new ResultPane(halves);
    halves.setWeights(27, 73);
    new LatestWork<Optional<Report>>(
            contents,
            "Reading the report",
            new ResultsContents(contents, pane, results)::list,
            pane::showFault)
        .submit((progress, drafts) -> SavedReport.read(results.folder().resolve(SavedReport.FILE)));
    focus = contents::setFocus;
  }

  /** Any thread calls this. Results that were moved or deleted leave nothing to show. */
  private void closeIfGone(IResourceChangeEvent event) {
    if (getEditorInput() instanceof IFileEditorInput input && !input.exists()) {
      PlatformUI.getWorkbench()
          .getDisplay()
          .asyncExec(() -> getSite().getPage().closeEditor(this, false));
    }
  }

  @Override
  public void setFocus() {
    focus.run();
  }

  @Override
  public void dispose() {
    ResourcesPlugin.getWorkspace().removeResourceChangeListener(removal);
    super.dispose();
  }

  @Override
  public boolean isDirty() {
    return false;
  }

  @Override
  public boolean isSaveAsAllowed() {
    return false;
  }

  @Override
  @NonNullByDefault({})
  public void doSave(IProgressMonitor monitor) {
    // Results are never changed.
  }

  @Override
  public void doSaveAs() {
    // Results are never changed.
  }
}
