package org.rivalry.workbench.editor;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.core.runtime.ListenerList;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.Document;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IDocumentListener;
import org.rivalry.common.BadInputException;
import org.rivalry.common.text.TextEncoding;
import org.rivalry.engine.Catalogue;
import org.rivalry.experiment.Experiment;
import org.rivalry.experiment.ExperimentFile;
import org.rivalry.experiment.ExperimentText;
import org.rivalry.experiment.Reading;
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
  private final IDocument document = new Document();
  private final Installed installed;
  private final Supplier<Path> file;
  private Optional<LoadedData> data = Optional.empty();
  private final ListenerList<Runnable> listeners = new ListenerList<>();
  private EditHistory history = new EditHistory("");
  private TextEncoding encoding = TextEncoding.UTF_8;
  private Optional<Reading> reading = Optional.empty();
  private boolean editing;
  private boolean inGesture;
  private int typingEnd = -1;

  /**
   * @param onTyping called when the text is changed directly, as the source page does; it should
   *     lead to {@link #announce} once the typing pauses
   */
  ExperimentDocument(Installed installed, Supplier<Path> file, Runnable onTyping) {
    this.installed = installed;
    this.file = file;
    document.addDocumentListener(
        new IDocumentListener() {
          @Override
          @NonNullByDefault({})
          public void documentAboutToBeChanged(DocumentEvent event) {
            if (!editing) {
              startTyping(
                  event.getOffset(), event.getLength(), Objects.toString(event.getText(), ""));
            }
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
    return new ValueType.Context(reading().draft().orElseThrow().setup(), catalogue());
  }

  public Reading reading() {
    if (reading.isEmpty()) {
      reading = Optional.of(new ExperimentFile(document.get(), encoding).read(installed.format()));
    }
    return reading.get();
  }

  /** Makes some changes as one step of undo, or as part of the gesture that is under way. */
  public void apply(List<Change> changes) {
    String text = document.get();
    step(
        ExperimentText.edit(text, ExperimentText.namingPlugins(text, changes, installed.format())));
  }

  public void apply(Change change) {
    apply(List.of(change));
  }

  @Override
  public Optional<Experiment> experiment() {
    return reading().experiment();
  }

  @Override
  public void setParameters(Map<String, Double> values) {
    step(ExperimentText.setParameters(document.get(), values));
  }

  @Override
  public void beginGesture() {
    if (!inGesture) {
      closeStep();
    }
    inGesture = true;
  }

  @Override
  public void endGesture() {
    inGesture = false;
    closeStep();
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
  void load(ExperimentFile content) {
    boolean first = document.getLength() == 0 && !canUndo();
    encoding = content.encoding();
    reading = Optional.empty();
    closeStep();
    make(TextEdit.between(document.get(), content.text()));
    if (first) {
      history = new EditHistory(content.text());
    }
    closeStep();
    announce();
  }

  boolean canUndo() {
    return history.canUndo(document.get());
  }

  boolean canRedo() {
    return history.canRedo(document.get());
  }

  /** Returns the edit that was made, so that a page can show the place. */
  Optional<TextEdit> undo() {
    return travel(history.undo(document.get()));
  }

  Optional<TextEdit> redo() {
    return travel(history.redo(document.get()));
  }

  void announce() {
    for (Runnable listener : listeners) {
      listener.run();
    }
  }

  private Optional<TextEdit> travel(Optional<TextEdit> edit) {
    typingEnd = -1;
    edit.ifPresent(this::make);
    announce();
    return edit;
  }

  private void step(TextEdit edit) {
    if (edit.isEmpty()) {
      return;
    }
    if (!inGesture) {
      closeStep();
    }
    make(edit);
    if (!inGesture) {
      closeStep();
    }
    announce();
  }

  private void make(TextEdit edit) {
    editing = true;
    try {
      document.replace(edit.offset(), edit.length(), edit.replacement());
    } catch (BadLocationException e) {
      throw new IllegalStateException(e);
    } finally {
      editing = false;
    }
  }

  /** Keys pressed one after another at one place of a line are one step. */
  private void startTyping(int offset, int removed, String added) {
    boolean oneKey = added.length() <= 1 && !added.equals("\n");
    if (!oneKey || removed > 1 || offset + removed != typingEnd) {
      closeStep();
    }
    typingEnd = oneKey ? offset + added.length() : -1;
  }

  void closeStep() {
    typingEnd = -1;
    history.closeStep(document.get());
  }
}
