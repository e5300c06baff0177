package org.rivalry.workbench.document;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.PlatformUI;
import org.rivalry.common.BadInputException;
import org.rivalry.equations.ModelFile;
import org.rivalry.equations.ModelFormat;
import org.rivalry.equations.ModelReading;
import org.rivalry.equations.TextModel;
import org.rivalry.views.work.LatestWork;

/**
 * The model files that one experiment names: each as it stands in its editor, or else on the disk.
 * A file is compiled when it changes, and not for each move of a slider. Use it on the UI thread.
 */
public final class ModelFiles {
  private static final int POLL_MS = 1000;

  /** A file's text, or else why it cannot be read. */
  private record Content(String text, String problem, String remedy) {
    static Content of(Path file) {
      try {
        return new Content(ModelFile.textOf(file), "", "");
      } catch (BadInputException e) {
        return new Content("", e.problem(), e.remedy());
      }
    }
  }

  private record Stored(Content content, ModelReading reading) {
    Stored(Content content) {
      this(content, ModelFormat.read(content.text()));
    }
  }

  private final Runnable onChange;
  private final Map<Path, Stored> stored = new HashMap<>();

  /** What each file gave to the experiment's latest reading. */
  private final Map<Path, ModelReading> loaded = new HashMap<>();

  ModelFiles(Runnable onChange) {
    this.onChange = onChange;
  }

  /**
   * Whether a file holds an experiment's own model, and not one that it is compared with. While the
   * experiment cannot be read, any that it names counts.
   */
  public static boolean isModelOf(ExperimentDocument experiment, Path file) {
    return experiment
        .reading()
        .draft()
        .map(
            draft ->
                draft.setup().model() instanceof TextModel own
                    && resolved(experiment.models().fileOf(own.path())).equals(resolved(file)))
        .orElse(experiment.modelFiles().loaded.containsKey(resolved(file)));
  }

  /** One that exists and has an error. */
  public Optional<Path> faulty() {
    return loaded.entrySet().stream()
        .filter(each -> each.getValue().model().isEmpty())
        .map(Map.Entry::getKey)
        .filter(file -> onDisk(file).content().problem().isEmpty())
        .findFirst();
  }

  /** Call it when a model's editor has opened, changed or closed. */
  public void check() {
    if (loaded.entrySet().stream()
        .anyMatch(each -> !current(each.getKey()).equals(each.getValue()))) {
      onChange.run();
    }
  }

  /** Follows what other programs write, until a control is disposed. */
  public void watch(Control owner) {
    LatestWork<Map<Path, Content>> poller =
        new LatestWork<>(owner, "Watching the model", this::accept, fault -> {});
    Runnable tick =
        new Runnable() {
          @Override
          public void run() {
            owner.getDisplay().timerExec(POLL_MS, this);
            Set<Path> files = Set.copyOf(stored.keySet());
            if (!files.isEmpty() && !poller.isBusy()) {
              poller.submit(
                  (progress, drafts) ->
                      files.stream().collect(Collectors.toMap(file -> file, Content::of)));
            }
          }
        };
    owner.addDisposeListener(event -> event.display.timerExec(-1, tick));
    tick.run();
  }

  /** Call it before the experiment's text is read anew. */
  void startReading() {
    stored.keySet().retainAll(loaded.keySet());
    loaded.clear();
  }

  /** Throws {@link BadInputException} for the file's first error. */
  TextModel load(Path named) {
    Path file = resolved(named);
    ModelReading reading = current(file);
    loaded.put(file, reading);
    Content content = onDisk(file).content();
    String name = String.valueOf(file.getFileName());
    if (!content.problem().isEmpty() && inEditor(file).isEmpty()) {
      throw new BadInputException(name, content.problem(), content.remedy());
    }
    return reading.orThrow(name);
  }

  private void accept(Map<Path, Content> found) {
    found.forEach(
        (file, content) ->
            stored.computeIfPresent(
                file, (key, old) -> old.content().equals(content) ? old : new Stored(content)));
    check();
  }

  private ModelReading current(Path file) {
    return inEditor(file).orElseGet(() -> onDisk(file).reading());
  }

  private Stored onDisk(Path file) {
    return stored.computeIfAbsent(file, key -> new Stored(Content.of(file)));
  }

  private static Optional<ModelReading> inEditor(Path file) {
    return Stream.of(PlatformUI.getWorkbench().getWorkbenchWindows())
        .flatMap(window -> Stream.of(window.getPages()))
        .flatMap(page -> List.of(page.getEditorReferences()).stream())
        .map(reference -> (Object) reference.getEditor(false))
        .filter(ModelPart.class::isInstance)
        .map(ModelPart.class::cast)
        .filter(editor -> editor.file().map(ModelFiles::resolved).equals(Optional.of(file)))
        .map(ModelPart::reading)
        .findFirst();
  }

  private static Path resolved(Path file) {
    try {
      return file.toRealPath();
    } catch (IOException e) {
      return file.toAbsolutePath().normalize();
    }
  }
}
