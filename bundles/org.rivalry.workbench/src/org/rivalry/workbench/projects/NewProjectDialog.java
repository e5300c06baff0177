package org.rivalry.workbench.projects;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.dialogs.TitleAreaDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.DirectoryDialog;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IWorkbenchPage;
import org.rivalry.common.Progress;
import org.rivalry.views.work.Waiting;
import org.rivalry.workbench.ui.Icons;
import org.rivalry.workbench.ui.Labels;

/** Asks what a new project starts from, what it is called and where it goes. */
final class NewProjectDialog extends TitleAreaDialog {
  /**
   * What a project can start from.
   *
   * @param name the folder's name unless the user gives another
   */
  record Template(String name, String title, String summary, Factory factory) {}

  /** Makes the project's folder. */
  @FunctionalInterface
  interface Factory {
    Path make(Path folder, Progress progress) throws IOException;
  }

  private final String heading;
  private final List<Template> templates;
  private Template template;
  private String name = "";
  private String suggested = "";
  private String parentFolder = Projects.home().toString();

  NewProjectDialog(Shell shell, String heading, List<Template> templates) {
    super(shell);
    this.heading = heading;
    this.templates = templates;
    template = templates.get(0);
    setHelpAvailable(false);
  }

  /** Asks, then makes the project and shows it. */
  void run(IWorkbenchPage page) throws IOException, CoreException {
    if (open() == OK) {
      Path folder = Path.of(parentFolder, name);
      Waiting.on(
          "Making " + name, progress -> Projects.add(template.factory().make(folder, progress)));
      Opening.open(page, folder);
    }
  }

  @Override
  @NonNullByDefault({})
  protected Control createDialogArea(Composite parent) {
    getShell().setText(heading);
    setTitle(heading);
    setTitleImage(Icons.on(parent, "rivalry64.png"));
    Composite area = new Composite((Composite) super.createDialogArea(parent), SWT.NONE);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(area);
    GridLayoutFactory.swtDefaults().numColumns(3).margins(14, 12).spacing(8, 8).applyTo(area);

    Text nameField = field(area, "&Name:", 2);
    nameField.addModifyListener(
        event -> {
          name = nameField.getText().strip();
          validate();
        });
    Text folderField = field(area, "In &folder:", 1);
    folderField.setText(parentFolder);
    folderField.addModifyListener(
        event -> {
          parentFolder = folderField.getText().strip();
          validate();
        });
    Button browse = new Button(area, SWT.PUSH);
    browse.setText("&Browse…");
    browse.addListener(
        SWT.Selection,
        event -> {
          DirectoryDialog dialog = new DirectoryDialog(getShell());
          dialog.setText("Folder for the Project");
          dialog.setFilterPath(parentFolder);
          dialog.openDialog().ifPresent(folderField::setText);
        });
    if (templates.size() > 1) {
      createChoices(area, nameField);
    }
    choose(template, nameField);
    nameField.selectAll();
    return area;
  }

  @Override
  @NonNullByDefault({})
  protected void createButtonsForButtonBar(Composite parent) {
    createButton(parent, IDialogConstants.OK_ID, "Create", true);
    createButton(parent, IDialogConstants.CANCEL_ID, IDialogConstants.CANCEL_LABEL, false);
    validate();
  }

  private void createChoices(Composite area, Text nameField) {
    Label label = new Label(area, SWT.NONE);
    label.setText("Start from:");
    GridDataFactory.swtDefaults().align(SWT.BEGINNING, SWT.BEGINNING).indent(0, 2).applyTo(label);
    Composite choices = new Composite(area, SWT.NONE);
    GridDataFactory.fillDefaults().span(2, 1).applyTo(choices);
    GridLayoutFactory.fillDefaults().applyTo(choices);
    for (Template each : templates) {
      Button choice = new Button(choices, SWT.RADIO);
      choice.setText(each.title());
      choice.setSelection(each == template);
      choice.addListener(
          SWT.Selection,
          event -> {
            if (choice.getSelection()) {
              choose(each, nameField);
            }
          });
    }
  }

  private void choose(Template chosen, Text nameField) {
    template = chosen;
    setMessage(Labels.literal(chosen.summary()));
    if (name.equals(suggested)) {
      suggested = FileNames.unused(Projects.home(), chosen.name(), "");
      nameField.setText(suggested);
    }
  }

  private static Text field(Composite area, String label, int columns) {
    new Label(area, SWT.NONE).setText(label);
    Text field = new Text(area, SWT.BORDER);
    GridDataFactory.fillDefaults()
        .grab(true, false)
        .span(columns, 1)
        .hint(320, SWT.DEFAULT)
        .applyTo(field);
    return field;
  }

  private void validate() {
    @Nullable Button create = getButton(IDialogConstants.OK_ID);
    if (create != null) {
      Optional<String> nameError = nameError();
      setErrorMessage(nameError.isPresent() ? nameError.get() : null);
      create.setEnabled(nameError.isEmpty());
    }
  }

  private Optional<String> nameError() {
    File folder = new File(parentFolder);
    if (!folder.isAbsolute() || !folder.isDirectory()) {
      return Optional.of("Choose a folder that exists.");
    }
    return FileNames.nameError(folder.toPath(), name);
  }
}
