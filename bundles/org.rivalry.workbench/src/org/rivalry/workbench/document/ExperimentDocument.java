package org.rivalry.workbench.document;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.core.runtime.ListenerList;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.Document;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IDocumentListener;
import org.eclipse.text.undo.DocumentUndoManager;
import org.eclipse.text.undo.IDocumentUndoManager;
import org.rivalry.common.BadInputException;
import org.rivalry.common.plugin.PluginException;
import org.rivalry.common.text.TextEncoding;
import org.rivalry.engine.Catalogue;
import org.rivalry.engine.Setup;
import org.rivalry.engine.Simulation;
import org.rivalry.experiment.Experiment;
import org.rivalry.experiment.ExperimentFile;
import org.rivalry.experiment.ExperimentFormat;
import org.rivalry.experiment.ExperimentText;
import org.rivalry.experiment.ModelLookup;
import org.rivalry.experiment.Reading;
import org.rivalry.experiment.SimulationKeys;
import org.rivalry.experiment.ValueType;
import org.rivalry.experiment.task.LoadedData;
import org.rivalry.experiment.task.Request;
import org.rivalry.experiment.toml.Change;
import org.rivalry.experiment.toml.TextEdit;
import org.rivalry.extensions.Installed;
import org.rivalry.views.ExperimentSource;

/**
 * An experiment's text while it is edited, with what it means and its history. Forms and views
 * change it by the smallest text edits. Use it on the UI thread alone.
 */
public final class ExperimentDocument implements ExperimentSource {
  private static final int UNDO_LIMIT = 1000;

  private final IDocument document = new Document();
  private final Installed installed;
  private final Supplier<Path> file;
  private Optional<LoadedData> data = Optional.empty();
  private final ListenerList<Runnable> listeners = new ListenerList<>();
  private final IDocumentUndoManager history = new DocumentUndoManager(document);
  private final DefinitionFiles definitionFiles = new DefinitionFiles(this::definitionChanged);
  private TextEncoding encoding = TextEncoding.UTF_8;
  private Optional<Reading> reading = Optional.empty();
  private boolean editing;
  private boolean inGesture;
  private TextEdit lastEdit = new TextEdit(0, 0, "");

  /**
   * @param onTyping called when the text is changed directly, as the source page does; it should
   *     lead to {@link #announce} once the typing pauses
   */
  public ExperimentDocument(Installed installed, Supplier<Path> file, Runnable onTyping) {
    this.installed = installed;
    this.file = file;
    history.connect(this);
    history.setMaximalUndoLevel(UNDO_LIMIT);
    document.addDocumentListener(
        new IDocumentListener() {
          @Override
          @NonNullByDefault({})
          public void documentAboutToBeChanged(DocumentEvent event) {
            lastEdit =
                new TextEdit(
                    event.getOffset(), event.getLength(), Objects.toString(event.getText(), ""));
          }

          @Override
          @NonNullByDefault({})
          public void documentChanged(DocumentEvent event) {
            reading = Optional.empty();
            if (!editing) {
              onTyping.run();
            }
          }
        });
  }

  public IDocument document() {
    return document;
  }

  public Catalogue catalogue() {
    return installed.catalogue();
  }

  /** Finds a model or a paradigm by its id, or by its path from the experiment's folder. */
  public ModelLookup models() {
    return new ModelLookup(catalogue())
        .from(file.get().toAbsolutePath().resolveSibling(""))
        .loading(definitionFiles::loadModel)
        .loadingParadigms(definitionFiles::loadParadigm);
  }

  /** Those that the text names. */
  public DefinitionFiles definitionFiles() {
    reading();
    return definitionFiles;
  }

  @Override
  public Optional<Path> file() {
    return Optional.of(file.get());
  }

  @Override
  public LoadedData data() {
    Path folder = file.get().toAbsolutePath().resolveSibling("");
    if (data.filter(known -> known.folder().equals(folder)).isEmpty()) {
      data = Optional.of(new LoadedData(installed.importers(), folder));
    }
    return data.get();
  }

  /**
   * What a task needs to work on the experiment. Throws {@link BadInputException} if that has an
   * error that blocks all.
   */
  public Request request() {
    return Request.of(
        reading().orThrow(String.valueOf(file.get().getFileName())),
        Optional.of(file.get()),
        data(),
        installed.environment());
  }

  /** What typed values may refer to. The text must be readable. */
  public ValueType.Context context() {
    return new ValueType.Context(reading().draft().orElseThrow().setup(), models());
  }

  public Reading reading() {
    if (reading.isEmpty()) {
      definitionFiles.startReading();
      reading = Optional.of(new ExperimentFile(document.get(), encoding).read(format()));
    }
    return reading.get();
  }

