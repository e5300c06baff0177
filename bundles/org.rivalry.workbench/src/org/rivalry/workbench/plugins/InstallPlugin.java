package org.rivalry.workbench.plugins;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PlatformUI;
import org.rivalry.extensions.Installed;
import org.rivalry.extensions.PluginFolders;
import org.rivalry.extensions.PluginJar;
import org.rivalry.workbench.ui.Dialogs;
import org.rivalry.workbench.ui.WindowCommand;

/** Asks for a jar, says what installing it means, installs it and offers a restart. */
public final class InstallPlugin extends WindowCommand {
  private static final String TITLE = "Install Plug-in";

  @Override
  protected void run(IWorkbenchPage page) throws IOException {
    ask(shell(page), PluginFolders.ofProcess())
        .ifPresent(jar -> offerRestart(shell(page), jar.name() + " is installed."));
  }

  /** Returns the installed copy, unless the user cancelled. */
  static Optional<PluginJar> ask(Shell shell, PluginFolders folders) throws IOException {
    Optional<Path> chosen = Dialogs.chooseFile(shell, TITLE, "Plug-ins", "*.jar");
    if (chosen.isEmpty()) {
      return Optional.empty();
    }
    PluginJar jar = PluginJar.read(chosen.get());
    String question =
        "Install "
            + jar.name()
            + ", version "
            + jar.version()
            + "?\n\n"
            + PluginFolders.RIGHTS
            + Installed.vet(jar).map(lack -> "\n\nIt will not load yet. " + lack).orElse("");
    int answer = Dialogs.warn(shell, TITLE, question, "Install", "Cancel");
    return answer == 0 ? Optional.of(folders.install(jar)) : Optional.empty();
  }

  static void offerRestart(Shell shell, String done) {
    String question = done + " The change takes effect when Rivalry Workbench starts again.";
    if (Dialogs.ask(shell, "Restart", question, "Restart Now", "Later") == 0) {
      PlatformUI.getWorkbench().restart();
    }
  }
}
