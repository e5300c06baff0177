package org.rivalry.workbench.models;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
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
import org.eclipse.ui.ISources;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.services.IEvaluationService;
import org.rivalry.common.toml.Problem;
import org.rivalry.engine.Setup;
import org.rivalry.experiment.ModelValues;
import org.rivalry.experiment.toml.TextEdit;
import org.rivalry.views.ExperimentSource;
import org.rivalry.views.work.Failures;
import org.rivalry.workbench.document.DefinitionKind;
import org.rivalry.workbench.document.DefinitionPart;
import org.rivalry.workbench.document.DefinitionReading;
import org.rivalry.workbench.document.ExperimentPart;
import org.rivalry.workbench.editor.source.ProblemMarkers;
import org.rivalry.workbench.editor.source.SourcePainter;
import org.rivalry.workbench.projects.NotesEditor;
import org.rivalry.workbench.projects.Opening;
import org.rivalry.workbench.ui.Banner;
import org.rivalry.workbench.ui.Fonts;

/**
 * The text of a model or a paradigm in colour, checked as it is typed. The charts and its
 * experiments follow it.
 */
public class DefinitionEditor extends NotesEditor implements DefinitionPart {
  private static final String ID_PREFIX = "org.rivalry.workbench.";
  private static final int TYPING_PAUSE_MS = 300;

  private final Runnable refresh = this::refresh;
  private final ProblemMarkers markers = new ProblemMarkers();
  private final DefinitionPreview preview = new DefinitionPreview(this);
  private String readText = "";
  private DefinitionReading reading = kind().read(readText);
  private Optional<ExperimentPart> origin = Optional.empty();
  private Optional<Path> file = Optional.empty();

  // The platform builds an editor in stages, so these cannot be set by the constructor.
  private @Nullable DefinitionBar bar;
  private @Nullable Banner banner;
  private @Nullable SourcePainter painter;

  /** Shows an experiment's model or paradigm: its file, or else a text that is read-only. */
  public static void openFor(ExperimentPart experiment, DefinitionKind kind)
      throws IOException, CoreException {
    IWorkbenchPage page = experiment.getSite().getPage();
    Setup setup = experiment.document().reading().draft().orElseThrow().setup();
    IEditorInput input =
        kind.isFileIn(setup)
            ? Opening.input(experiment.document().models().fileOf(kind.nameIn(setup)))
            : new BuiltInInput(kind, kind.nameIn(setup), kind.textIn(setup));
    if (page.openEditor(input, ID_PREFIX + kind.id()) instanceof DefinitionEditor editor) {
      editor.origin = Optional.of(experiment);
      editor.preview.choose(new DefinitionPreview.InExperiment(experiment));
      editor.refresh();
    }
  }

  /** An experiment's notice, with a link to its model or paradigm if that has an error. */
  public static Banner.Notice withLinkToFaultyFile(Banner.Notice notice, ExperimentPart part) {
    for (DefinitionKind kind : DefinitionKind.values()) {
      Optional<Path> faulty = part.document().definitionFiles().faulty(kind);
      if (faulty.isPresent()) {
        Failures.Attempt open = () -> Opening.open(part.getSite().getPage(), faulty.get());
        return new Banner.Notice(
            true,
            notice.text(),
            "Open the " + kind.id(),
            () -> Failures.attempt(part.getSite().getShell(), open));
      }
    }
    return notice;
  }

  @Override
  public DefinitionKind kind() {
    return DefinitionKind.MODEL;
  }

  @Override
  public Optional<Path> file() {
    return file;
  }

  @Override
  public DefinitionReading reading() {
    return reading;
  }

  @Override
  @NonNullByDefault({})
  public void createPartControl(Composite parent) {
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(parent);
    bar = new DefinitionBar(parent, this, preview);
    Composite body = new Composite(parent, SWT.NONE);
    GridDataFactory.fillDefaults().grab(true, true).hint(1, 1).applyTo(body);
    body.setLayout(new FillLayout());
    super.createPartControl(createAroundText(body));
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
    return type == ExperimentSource.class && file.isPresent() && kind() == DefinitionKind.MODEL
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

  /** The open experiment that the charts show with this text. */
  public Optional<ExperimentPart> shownExperiment() {
    return preview.content() instanceof DefinitionPreview.InExperiment in
        ? Optional.of(in.editor())
        : Optional.empty();
  }

  /** Whether this text is built in, and is that of an experiment's model or paradigm. */
  boolean usesBuiltIn(ExperimentPart experiment) {
    return getEditorInput() instanceof BuiltInInput input
        && experiment
            .document()
            .reading()
            .draft()
            .filter(draft -> kind().nameIn(draft.setup()).equals(input.id()))
            .isPresent();
  }

  /** The experiment from which this was opened, while that is open. */
  Optional<ExperimentPart> origin() {
    return origin.filter(
        each -> (Object) getSite().getPage().findEditor(each.getEditorInput()) == each);
  }

  /** Adds what goes with the text, and returns the text's parent. */
  Composite createAroundText(Composite body) {
    return body;
  }

  /** Called when the text has been read again. */
  void showBesideText(String text, List<Problem> problems) {}

  final DefinitionPreview preview() {
    return preview;
  }

  /** What the text means as it stands. */
  final DefinitionReading currentReading() {
    refresh();
    return reading;
  }

  IRewriteTarget history() {
    return ((TextViewer) getSourceViewer()).getRewriteTarget();
  }

  /** Writes values into the text, as when a point is dragged in a chart. */
  void setValues(Map<String, Double> values) {
    refresh();
    if (reading.model().isPresent() && isEditable()) {
      apply(ModelValues.edit(readText, values));
    }
  }

  final void apply(TextEdit edit) {
    try {
      document().orElseThrow().replace(edit.offset(), edit.length(), edit.replacement());
    } catch (BadLocationException e) {
      throw new IllegalStateException(e);
    }
    refresh();
  }

  /** Reads the text as it stands, without waiting for a pause in the typing. */
  public void refresh() {
    @Nullable SourcePainter shown = painter;
    if (shown == null) {
      return;
    }
    read();
    notifyExperiments(getSite().getPage());
    Optional<Problem> withModel =
        reading.paradigm().flatMap(paradigm -> paradigm.problemWith(preview.model()));
    List<Problem> problems =
        Stream.concat(withModel.stream(), reading.problems().stream()).toList();
    shown.show(problems);
    markers.show(getEditorInput(), problems);
    Objects.requireNonNull(banner)
        .show(
            preview
                .mismatch()
                .filter(any -> withModel.isEmpty())
                .or(() -> SourcePainter.notice(problems, this::goTo)));
    preview.announce();
    Objects.requireNonNull(bar).refresh();
    showBesideText(readText, problems);
    // The toolbar's Undo does not listen to the text.
    getSite().getService(IEvaluationService.class).requestEvaluation(ISources.ACTIVE_EDITOR_NAME);
  }

  void goTo(Problem problem) {
    selectAndReveal(problem.offset(), problem.length());
    setFocus();
  }

  private void read() {
    String text = document().map(IDocument::get).orElse("");
    if (!text.equals(readText)) {
      readText = text;
      reading = kind().read(text);
    }
  }

  private Optional<IDocument> document() {
    return Optional.ofNullable(getDocumentProvider().getDocument(getEditorInput()));
  }

  private static void notifyExperiments(IWorkbenchPage page) {
    for (IEditorReference each : page.getEditorReferences()) {
      @Nullable IEditorPart editor = each.getEditor(false);
      if (editor instanceof ExperimentPart experiment) {
        experiment.document().definitionFiles().check();
      }
    }
  }
}
