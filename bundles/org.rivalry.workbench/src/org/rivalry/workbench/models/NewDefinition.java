package org.rivalry.workbench.models;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.ui.IFileEditorInput;
import org.eclipse.ui.IWorkbenchPage;
import org.rivalry.common.io.AtomicFile;
import org.rivalry.common.text.Wording;
import org.rivalry.data.source.DataSource;
import org.rivalry.engine.Model;
import org.rivalry.equations.ModelTexts;
import org.rivalry.equations.TextModel;
import org.rivalry.experiment.ModelLookup;
import org.rivalry.experiment.Project;
import org.rivalry.workbench.document.DefinitionKind;
import org.rivalry.workbench.document.DefinitionReading;
import org.rivalry.workbench.document.ExperimentPart;
import org.rivalry.workbench.projects.FileNames;
import org.rivalry.workbench.projects.Opening;
import org.rivalry.workbench.projects.ProjectExplorer;
import org.rivalry.workbench.projects.Projects;
import org.rivalry.workbench.ui.WindowCommand;

/** File > New Model, and the files that are made from the text in an editor. */
public final class NewDefinition extends WindowCommand {
  /** File > New Paradigm. */
  public static final class OfParadigm extends WindowCommand {
    @Override
    protected void run(IWorkbenchPage page) throws IOException, CoreException {
      start(page, DefinitionKind.PARADIGM, ModelTexts::paradigmStarter);
    }
  }

  @Override
  protected void run(IWorkbenchPage page) throws IOException, CoreException {
    start(page, DefinitionKind.MODEL, ModelTexts::starter);
  }

  private static void start(IWorkbenchPage page, DefinitionKind kind, UnaryOperator<String> text)
      throws IOException, CoreException {
    Optional<Path> file = create(page, kind, folderOfProject(page, kind), "my-" + kind.id(), text);
    if (file.isPresent()) {
      Opening.open(page, file.get());
    }
  }

  static Path folderOfProject(IWorkbenchPage page, DefinitionKind kind) {
    return Projects.pathOf(ProjectExplorer.currentProject(page)).resolve(kind.folder());
  }

  /** The experiment from which a built-in one was opened turns to the copy. */
  static void copy(DefinitionEditor editor) throws IOException, CoreException {
    IWorkbenchPage page = editor.getSite().getPage();
    DefinitionKind kind = editor.kind();
    DefinitionReading reading = editor.currentReading();
    String id = idOf(editor);
    Optional<ExperimentPart> user = editor.origin().filter(any -> editor.file().isEmpty());
    Path folder =
        editor
            .file()
            .map(Path::getParent)
            .or(() -> user.map(each -> Project.folderFor(each.path(), kind.folder())))
            .orElseGet(() -> folderOfProject(page, kind));
    Optional<Path> file =
        create(
            page,
            kind,
            folder,
            editor.file().isPresent() ? id : "my-" + id,
            other ->
                reading
                    .model()
                    .map(model -> ModelTexts.copy(model, other))
                    .orElseGet(() -> ModelTexts.copy(reading.paradigm().orElseThrow(), other)));
    if (file.isEmpty()) {
      return;
    }
    Opening.open(page, file.get());
    if (user.filter(editor::usesBuiltIn).isPresent()) {
      user.get()
          .document()
          .apply(kind.change(DataSource.relative(user.get().path().getParent(), file.get())));
      DefinitionEditor.openFor(user.get(), kind);
      page.closeEditor(editor, false);
    }
  }

  /** Writes an experiment with the model or the paradigm at its own values, and opens that. */
  static void experimentFor(DefinitionEditor editor) throws IOException, CoreException {
    String id = idOf(editor);
    Path source = editor.file().orElseThrow();
    Path folder =
        editor.getEditorInput() instanceof IFileEditorInput input
            ? Projects.pathOf(input.getFile().getProject()).resolve(Project.EXPERIMENTS)
            : source.getParent();
    Optional<String> name =
        FileNames.ask(
            editor.getSite().getShell(),
            "New Experiment with " + source.getFileName(),
            folder,
            FileNames.unused(folder, id, Projects.EXTENSION),
            Projects.EXTENSION);
    if (name.isPresent()) {
      Path file = Files.createDirectories(folder).resolve(name.get());
      String path = DataSource.relative(folder, source);
      DefinitionReading reading = editor.reading();
      String text =
          reading
              .model()
              .map(model -> Project.template(model.at(path)))
              .orElseGet(
                  () ->
                      Project.template(
                          reading.paradigm().orElseThrow().at(path), shownModel(editor, folder)));
      AtomicFile.writeText(file, out -> out.write(text));
      Opening.open(editor.getSite().getPage(), file);
    }
  }

  /** The model on which a paradigm is shown, as it is named from a folder. */
  private static String shownModel(DefinitionEditor editor, Path folder) {
    Model model = editor.preview().model();
    return editor
        .shownExperiment()
        .filter(any -> model instanceof TextModel)
        .map(
            each ->
                DataSource.relative(
                    folder, each.document().models().fileOf(ModelLookup.nameOf(model))))
        .orElse(model.id());
  }

  /** Throws {@link org.rivalry.common.BadInputException} for the text's first error. */
  private static String idOf(DefinitionEditor editor) {
    DefinitionReading reading = editor.currentReading();
    return editor.kind() == DefinitionKind.MODEL
        ? reading.modelOrThrow(editor.getTitle()).id()
        : reading.paradigmOrThrow(editor.getTitle()).id();
  }

  /**
   * Asks for a name and writes the file; empty if that was cancelled.
   *
   * @param text for the id that suits the name
   */
  static Optional<Path> create(
      IWorkbenchPage page,
      DefinitionKind kind,
      Path folder,
      String stem,
      UnaryOperator<String> text)
      throws IOException {
    String ending = "." + kind.id();
    Optional<String> name =
        FileNames.ask(
            shell(page),
            "New " + Wording.capitalised(kind.id()),
            folder,
            FileNames.unused(folder, stem, ending),
            ending);
    if (name.isEmpty()) {
      return Optional.empty();
    }
    Path file = Files.createDirectories(folder).resolve(name.get());
    AtomicFile.writeText(file, out -> out.write(text.apply(ModelTexts.idFor(name.get()))));
    return Optional.of(file);
  }
}
