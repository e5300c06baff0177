package org.rivalry.workbench.editor.form;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IResourceProxy;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ILog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.ui.IFileEditorInput;
import org.rivalry.data.source.DataSource;
import org.rivalry.engine.Model;
import org.rivalry.equations.ModelFile;
import org.rivalry.experiment.ModelLookup;
import org.rivalry.experiment.Project;
import org.rivalry.views.work.Failures;
import org.rivalry.workbench.document.ExperimentPart;
import org.rivalry.workbench.models.ModelEditor;
import org.rivalry.workbench.projects.Projects;
import org.rivalry.workbench.ui.Fonts;

/** The list of the installed models and the project's own, and a link to the equations. */
final class ModelRow {
  private final ExperimentPart editor;
  private final ModelSwitch modelSwitch;
  private final Composite row;
  private final Choice<String> choice;

  ModelRow(Composite parent, ExperimentPart editor) {
    this.editor = editor;
    modelSwitch = new ModelSwitch(editor.document());
    row = new Composite(FormPage.labelled(parent, "Model"), SWT.NONE);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(row);
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(row);
    choice = new Choice<>(row, "Model", this::switchTo);
    // Below the list, whose names need its whole width.
    new Label(parent, SWT.NONE);
    Link equations = new Link(parent, SWT.NONE);
    equations.setFont(Fonts.derived(equations, SWT.NORMAL, -2));
    equations.setText("<a>Equations</a>");
    GridDataFactory.swtDefaults().indent(6, -4).applyTo(equations);
    equations.addListener(
        SWT.Selection,
        event -> Failures.attempt(row.getShell(), () -> ModelEditor.openFor(editor)));
    equations.setToolTipText("Show the model's equations, to read, change or copy them");
  }

  /** The label of each model on offer, by its id or path. */
  static Map<String, String> offered(ExperimentPart editor) {
    Map<String, String> labels = new LinkedHashMap<>();
    editor.document().catalogue().models().forEach(each -> labels.put(each.id(), each.title()));
    addFilesOfProject(editor, labels);
    return labels;
  }

  void show(Model current) {
    Map<String, String> labels = offered(editor);
    String name = ModelLookup.nameOf(current);
    labels.putIfAbsent(name, name);
    choice.show(List.copyOf(labels.keySet()), each -> labels.getOrDefault(each, ""), name::equals);
  }

  private void switchTo(String name) {
    if (!Failures.attempt(
        row.getShell(), () -> modelSwitch.switchTo(editor.document().models().find(name)))) {
      editor.document().announce();
    }
  }

  /** From the platform's tree of the project, which costs no look at the disk. */
  private static void addFilesOfProject(ExperimentPart editor, Map<String, String> labels) {
    if (!(editor.getEditorInput() instanceof IFileEditorInput input && input.exists())) {
      return;
    }
    try {
      input
          .getFile()
          .getProject()
          .accept(
              (IResourceProxy each) -> {
                if (each.getType() == IResource.FILE
                    && each.getName().endsWith("." + ModelFile.EXTENSION)) {
                  IResource file = each.requestResource();
                  labels.put(
                      DataSource.relative(editor.path().getParent(), Projects.pathOf(file)),
                      file.getProjectRelativePath().toString());
                }
                return each.getType() == IResource.PROJECT
                    || !List.of(Project.DATA, Project.RESULTS).contains(each.getName());
              },
              2,
              IResource.NONE);
    } catch (CoreException e) {
      ILog.get().warn("Listing the project's models failed", e);
    }
  }
}
