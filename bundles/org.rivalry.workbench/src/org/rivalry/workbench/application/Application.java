package org.rivalry.workbench.application;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.runtime.Platform;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.osgi.service.datalocation.Location;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.PlatformUI;
import org.rivalry.extensions.Installed;
import org.rivalry.workbench.ui.Labels;

/** Takes the workspace for this window alone, then runs the window. */
public final class Application implements IApplication {
  private static final Integer EXIT_BAD_INPUT = 2;

  @Override
  @NonNullByDefault({})
  public Object start(IApplicationContext context) {
    String[] arguments =
        (String[]) context.getArguments().get(IApplicationContext.APPLICATION_ARGS);
    List<Path> paths = paths(arguments);
    // Before the workbench reads the registry, so that it finds the views of plug-ins. A process
    // that only hands its files to an open window needs them too: later starts use its saved state.
    Installed.load();
    // The default turns a disabled icon white, which on a dark desktop looks enabled.
    System.setProperty("org.eclipse.swt.image.disablement", "desaturated");
    // Desktops match this name with the menu entry.
    Display.setAppName("Rivalry Workbench");
    Display display = PlatformUI.createDisplay();
    ComboEllipsis.install(display);
    Location workspace = Platform.getInstanceLocation();
    try {
      OpenRequests requests = new OpenRequests(new File(workspace.getURL().getPath()).toPath());
      Optional<String> refusal = lock(workspace);
      if (refusal.isPresent()) {
        return !paths.isEmpty() && requests.send(paths) ? EXIT_OK : refuse(refusal.get());
      }
      WarmUp.start();
      int code = PlatformUI.createAndRunWorkbench(display, new Advisor(paths, requests));
      workspace.release();
      return code == PlatformUI.RETURN_RESTART ? EXIT_RESTART : EXIT_OK;
    } finally {
      display.dispose();
    }
  }

  @Override
  public void stop() {
    if (PlatformUI.isWorkbenchRunning()) {
      IWorkbench workbench = PlatformUI.getWorkbench();
      workbench.getDisplay().syncExec(workbench::close);
    }
  }

  /** The arguments before the first option, which is the launcher's business. */
  private static List<Path> paths(String[] arguments) {
    return Arrays.stream(arguments)
        .takeWhile(each -> !each.startsWith("-"))
        .map(each -> Path.of(each).toAbsolutePath().normalize())
        .toList();
  }

  /** Why the workspace cannot be used, if it cannot. */
  private static Optional<String> lock(Location workspace) {
    String folder = workspace.getURL().getPath();
    String elsewhere = "set the environment variable RIVALRY_WORKSPACE to another folder.";
    try {
      if (workspace.isLocked() || !workspace.lock()) {
        return Optional.of(
            "Rivalry Workbench is already open, with its workspace in\n"
                + folder
                + "\n\nUse File > Open in that window, or close it first. For a second window, "
                + elsewhere);
      }
      return Optional.empty();
    } catch (IOException e) {
      return Optional.of(
          "Rivalry Workbench cannot write to its workspace,\n"
              + folder
              + "\n\nMake that folder writable, or "
              + elsewhere);
    }
  }

  private static Integer refuse(String message) {
    System.err.println("rivalry: " + message.replace("\n\n", "\n"));
    MessageDialog.openInformation(null, "Rivalry Workbench", Labels.literal(message));
    // Empty exit data keeps the launcher from adding a message of its own.
    System.setProperty(IApplicationContext.EXIT_DATA_PROPERTY, "");
    return EXIT_BAD_INPUT;
  }
}
