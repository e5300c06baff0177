package org.rivalry.workbench.plugins;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.TableColumnLayout;
import org.eclipse.jface.viewers.ColumnWeightData;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.rivalry.extensions.Plugin;
import org.rivalry.extensions.PluginFolders;
import org.rivalry.views.work.Failures;
import org.rivalry.workbench.ui.Dialogs;
import org.rivalry.workbench.ui.Palette;

/** The installed plug-ins, what each adds or why it did not load, and buttons to add and remove. */
@NonNullByDefault({})
final class PluginsDialog extends Dialog {
  private static final int INSTALL = IDialogConstants.CLIENT_ID;
  private static final int REMOVE = IDialogConstants.CLIENT_ID + 1;

  private final PluginFolders folders;
  private final List<Plugin> running;
  private List<Plugin> listed = List.of();
  private boolean changed;
  private Table table;
  private Text details;

  PluginsDialog(Shell parent, PluginFolders folders, List<Plugin> running) {
    super(parent);
    this.folders = folders;
    this.running = running;
  }

  boolean hasChanged() {
    return changed;
  }

  @Override
  protected boolean isResizable() {
    return true;
  }

  @Override
  protected Control createDialogArea(Composite parent) {
    getShell().setText("Plug-ins");
    Composite area = (Composite) super.createDialogArea(parent);
    Composite holder = new Composite(area, SWT.NONE);
    GridDataFactory.fillDefaults().grab(true, true).hint(680, 170).applyTo(holder);
    TableColumnLayout layout = new TableColumnLayout();
    holder.setLayout(layout);
    table = new Table(holder, SWT.BORDER | SWT.SINGLE | SWT.FULL_SELECTION);
    table.setHeaderVisible(true);
    addColumn(layout, "Plug-in", 5);
    addColumn(layout, "Version", 2);
    addColumn(layout, "State", 2);
    addColumn(layout, "Installed for", 2);
    table.addListener(SWT.Selection, event -> showDetails());
    details = new Text(area, SWT.BORDER | SWT.MULTI | SWT.WRAP | SWT.READ_ONLY | SWT.V_SCROLL);
    GridDataFactory.fillDefaults().grab(true, true).hint(680, 150).applyTo(details);
    return area;
  }

  @Override
  protected void createButtonsForButtonBar(Composite parent) {
    createButton(parent, INSTALL, "&Install…", false);
    createButton(parent, REMOVE, "&Remove…", false);
    createButton(parent, IDialogConstants.OK_ID, IDialogConstants.CLOSE_LABEL, true);
    Failures.attempt(getShell(), this::refresh);
  }

  @Override
  protected void buttonPressed(int button) {
    switch (button) {
      case INSTALL -> Failures.attempt(getShell(), this::install);
      case REMOVE -> Failures.attempt(getShell(), this::remove);
      default -> super.buttonPressed(button);
    }
  }

  private void addColumn(TableColumnLayout layout, String label, int weight) {
    TableColumn column = new TableColumn(table, SWT.NONE);
    column.setText(label);
    layout.setColumnData(column, new ColumnWeightData(weight));
  }

  private void install() throws IOException {
    changed |= InstallPlugin.ask(getShell(), folders).isPresent();
    refresh();
  }

  private void remove() throws IOException {
    Plugin plugin = listed.get(table.getSelectionIndex());
    String question =
        "Remove "
            + plugin.name()
            + "?\n\nExperiments that use it keep their content, and run again once it is back.";
    if (Dialogs.ask(getShell(), "Remove Plug-in", question, "Remove", "Cancel") == 0) {
      folders.remove(String.valueOf(plugin.file().getFileName()));
      changed = true;
      refresh();
    }
  }

  private void refresh() throws IOException {
    listed = folders.list(running);
    table.removeAll();
    for (Plugin plugin : listed) {
      TableItem row = new TableItem(table, SWT.NONE);
      row.setText(
          new String[] {
            plugin.name(),
            plugin.version(),
            plugin.state().id(),
            isOwn(plugin) ? "you" : "all users"
          });
      if (!plugin.problems().isEmpty()) {
        row.setForeground(2, Palette.of(table).error());
      }
    }
    table.setSelection(0);
    showDetails();
  }

  private void showDetails() {
    int index = table.getSelectionIndex();
    getButton(REMOVE).setEnabled(index >= 0 && isOwn(listed.get(index)));
    details.setText(
        index < 0
            ? "No plug-ins are installed. A plug-in adds models, paradigms, file formats, analyses or views.\n\nYours are kept in "
                + folders.own()
            : describe(listed.get(index)));
  }

  private String describe(Plugin plugin) {
    List<String> parts = new ArrayList<>(plugin.problems());
    if (!plugin.offers().isEmpty()) {
      parts.add("Adds: " + String.join(", ", plugin.offers()));
    }
    if (plugin.state() == Plugin.State.SUPERSEDED) {
      parts.add("Another jar with the same id is used in its place.");
    }
    parts.add(
        "Id: "
            + plugin.id()
            + "\nFile: "
            + plugin.file()
            + (isOwn(plugin) ? "" : "\nTo remove it, delete that file."));
    return String.join("\n\n", parts);
  }

  private boolean isOwn(Plugin plugin) {
    return plugin.file().startsWith(folders.own());
  }
}
