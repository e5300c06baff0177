package org.rivalry.workbench.editor.form;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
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
import org.rivalry.common.text.Wording;
import org.rivalry.data.source.DataSource;
import org.rivalry.engine.Setup;
import org.rivalry.experiment.Project;
import org.rivalry.views.work.Failures;
import org.rivalry.workbench.document.DefinitionKind;
import org.rivalry.workbench.document.ExperimentPart;
import org.rivalry.workbench.models.DefinitionEditor;
import org.rivalry.workbench.projects.Projects;
import org.rivalry.workbench.ui.Fonts;

/** The list of the installed models or paradigms and the project's own, and a link to the text. */
final class DefinitionRow {
  private final ExperimentPart editor;
  private final DefinitionKind kind;
  private final Consumer<String> switcher;
  private final Composite row;
  private final Choice<String> choice;

  /**
   * @param switcher changes the experiment to the one with an id or a path
   */
  DefinitionRow(
      Composite parent, ExperimentPart editor, DefinitionKind kind, Consumer<String> switcher) {
    this.editor = editor;
    this.kind = kind;
    this.switcher = switcher;
    String label = Wording.capitalised(kind.id());
    row = new Composite(FormPage.labelled(parent, label), SWT.NONE);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(row);
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(row);
    choice = new Choice<>(row, label, this::switchTo);
    // Below the list, whose names need its whole width.
    new Label(parent, SWT.NONE);
    Link text = new Link(parent, SWT.NONE);
    text.setFont(Fonts.derived(text, SWT.NORMAL, -2));
    text.setText("<a>" + Wording.capitalised(kind.content()) + "</a>");
    GridDataFactory.swtDefaults().indent(6, -4).applyTo(text);
    text.addListener(
        SWT.Selection,
        event -> Failures.attempt(row.getShell(), () -> DefinitionEditor.openFor(editor, kind)));
    text.setToolTipText(
        "Show the " + kind.id() + "'s " + kind.content() + ", to read, change or copy them");
  }

  /** The label of each one on offer, by its id or path. */
  static Map<String, String> offered(ExperimentPart editor, DefinitionKind kind) {
    Map<String, String> labels = new LinkedHashMap<>();
    if (kind == DefinitionKind.MODEL) {
      editor.document().catalogue().models().forEach(each -> labels.put(each.id(), each.title()));
    } else {
      editor
          .document()
          .catalogue()
          .paradigms()
          .forEach(each -> labels.put(each.id(), each.title()));
    }
    addFilesOfProject(editor, kind, labels);
    return labels;
  }

  void show(Setup current) {
    Map<String, String> labels = offered(editor, kind);
    String name = kind.nameIn(current);
    labels.putIfAbsent(name, name);
    choice.show(List.copyOf(labels.keySet()), each -> labels.getOrDefault(each, ""), name::equals);
  }

  private void switchTo(String name) {
    if (!Failures.attempt(row.getShell(), () -> switcher.accept(name))) {
      editor.document().announce();
    }
  }

  /** From the platform's tree of the project, which costs no look at the disk. */
  private static void addFilesOfProject(
      ExperimentPart editor, DefinitionKind kind, Map<String, String> labels) {
    if (!(editor.getEditorInput() instanceof IFileEditorInput input && input.exists())) {
      return;
    }
    try {
      input
          .getFile()
          .getProject()
          .accept(
              (IResourceProxy each) -> {
                if (each.getType() == IResource.FILE && each.getName().endsWith("." + kind.id())) {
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
      ILog.get().warn("Listing the project's " + kind.folder() + " failed", e);
    }
  }
}
