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
import org.rivalry.equations.TextModel;
import org.rivalry.equations.TextParadigm;
import org.rivalry.experiment.Experiment;
import org.rivalry.views.work.LatestWork;

/**
 * The model and paradigm files that one experiment names: each as it stands in its editor, or else
 * on the disk. A file is compiled when it changes, and not for each move of a slider. Use it on the
 * UI thread.
 */
public final class DefinitionFiles {
  private static final int POLL_MS = 1000;

  private record Named(DefinitionKind kind, Path file) {}

  /** A file's text, or else why it cannot be read. */
  private record Content(String text, String problem, String remedy) {
    static Content of(Named named) {
      try {
        return new Content(named.kind().textOf(named.file()), "", "");
      } catch (BadInputException e) {
        return new Content("", e.problem(), e.remedy());
      }
    }
  }

  private record Stored(Content content, DefinitionReading reading) {
    Stored(Named named, Content content) {
      this(content, named.kind().read(content.text()));
    }
  }

  private final Runnable onChange;
  private final Map<Named, Stored> stored = new HashMap<>();

  /** What each file gave to the experiment's latest reading. */
  private final Map<Named, DefinitionReading> loaded = new HashMap<>();

  DefinitionFiles(Runnable onChange) {
    this.onChange = onChange;
  }

  /**
   * Whether a file holds an experiment's own model or paradigm, and not one that it is compared
   * with. While the experiment cannot be read, any that it names counts.
   */
  public static boolean isUsedBy(ExperimentDocument experiment, DefinitionKind kind, Path file) {
    return experiment
        .reading()
        .draft()
        .map(Experiment::setup)
        .map(
            setup ->
                kind.isFileIn(setup)
                    && resolved(experiment.models().fileOf(kind.nameIn(setup)))
                        .equals(resolved(file)))
        .orElse(experiment.definitionFiles().loaded.containsKey(new Named(kind, resolved(file))));
  }

  /** One that exists and has an error. */
  public Optional<Path> faulty(DefinitionKind kind) {
    return loaded.entrySet().stream()
        .filter(each -> each.getKey().kind() == kind && !each.getValue().isValid())
        .map(Map.Entry::getKey)
        .filter(named -> onDisk(named).content().problem().isEmpty())
        .map(Named::file)
        .findFirst();
  }

  /** Call it when such a file's editor has opened, changed or closed. */
  public void check() {
    if (loaded.entrySet().stream()
        .anyMatch(each -> !current(each.getKey()).equals(each.getValue()))) {
      onChange.run();
    }
  }

  /** Follows what other programs write, until a control is disposed. */
  public void watch(Control owner) {
    LatestWork<Map<Named, Content>> poller =
        new LatestWork<>(owner, "Watching models and paradigms", this::accept, fault -> {});
    Runnable tick =
        new Runnable() {
          @Override
          public void run() {
            owner.getDisplay().timerExec(POLL_MS, this);
            Set<Named> files = Set.copyOf(stored.keySet());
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
  TextModel loadModel(Path file) {
    return load(new Named(DefinitionKind.MODEL, resolved(file)))
        .modelOrThrow(String.valueOf(file.getFileName()));
  }

  /** The same for a paradigm. */
  TextParadigm loadParadigm(Path file) {
    return load(new Named(DefinitionKind.PARADIGM, resolved(file)))
        .paradigmOrThrow(String.valueOf(file.getFileName()));
  }

  private DefinitionReading load(Named named) {
    DefinitionReading reading = current(named);
    loaded.put(named, reading);
    Content content = onDisk(named).content();
    if (!content.problem().isEmpty() && inEditor(named).isEmpty()) {
      throw new BadInputException(
          String.valueOf(named.file().getFileName()), content.problem(), content.remedy());
    }
    return reading;
  }

  private void accept(Map<Named, Content> found) {
    found.forEach(
        (file, content) ->
            stored.computeIfPresent(
                file,
                (key, old) -> old.content().equals(content) ? old : new Stored(file, content)));
    check();
  }

  private DefinitionReading current(Named file) {
    return inEditor(file).orElseGet(() -> onDisk(file).reading());
  }

  private Stored onDisk(Named file) {
    return stored.computeIfAbsent(file, key -> new Stored(file, Content.of(file)));
  }

  private static Optional<DefinitionReading> inEditor(Named named) {
    return Stream.of(PlatformUI.getWorkbench().getWorkbenchWindows())
        .flatMap(window -> Stream.of(window.getPages()))
        .flatMap(page -> List.of(page.getEditorReferences()).stream())
        .map(reference -> (Object) reference.getEditor(false))
        .filter(DefinitionPart.class::isInstance)
        .map(DefinitionPart.class::cast)
        .filter(editor -> editor.kind() == named.kind())
        .filter(
            editor ->
                editor.file().map(DefinitionFiles::resolved).equals(Optional.of(named.file())))
        .map(DefinitionPart::reading)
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
