package org.rivalry.workbench.projects;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.core.filesystem.EFS;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.program.Program;
import org.eclipse.ui.IEditorDescriptor;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IFileEditorInput;
import org.eclipse.ui.IURIEditorInput;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.ide.FileStoreEditorInput;
import org.eclipse.ui.part.FileEditorInput;
import org.rivalry.charts.results.Manifest;
import org.rivalry.charts.results.ResultsFolder;
import org.rivalry.common.BadInputException;
import org.rivalry.experiment.Project;
import org.rivalry.views.work.Waiting;

/** Shows a file or a folder in the window, in the way that suits it. */
public final class Opening {

  private static final Pattern TEXT =
      Pattern.compile("(?i).*\\.(md|txt|toml|json|csv|tsv|log|sh|py|r|m|ode)");
  private static final long LARGEST_TEXT_BYTES = 20 << 20;

  private Opening() {}

  /**
   * Opens a path from outside. A folder becomes a project and shows its first experiment. A file in
   * a project's {@code experiments} folder brings that project along; any other opens alone.
   */
  public static void open(IWorkbenchPage page, Path path) throws IOException, CoreException {
    if (!Files.exists(path)) {
      throw new NoSuchFileException(path.toString());
    }
    Optional<Path> project = projectFolder(path);
    if (project.isPresent() && Projects.find(path).isEmpty()) {
      Waiting.on("Opening " + project.get(), progress -> Projects.add(project.get()));
    }
    Path shown = Files.isDirectory(path) ? firstExperiment(path).orElse(path) : path;
    Projects.find(shown).ifPresent(resource -> ProjectExplorer.reveal(page, resource));
    inEditor(page, shown);
  }

  /** Opens a file in the editor for its kind, or else in the system's program for it. */
  public static void inEditor(IWorkbenchPage page, Path path) throws IOException, CoreException {
    if (Files.isDirectory(path)) {
      if (ResultsFolder.isComplete(path)) {
        inEditor(page, path.resolve(Manifest.FILE));
      }
      return;
    }
    String name = String.valueOf(path.getFileName());
    @Nullable
    IEditorDescriptor editor = PlatformUI.getWorkbench().getEditorRegistry().getDefaultEditor(name);
    if (editor != null && editor.isInternal() && !editor.getId().startsWith("org.eclipse.")) {
      page.openEditor(input(path), editor.getId());
    } else if (TEXT.matcher(name).matches() && Files.size(path) <= LARGEST_TEXT_BYTES) {
      page.openEditor(input(path), NotesEditor.ID);
    } else {
      inSystem(path);
    }
  }

  /** Hands a file or a folder to the program that the system has for it. */
  public static void inSystem(Path path) {
    if (!Program.launch(path.toString())) {
      throw new BadInputException(
          path.toString(),
          "The system has no program to open this.",
          "Open it from a program of your choice.");
    }
  }

  /** An editor's input for a file, whether or not it is in a project. */
  public static IEditorInput input(Path path) throws IOException, CoreException {
    Optional<IResource> resource = Projects.find(path);
    return resource.isPresent() && resource.get() instanceof IFile file
        ? new FileEditorInput(file)
        : new FileStoreEditorInput(EFS.getLocalFileSystem().getStore(path.toUri()));
  }

  /** The file that an editor's input stands for. */
  public static Optional<Path> pathOf(IEditorInput input) {
    if (input instanceof IFileEditorInput inProject && !inProject.getFile().getProject().exists()) {
      return MissingProject.placeOf(inProject.getFile());
    }
    return input instanceof IURIEditorInput located
        ? Optional.ofNullable(located.getURI()).map(Path::of)
        : Optional.empty();
  }

  private static Optional<Path> projectFolder(Path path) {
    if (Files.isDirectory(path)) {
      return Optional.of(path).filter(folder -> !ResultsFolder.isComplete(folder));
    }
    return Optional.ofNullable(path.getParent())
        .filter(folder -> folder.endsWith(Project.EXPERIMENTS))
        .map(Path::getParent)
        .filter(folder -> Files.isWritable(folder) && !Projects.home().startsWith(folder));
  }

  private static Optional<Path> firstExperiment(Path project) throws IOException {
    if (ResultsFolder.isComplete(project)) {
      return Optional.empty();
    }
    Path experiments = project.resolve(Project.EXPERIMENTS);
    try (Stream<Path> files = Files.list(Files.isDirectory(experiments) ? experiments : project)) {
      return files
          .filter(
              file ->
                  file.toString().endsWith(Projects.EXTENSION)
                      && !file.getFileName().toString().startsWith("."))
          .sorted()
          .findFirst();
    }
  }
}
