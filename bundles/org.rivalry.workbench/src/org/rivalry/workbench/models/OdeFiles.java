package org.rivalry.workbench.models;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.window.Window;
import org.eclipse.ui.IWorkbenchPage;
import org.rivalry.common.io.AtomicFile;
import org.rivalry.engine.Setup;
import org.rivalry.engine.StandardParadigm;
import org.rivalry.equations.ModelFile;
import org.rivalry.equations.ModelTexts;
import org.rivalry.equations.TextModel;
import org.rivalry.equations.xpp.OdeExport;
import org.rivalry.workbench.document.DefinitionKind;
import org.rivalry.workbench.projects.FileNames;
import org.rivalry.workbench.projects.Opening;
import org.rivalry.workbench.projects.ProjectWatch;
import org.rivalry.workbench.projects.Projects;
import org.rivalry.workbench.ui.Dialogs;
import org.rivalry.workbench.ui.WindowCommand;

/** File > Import XPPAUT Model, and the export of the model in an editor. */
public final class OdeFiles extends WindowCommand {
  private static final String ENDING = ".ode";

  @Override
  protected void run(IWorkbenchPage page) throws IOException, CoreException {
    Path folder = NewDefinition.folderOfProject(page, DefinitionKind.MODEL);
    Optional<Path> file =
        Dialogs.chooseFile(shell(page), "Import XPPAUT Model", "XPPAUT files", "*" + ENDING);
    if (file.isPresent()) {
      importInto(page, file.get(), folder);
    }
  }

  /** Asks what an .ode file does not say, and opens the model that comes of it. */
  static void importInto(IWorkbenchPage page, Path ode, Path folder)
      throws IOException, CoreException {
    String name = String.valueOf(ode.getFileName());
    OdeImportDialog dialog = new OdeImportDialog(shell(page), name, ModelFile.textOf(ode));
    if (dialog.open() == Window.OK) {
      Optional<Path> file =
          NewDefinition.create(
              page, DefinitionKind.MODEL, folder, ModelTexts.idFor(name), dialog::textFor);
      if (file.isPresent()) {
        Opening.open(page, file.get());
      }
    }
  }

  /** At the model's own values, and with a steady contrast. */
  static void export(DefinitionEditor editor) throws IOException {
    TextModel model = editor.currentReading().modelOrThrow(editor.getTitle());
    String text = OdeExport.of(Setup.of(model, StandardParadigm.CFS));
    Path folder = editor.file().map(Path::getParent).orElseGet(Projects::home);
    Optional<Path> file =
        FileNames.askWhereToSave(
            editor.getSite().getShell(), folder.resolve(model.id() + ENDING), ENDING);
    if (file.isPresent()) {
      AtomicFile.writeText(file.get(), out -> out.write(text));
      ProjectWatch.scanSoon();
    }
  }
}
