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
import org.rivalry.data.source.DataSource;
import org.rivalry.equations.ModelFile;
import org.rivalry.equations.ModelTexts;
import org.rivalry.equations.TextModel;
import org.rivalry.experiment.Project;
import org.rivalry.experiment.toml.Change;
import org.rivalry.workbench.document.ExperimentPart;
import org.rivalry.workbench.projects.FileNames;
import org.rivalry.workbench.projects.Opening;
import org.rivalry.workbench.projects.ProjectExplorer;
import org.rivalry.workbench.projects.Projects;
import org.rivalry.workbench.ui.WindowCommand;

/** File > New Model, and the files that are made from the model in an editor. */
public final class NewModel extends WindowCommand {
  private static final String ENDING = "." + ModelFile.EXTENSION;

  @Override
  protected void run(IWorkbenchPage page) throws IOException, CoreException {
    Optional<Path> file = create(page, modelsOfProject(page), "my-model", ModelTexts::starter);
    if (file.isPresent()) {
      Opening.open(page, file.get());
    }
  }

  static Path modelsOfProject(IWorkbenchPage page) {
    return Projects.pathOf(ProjectExplorer.currentProject(page)).resolve(Project.MODELS);
  }

  /** The experiment from which a built-in model was opened turns to the copy. */
  static void copy(ModelEditor editor) throws IOException, CoreException {
    IWorkbenchPage page = editor.getSite().getPage();
    TextModel model = editor.checkedModel();
    Optional<ExperimentPart> user = editor.origin().filter(any -> editor.file().isEmpty());
    Path folder =
        editor
            .file()
            .map(Path::getParent)
            .or(() -> user.map(each -> Project.modelsFolderFor(each.path())))
            .orElseGet(() -> modelsOfProject(page));
    Optional<Path> file =
        create(
            page,
            folder,
            editor.file().isPresent() ? model.id() : "my-" + model.id(),
            id -> ModelTexts.copy(model, id));
    if (file.isEmpty()) {
      return;
    }
    Opening.open(page, file.get());
    if (user.filter(each -> uses(each, model)).isPresent()) {
      user.get()
          .document()
          .apply(Change.model(DataSource.relative(user.get().path().getParent(), file.get())));
      ModelEditor.openFor(user.get());
      page.closeEditor(editor, false);
    }
  }

  /** Writes an experiment with the model at its own values, and opens that. */
  static void experimentFor(ModelEditor editor) throws IOException, CoreException {
    TextModel model = editor.checkedModel();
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
            FileNames.unused(folder, model.id(), Projects.EXTENSION),
            Projects.EXTENSION);
    if (name.isPresent()) {
      Path file = Files.createDirectories(folder).resolve(name.get());
      String text = Project.template(model.at(DataSource.relative(folder, source)));
      AtomicFile.writeText(file, out -> out.write(text));
      Opening.open(editor.getSite().getPage(), file);
    }
  }

  /**
   * Asks for a name and writes the file; empty if that was cancelled.
   *
   * @param text for the id that suits the name
   */
  static Optional<Path> create(
      IWorkbenchPage page, Path folder, String stem, UnaryOperator<String> text)
      throws IOException {
    Optional<String> name =
        FileNames.ask(
            shell(page), "New Model", folder, FileNames.unused(folder, stem, ENDING), ENDING);
    if (name.isEmpty()) {
      return Optional.empty();
    }
    Path file = Files.createDirectories(folder).resolve(name.get());
    AtomicFile.writeText(file, out -> out.write(text.apply(ModelTexts.idFor(name.get()))));
    return Optional.of(file);
  }

  private static boolean uses(ExperimentPart experiment, TextModel model) {
    return experiment
        .document()
        .reading()
        .draft()
        .flatMap(draft -> ModelTexts.of(draft.setup().model()))
        .equals(Optional.of(model.text()));
  }
}
