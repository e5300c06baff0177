package org.rivalry.workbench.projects;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.ui.IWorkbenchPage;
import org.rivalry.workbench.ui.WindowCommand;

/** File > New Project: an empty one, or a copy of an example. */
public final class NewProject extends WindowCommand {
  @Override
  protected void run(IWorkbenchPage page) throws IOException, CoreException {
    List<NewProjectDialog.Template> templates = new ArrayList<>();
    templates.add(
        new NewProjectDialog.Template(
            "my-study",
            "An empty project",
            "Folders for experiments, data and results, and one experiment with the paper's values.",
            (folder, progress) ->
                NewFolder.project(
                    folder,
                    draft ->
                        NewExperiment.write(draft, folder.getFileName() + Projects.EXTENSION))));
    for (Example example : Example.all()) {
      templates.add(
          new NewProjectDialog.Template(
              example.id(),
              "Example: " + example.title(),
              example.summary(),
              (folder, progress) -> NewFolder.project(folder, example::copyInto)));
    }
    new NewProjectDialog(shell(page), "New Project", templates).run(page);
  }
}
