package org.rivalry.workbench.models;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IRewriteTarget;
import org.eclipse.jface.text.TextViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IEditorReference;
import org.eclipse.ui.IWorkbenchPage;
import org.rivalry.common.toml.Problem;
import org.rivalry.engine.Model;
import org.rivalry.equations.ModelFormat;
import org.rivalry.equations.ModelReading;
import org.rivalry.equations.ModelTexts;
import org.rivalry.equations.TextModel;
import org.rivalry.experiment.ModelValues;
import org.rivalry.experiment.toml.TextEdit;
import org.rivalry.views.ExperimentSource;
import org.rivalry.views.work.Failures;
import org.rivalry.workbench.document.ExperimentPart;
import org.rivalry.workbench.document.ModelPart;
import org.rivalry.workbench.editor.source.ProblemMarkers;
import org.rivalry.workbench.editor.source.SourcePainter;
import org.rivalry.workbench.projects.NotesEditor;
import org.rivalry.workbench.projects.Opening;
import org.rivalry.workbench.ui.Banner;
import org.rivalry.workbench.ui.Fonts;

/** A model's text in colour, checked as it is typed. The charts and its experiments follow it. */
public final class ModelEditor extends NotesEditor implements ModelPart {
  private static final String ID = "org.rivalry.workbench.model";
  private static final int TYPING_PAUSE_MS = 300;

  private final Runnable refresh = this::refresh;
  private final ProblemMarkers markers = new ProblemMarkers();
  private final ModelPreview preview = new ModelPreview(this);
  private String readText = "";
  private ModelReading reading = ModelFormat.read(readText);
  private Optional<ExperimentPart> origin = Optional.empty();
  private Optional<Path> file = Optional.empty();

  // The platform builds an editor in stages, so these cannot be set by the constructor.
  private @Nullable ModelBar bar;
  private @Nullable Banner banner;
  private @Nullable SourcePainter painter;

  /** Shows the equations of an experiment's model: its file, or else a text that is read-only. */
  public static void openFor(ExperimentPart experiment) throws IOException, CoreException {
    IWorkbenchPage page = experiment.getSite().getPage();
    Model model = experiment.document().reading().draft().orElseThrow().setup().model();
    IEditorInput input =
        model instanceof TextModel typed
            ? Opening.input(experiment.document().models().fileOf(typed.path()))
            : new BuiltInModelInput(model.id(), ModelTexts.require(model));
    if (page.openEditor(input, ID) instanceof ModelEditor editor) {
      editor.origin = Optional.of(experiment);
      editor.preview.choose(new ModelPreview.InExperiment(experiment));
      editor.refresh();
    }
  }

  /** An experiment's notice, with a link to its model if that has an error. */
  public static Banner.Notice withLinkToFaultyModel(Banner.Notice notice, ExperimentPart part) {
    Optional<Path> model = part.document().modelFiles().faulty();
    Failures.Attempt open = () -> Opening.open(part.getSite().getPage(), model.orElseThrow());
    return model.isEmpty()
        ? notice
        : new Banner.Notice(
            true,
            notice.text(),
            "Open the model",
            () -> Failures.attempt(part.getSite().getShell(), open));
  }

  @Override
  public Optional<Path> file() {
    return file;
  }

  @Override
  public ModelReading reading() {
    return reading;
  }

  @Override
  @NonNullByDefault({})
  public void createPartControl(Composite parent) {
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(parent);
    bar = new ModelBar(parent, this, preview);
    Composite body = new Composite(parent, SWT.NONE);
    GridDataFactory.fillDefaults().grab(true, true).hint(1, 1).applyTo(body);
    body.setLayout(new FillLayout());
    super.createPartControl(body);
    // Below the text, so that no line moves under the caret when it appears.
    banner = new Banner(parent);
    StyledText text = getSourceViewer().getTextWidget();
    text.setFont(Fonts.derived(text, SWT.NORMAL, -1));
    setWordWrap(true);
    text.setLeftMargin(8);
    text.setWrapIndent(24);
    painter = new SourcePainter((TextViewer) getSourceViewer());
    getSourceViewer()
        .addTextListener(
            event -> {
              if (event.getDocumentEvent() != null) {
                text.getDisplay().timerExec(TYPING_PAUSE_MS, refresh);
              }
            });
    refresh();
  }

