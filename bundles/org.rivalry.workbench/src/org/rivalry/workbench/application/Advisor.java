package org.rivalry.workbench.application;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IAdaptable;
import org.eclipse.core.runtime.ILog;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.dialogs.IDialogSettings;
import org.eclipse.jface.resource.ResourceLocator;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IFileEditorInput;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.application.IWorkbenchConfigurer;
import org.eclipse.ui.application.IWorkbenchWindowConfigurer;
import org.eclipse.ui.application.WorkbenchAdvisor;
import org.eclipse.ui.application.WorkbenchWindowAdvisor;
import org.eclipse.ui.ide.IDE;
import org.osgi.framework.FrameworkUtil;
import org.rivalry.views.work.Failures;
import org.rivalry.workbench.plugins.ShowPlugins;
import org.rivalry.workbench.projects.Example;
import org.rivalry.workbench.projects.FigureFiles;
import org.rivalry.workbench.projects.Opening;
import org.rivalry.workbench.projects.ProjectExplorer;
import org.rivalry.workbench.projects.ProjectWatch;
import org.rivalry.workbench.projects.Projects;
import org.rivalry.workbench.recovery.Recovery;
import org.rivalry.workbench.recovery.SafetyCopies;
import org.rivalry.workbench.report.ResultSaver;
import org.rivalry.workbench.runs.CancelRuns;
import org.rivalry.workbench.ui.Background;

/** What happens when the workbench starts and stops. */
final class Advisor extends WorkbenchAdvisor {
  /** org.eclipse.ui.ide ships these icons, but only the IDE's own application declares them. */
  private static final Map<String, String> IDE_ICONS =
      Map.of(
          IDE.SharedImages.IMG_OBJ_PROJECT,
          "obj16/prj_obj",
          IDE.SharedImages.IMG_OBJ_PROJECT_CLOSED,
          "obj16/cprj_obj",
          "IMG_OBJS_ERROR_PATH",
          "obj16/error_tsk",
          "IMG_OBJS_WARNING_PATH",
          "obj16/warn_tsk",
          "IMG_OBJS_INFO_PATH",
          "obj16/info_tsk",
          "IMG_ETOOL_PROBLEM_CATEGORY",
          "etool16/problem_category",
          "IMG_ETOOL_PROBLEMS_VIEW",
          "eview16/problems_view",
          "IMG_ETOOL_PROBLEMS_VIEW_ERROR",
          "eview16/problems_view_error",
          "IMG_ETOOL_PROBLEMS_VIEW_WARNING",
          "eview16/problems_view_warning",
          "IMG_ETOOL_PROBLEMS_VIEW_INFO",
          "eview16/problems_view_info");

  private static final String STARTED_BEFORE = "startedBefore";
  private static final int TICK_MS = 20;

  private final List<Path> toOpen;
  private final OpenRequests requests;
  private boolean firstStart = true;
  private Optional<SafetyCopies> safetyCopies = Optional.empty();

  Advisor(List<Path> toOpen, OpenRequests requests) {
    this.requests = requests;
    this.toOpen = toOpen;
  }

  @Override
  @NonNullByDefault({})
  public void initialize(IWorkbenchConfigurer configurer) {
    configurer.setSaveAndRestore(true);
    IDE.registerAdapters();
    IDE_ICONS.forEach(
        (key, icon) ->
            ResourceLocator.imageDescriptorFromBundle(
                    "org.eclipse.ui.ide", "icons/full/" + icon + ".svg")
                .ifPresent(image -> configurer.declareImage(key, image, true)));
    IDialogSettings settings =
        PlatformUI.getDialogSettingsProvider(FrameworkUtil.getBundle(Advisor.class))
            .getDialogSettings();
    firstStart = !settings.getBoolean(STARTED_BEFORE) && Projects.all().isEmpty();
    settings.put(STARTED_BEFORE, true);
  }

  @Override
  public String getInitialWindowPerspectiveId() {
    return Perspective.ID;
  }

  @Override
  public IAdaptable getDefaultPageInput() {
    return ResourcesPlugin.getWorkspace().getRoot();
  }

  @Override
  @NonNullByDefault({})
  public WorkbenchWindowAdvisor createWorkbenchWindowAdvisor(IWorkbenchWindowConfigurer window) {
    return new WindowAdvisor(window);
  }

  @Override
  public void preStartup() {
    ProjectWatch.reconnect();
  }

  /** The platform can miss its own wake-up call here, and would sleep until the mouse moves. */
  @Override
  public boolean openWindows() {
    Display display = Display.getCurrent();
    Runnable tick =
        new Runnable() {
          @Override
          public void run() {
            display.timerExec(TICK_MS, this);
          }
        };
    tick.run();
    try {
      return super.openWindows();
    } finally {
      display.timerExec(-1, tick);
    }
  }

  @Override
  public void postStartup() {
    IWorkbenchWindow window = PlatformUI.getWorkbench().getWorkbenchWindows()[0];
    IWorkbenchPage page = window.getActivePage();
    if (page.getActiveEditor() != null
        && page.getActiveEditor().getEditorInput() instanceof IFileEditorInput input) {
      ProjectExplorer.reveal(page, input.getFile());
    }
    if (firstStart && toOpen.isEmpty()) {
      Failures.attempt(window.getShell(), () -> Opening.open(page, Example.installAll()));
    }
    toOpen.forEach(Advisor::open);
    ProjectWatch.scanSoon();
    Display display = window.getShell().getDisplay();
    display.disposeExec(requests.serve(path -> display.asyncExec(() -> open(path))));
    FigureFiles.followMoves();
    ShowPlugins.warn(window.getShell());
    safetyCopies = Optional.of(SafetyCopies.start(page));
    display.asyncExec(() -> Failures.attempt(window.getShell(), () -> Recovery.offer(page)));
  }

  private static void open(Path path) {
    IWorkbenchWindow window = PlatformUI.getWorkbench().getWorkbenchWindows()[0];
    window.getShell().forceActive();
    Failures.attempt(window.getShell(), () -> Opening.open(window.getActivePage(), path));
  }

  @Override
  public boolean preShutdown() {
    return CancelRuns.beforeQuitting(Display.getCurrent().getActiveShell());
  }

  @Override
  public void postShutdown() {
    if (!getWorkbenchConfigurer().emergencyClosing()) {
      safetyCopies.ifPresent(SafetyCopies::discard);
    }
    try {
      Background.await(ResultSaver.class);
      ProjectWatch.stop();
      ResourcesPlugin.getWorkspace().save(true, null);
    } catch (CoreException e) {
      ILog.get().log(e.getStatus());
    }
  }
}