  /** Makes some changes as one step of undo, or as part of the gesture that is under way. */
  public void apply(List<Change> changes) {
    String text = document.get();
    step(ExperimentText.edit(text, ExperimentText.namingPlugins(text, changes, format())));
  }

  public void apply(Change change) {
    apply(List.of(change));
  }

  /** As one step of undo. */
  public void replaceText(String text) {
    step(TextEdit.between(document.get(), text));
  }

  @Override
  public Optional<Experiment> experiment() {
    return reading().experiment();
  }

  /**
   * Where noise has ruled out the exact solver, this also chooses the leap solver, which keeps up
   * with a slider. It says so in the file, so that a command gives what the charts show.
   */
  @Override
  public void setParameters(Map<String, Double> values) {
    List<Change> changes = new ArrayList<>();
    values.forEach((id, value) -> changes.add(Change.parameter(id, value)));
    if (experiment().filter(each -> needsLeapSolver(each, values)).isPresent()) {
      changes.add(SimulationKeys.SOLVER.change(Simulation.Method.LEAP));
    }
    apply(changes);
  }

  private static boolean needsLeapSolver(Experiment experiment, Map<String, Double> values) {
    Simulation simulation = experiment.simulation();
    try {
      Setup setup = experiment.setup();
      for (Map.Entry<String, Double> value : values.entrySet()) {
        setup = setup.with(value.getKey(), value.getValue());
      }
      return simulation.method() == Simulation.Method.EXACT
          && !setup.equals(experiment.setup())
          && simulation.withMethod(Simulation.Method.LEAP).methodFor(setup)
              == Simulation.Method.LEAP;
    } catch (BadInputException | PluginException e) {
      // The form and the charts tell of a value that is not allowed, or at which the model fails.
      return false;
    }
  }

  @Override
  public void beginGesture() {
    if (!inGesture) {
      history.beginCompoundChange();
    }
    inGesture = true;
  }

  @Override
  public void endGesture() {
    if (inGesture) {
      history.endCompoundChange();
    }
    inGesture = false;
  }

  @Override
  public void addListener(Runnable listener) {
    listeners.add(listener);
  }

  @Override
  public void removeListener(Runnable listener) {
    listeners.remove(listener);
  }

  /** Takes a file's content. Undo brings back what was here before, if there was anything. */
  public void load(ExperimentFile content) {
    boolean first = document.getLength() == 0 && !canUndo();
    encoding = content.encoding();
    reading = Optional.empty();
    make(TextEdit.between(document.get(), content.text()));
    if (first) {
      history.reset();
    }
    announce();
  }

  public boolean canUndo() {
    return history.undoable();
  }

  public boolean canRedo() {
    return history.redoable();
  }

  /** Returns the edit that was made, so that a page can show the place. */
  public Optional<TextEdit> undo() {
    return canUndo() ? undoOrRedo(history::undo) : Optional.empty();
  }

  public Optional<TextEdit> redo() {
    return canRedo() ? undoOrRedo(history::redo) : Optional.empty();
  }

  public void announce() {
    for (Runnable listener : listeners) {
      listener.run();
    }
  }

  /** Ends the step of undo that typing has begun. */
  public void closeStep() {
    history.commit();
  }

  /** Lets go of the history, which the platform would keep. */
  public void close() {
    history.disconnect(this);
  }

  private ExperimentFormat format() {
    return installed.format().finding(any -> models());
  }

  private void definitionChanged() {
    reading = Optional.empty();
    announce();
  }

  private Optional<TextEdit> undoOrRedo(Edit step) {
    endGesture();
    closeStep();
    withoutTypingEvent(step);
    announce();
    return Optional.of(lastEdit);
  }

  private void step(TextEdit edit) {
    if (!edit.isEmpty()) {
      make(edit);
      announce();
    }
  }

  /** As a step of its own, which the platform would otherwise join to typing at the same place. */
  private void make(TextEdit edit) {
    if (edit.isEmpty()) {
      return;
    }
    boolean alone = !inGesture;
    beginGesture();
    withoutTypingEvent(() -> document.replace(edit.offset(), edit.length(), edit.replacement()));
    if (alone) {
      endGesture();
    }
  }

  /** Changes the text without taking that for typing. */
  private void withoutTypingEvent(Edit edit) {
    editing = true;
    try {
      edit.make();
    } catch (BadLocationException | ExecutionException e) {
      throw new IllegalStateException(e);
    } finally {
      editing = false;
    }
  }

  @FunctionalInterface
  private interface Edit {
    void make() throws BadLocationException, ExecutionException;
  }
}
