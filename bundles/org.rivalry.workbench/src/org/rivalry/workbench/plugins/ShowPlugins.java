package org.rivalry.workbench.plugins;

import java.util.List;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IWorkbenchPage;
import org.rivalry.extensions.Installed;
import org.rivalry.extensions.PluginFolders;
import org.rivalry.views.work.Failures;
import org.rivalry.workbench.ui.Dialogs;
import org.rivalry.workbench.ui.WindowCommand;

/** Opens the list of plug-ins, and offers a restart if any was installed or removed there. */
public final class ShowPlugins extends WindowCommand {
  @Override
  protected void run(IWorkbenchPage page) {
    open(shell(page));
  }

  /** Says at the start which plug-ins have problems, if any have. */
  public static void warn(Shell shell) {
    List<String> problems =
        Installed.load().plugins().stream()
            .filter(plugin -> !plugin.problems().isEmpty())
            .map(plugin -> plugin.file().getFileName() + ": " + plugin.problems().get(0))
            .toList();
    if (problems.isEmpty()) {
      return;
    }
    String text =
        problems.get(0)
            + (problems.size() == 1
                ? ""
                : "\n\nAnd " + (problems.size() - 1) + " more with problems.")
            + "\n\nEverything else works as usual.";
    if (Dialogs.warn(shell, "Plug-in Left Out", text, "Continue", "Show Plug-ins…") == 1) {
      Failures.attempt(shell, () -> open(shell));
    }
  }

  private static void open(Shell shell) {
    PluginsDialog dialog =
        new PluginsDialog(shell, PluginFolders.ofProcess(), Installed.load().plugins());
    dialog.open();
    if (dialog.hasChanged()) {
      InstallPlugin.offerRestart(shell, "The plug-ins have changed.");
    }
  }
}
