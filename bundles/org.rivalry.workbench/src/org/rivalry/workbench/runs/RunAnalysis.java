package org.rivalry.workbench.runs;

import java.io.IOException;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.handlers.HandlerUtil;
import org.rivalry.charts.analysis.Analysis;
import org.rivalry.experiment.task.AnalysisTask;
import org.rivalry.experiment.task.Request;
import org.rivalry.experiment.task.Run;
import org.rivalry.extensions.Installed;
import org.rivalry.views.work.Failures;

/** Runs one analysis on the experiment in front, into a new results folder. */
public final class RunAnalysis extends AbstractHandler {
  static final String COMMAND = "org.rivalry.workbench.runAnalysis";
  static final String PARAMETER = "org.rivalry.workbench.analysis";

  @Override
  @NonNullByDefault({})
  public Object execute(ExecutionEvent event) throws ExecutionException {
    IWorkbenchWindow window = HandlerUtil.getActiveWorkbenchWindowChecked(event);
    Failures.attempt(
        window.getShell(),
        () ->
            start(
                window.getActivePage(), Installed.load().analysis(event.getParameter(PARAMETER))));
    return null;
  }

  private static void start(IWorkbenchPage page, Analysis analysis)
      throws IOException, CoreException {
    Request request = RunExperiment.editorInFront(page).checkedRequest();
    new RunJob(
            page,
            analysis.title(),
            progress -> Run.one(new AnalysisTask(analysis), request, progress))
        .start();
  }
}