  @Override
  @NonNullByDefault({})
  protected void doSetInput(IEditorInput input) throws CoreException {
    super.doSetInput(input);
    file = Opening.pathOf(input);
    read();
    Display.getCurrent().asyncExec(refresh);
  }

  @Override
  protected boolean isLineNumberRulerVisible() {
    return true;
  }

  @Override
  public void setFocus() {
    super.setFocus();
    // Experiments may have been opened, changed or closed meanwhile.
    refresh();
  }

  @Override
  @NonNullByDefault({})
  public <T> T getAdapter(Class<T> type) {
    return type == ExperimentSource.class && file.isPresent()
        ? type.cast(preview)
        : super.getAdapter(type);
  }

  @Override
  public void dispose() {
    Display.getCurrent().timerExec(-1, refresh);
    painter = null;
    file = Optional.empty();
    markers.show(getEditorInput(), List.of());
    IWorkbenchPage page = getSite().getPage();
    super.dispose();
    Display.getCurrent().asyncExec(() -> notifyExperiments(page));
  }

  /** The open experiment that the charts show with this model. */
  public Optional<ExperimentPart> shownExperiment() {
    return preview.content() instanceof ModelPreview.InExperiment in
        ? Optional.of(in.editor())
        : Optional.empty();
  }

  /** The experiment from which this was opened, while that is open. */
  Optional<ExperimentPart> origin() {
    return origin.filter(
        each -> (Object) getSite().getPage().findEditor(each.getEditorInput()) == each);
  }

  /** Throws {@link org.rivalry.common.BadInputException} for the text's first error. */
  TextModel checkedModel() {
    refresh();
    return reading.orThrow(getPartName());
  }

  IRewriteTarget history() {
    return ((TextViewer) getSourceViewer()).getRewriteTarget();
  }

  /** Writes values into the text, as when a point is dragged in a chart. */
  void setValues(Map<String, Double> values) {
    refresh();
    if (reading.model().isPresent() && isEditable()) {
      TextEdit edit = ModelValues.edit(readText, values);
      try {
        document().orElseThrow().replace(edit.offset(), edit.length(), edit.replacement());
      } catch (BadLocationException e) {
        throw new IllegalStateException(e);
      }
      refresh();
    }
  }

  /** Reads the text as it stands, without waiting for a pause in the typing. */
  public void refresh() {
    @Nullable SourcePainter shown = painter;
    if (shown == null) {
      return;
    }
    read();
    List<Problem> problems = reading.problems();
    shown.show(problems);
    markers.show(getEditorInput(), problems);
    notifyExperiments(getSite().getPage());
    Objects.requireNonNull(banner)
        .show(preview.mismatch().or(() -> SourcePainter.notice(problems, this::goTo)));
    preview.announce();
    Objects.requireNonNull(bar).refresh();
  }

  private void goTo(Problem problem) {
    selectAndReveal(problem.offset(), problem.length());
    setFocus();
  }

  private void read() {
    String text = document().map(IDocument::get).orElse("");
    if (!text.equals(readText)) {
      readText = text;
      reading = ModelFormat.read(text);
    }
  }

  private Optional<IDocument> document() {
    return Optional.ofNullable(getDocumentProvider().getDocument(getEditorInput()));
  }

  private static void notifyExperiments(IWorkbenchPage page) {
    for (IEditorReference each : page.getEditorReferences()) {
      @Nullable IEditorPart editor = each.getEditor(false);
      if (editor instanceof ExperimentPart experiment) {
        experiment.document().modelFiles().check();
      }
    }
  }
}
